import type { Chunks, Region } from "./bytes";
import type { Context } from "./context";
import { gunzip } from "./gzip";

interface Decompressor {
  /** Matches the first bytes, in hex. */
  readonly magic: RegExp;
  readonly tool: string;
  readonly args: readonly string[];
  readonly harmless?: RegExp;
}

const DECOMPRESSORS: readonly Decompressor[] = [
  { magic: /^fd377a585a00/, tool: "xz", args: ["-dc"] },
  { magic: /^425a683[1-9](314159|177245)/, tool: "bzip2", args: ["-dc"] },
  // It calls text after the last frame a format that it does not know.
  { magic: /^(28b52ffd|5.2a4d18)/, tool: "zstd", args: ["-dc", "--long=31"], harmless: /unsupported format/ },
  { magic: /^4c5a49500[01]/, tool: "lzip", args: ["-dc"] },
  { magic: /^1f(9d|1e|a0)/, tool: "gzip", args: ["-dc"] },
  { magic: /^5d0000/, tool: "xz", args: ["-dc", "--format=lzma"] },
];

/** The decompressed bytes, or `undefined` if the region is not compressed. Its content decides, as names often lie. */
export function decompress(region: Region, context: Context): Chunks | undefined {
  const start = region.peek(0, 8).toString("hex");
  if (start.startsWith("1f8b")) return gunzip(region);
  const found = DECOMPRESSORS.find(({ magic }) => magic.test(start));
  return found && throughTool(found, region, context);
}

export function decompressIfNeeded(region: Region, context: Context): Chunks {
  return decompress(region, context) ?? region.chunks();
}

async function* throughTool(found: Decompressor, region: Region, context: Context): AsyncGenerator<Buffer> {
  const { toolOutput } = await import("./tool");
  yield* toolOutput(found.tool, found.args, context, { input: region.chunks(), harmless: found.harmless });
}
