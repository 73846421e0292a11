import { type Chunks, collect, type Region } from "./bytes";
import type { Context } from "../job/context";
import { gunzip } from "./gzip";
import { afterZstdFrames, BZIP2, judgeTrailingData, LZIP, trailingIn, trailingOf, ZSTD_MAGIC } from "./trailing-data";
import type { Trailing } from "./trailing-data";

interface Decompressor {
  /** Matches the first bytes, in hex. */
  readonly magic: RegExp;
  readonly tool: string;
  readonly args: readonly string[];
  /** For a tool that stops at bytes that are not a member: what it says then, and how to tell what they are. */
  readonly trailing?: { readonly complaint: RegExp; readonly identify: (file: Region) => Trailing };
}

const XZ: Decompressor = { magic: /^fd377a585a00/, tool: "xz", args: ["-dc"] };
const LZMA: Decompressor = { magic: /^5d0000/, tool: "xz", args: ["-dc", "--format=lzma"] };
const DECOMPRESSORS: readonly Decompressor[] = [
  XZ,
  LZMA,
  {
    magic: /^425a683[1-9](314159|177245)/,
    tool: "bzip2",
    args: ["-dc"],
    trailing: { complaint: /trailing garbage/, identify: (file) => trailingIn(file, BZIP2) },
  },
  {
    magic: /^(28b52ffd|5.2a4d18)/,
    tool: "zstd",
    args: ["-dc", "--long=31"],
    trailing: { complaint: /unsupported format/, identify: (file) => trailingOf(afterZstdFrames(file), ZSTD_MAGIC) },
  },
  {
    magic: /^4c5a49500[01]/,
    tool: "lzip",
    args: ["-dc", "--trailing-error"],
    trailing: { complaint: /trailing data not allowed/i, identify: (file) => trailingIn(file, LZIP) },
  },
  { magic: /^1f(9d|1e|a0)/, tool: "gzip", args: ["-dc"] },
];

/** xz decodes the blocks of a file side by side from version 5.4 on. Past this memory, it uses fewer threads. */
const PARALLEL_XZ = ["--threads=0", "--memlimit-mt-decompress=100MiB"];
/** A smaller file seldom has two blocks, and is not worth the question. */
const PARALLEL_FROM = 4 * 2 ** 20;

/** The decompressed bytes, or `undefined` if the region is not compressed. Its content decides, as names often lie. */
export function decompress(region: Region, context: Context): Chunks | undefined {
  const start = region.peek(0, 8).toString("hex");
  if (start.startsWith("1f8b")) return gunzip(region, context);
  const found = DECOMPRESSORS.find(({ magic }) => magic.test(start)) ?? (isLzma(region.peek(0, 13)) ? LZMA : undefined);
  return found && throughTool(found, region, context);
}

/** The format has no magic number. Like xz, this takes a header whose settings, dictionary and size are plausible. */
function isLzma(header: Buffer): boolean {
  if (header.length < 13) return false;
  const [settings, dictionary, size] = [header.readUInt8(0), header.readUInt32LE(1), header.readBigInt64LE(5)];
  const literalBits = (settings % 9) + (Math.floor(settings / 9) % 5);
  return (
    settings < 225 &&
    literalBits <= 4 &&
    /^(11?0*|1{32})$/.test(dictionary.toString(2)) &&
    size >= -1n &&
    size < 2n ** 38n
  );
}

export function decompressIfNeeded(region: Region, context: Context): Chunks {
  return decompress(region, context) ?? region.chunks();
}

async function* throughTool(found: Decompressor, region: Region, context: Context): AsyncGenerator<Buffer> {
  const { toolOutput } = await import("./tool");
  const { tool, trailing } = found;
  const isParallel =
    found === XZ &&
    region.size >= PARALLEL_FROM &&
    (await collect(toolOutput(tool, [...PARALLEL_XZ, "--version"], context)).then(Boolean, () => false));
  const args = isParallel ? [...found.args, ...PARALLEL_XZ] : found.args;
  // A tool that reads the file itself does not wait for this thread to feed it.
  const input = region.reopen(context) ?? region.chunks();
  const complained = yield* toolOutput(tool, args, context, { input, harmless: trailing?.complaint });
  if (trailing && complained) judgeTrailingData(tool, trailing.identify(region), context);
}
