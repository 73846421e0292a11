import { type Chunks, Reader, type Region } from "./bytes";
import { decompress } from "./compression";
import type { Context } from "./context";
import { DirectTarReader } from "./tar-direct";
import { type TarOptions, TarWriter } from "./tar-entry";
import { BLOCK, isHeader } from "./tar-header";
import type { Tree } from "./tree";

/** Up to here, tar-stream reads an ordinary archive. Above it, its cost for each entry begins to show. */
export const SMALL_TAR = 64 * 1024;

/** A first name may look like the start of compressed data, so a header is looked for first. */
export function tarContent(region: Region, context: Context): Chunks {
  return (isHeader(region.peek(0, BLOCK)) ? undefined : decompress(region, context)) ?? region.chunks();
}

export async function extractTar(content: Chunks, tree: Tree, options: TarOptions): Promise<void> {
  const [reader, writer] = [new Reader(content), new TarWriter(tree, options)];
  const whole = await reader.peekRest(SMALL_TAR);
  const entries = whole && (await (await import("./tar-small")).readOrdinaryTar(whole));
  if (!entries) return new DirectTarReader(reader, writer).run();
  for (const [entry, bytes] of entries) writer.writeWhole(entry, bytes);
}
