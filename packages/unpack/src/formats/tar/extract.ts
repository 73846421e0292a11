import { type Chunks, Reader, type Region } from "../../decode/bytes";
import { decompress } from "../../decode/compression";
import type { Context } from "../../job/context";
import type { Tree } from "../../write/tree";
import { BLOCK, isHeader } from "./header";
import { OddEntries } from "./odd-entries";
import { readOrdinaryEntries } from "./ordinary-entries";
import { type TarOptions, TarWriter } from "./writer";

/** A first name may look like the start of compressed data, so a header is looked for first. */
export function tarContent(region: Region, context: Context): Chunks {
  return (isHeader(region.peek(0, BLOCK)) ? undefined : decompress(region, context)) ?? region.chunks();
}

/** tar-stream reads the archive. Our own code takes each entry that it would misread, and the end marker. */
export async function extractTar(content: Chunks, tree: Tree, options: TarOptions): Promise<void> {
  const [reader, writer] = [new Reader(content), new TarWriter(tree, options)];
  const odd = new OddEntries(reader, writer);
  do {
    if (!odd.hasGlobalValues) await readOrdinaryEntries(reader, writer);
  } while (await odd.readOne());
}
