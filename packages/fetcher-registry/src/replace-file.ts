import { mkdir, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import type { UnpackContext } from "@bb-fetch2/fetcher-core";

/** Writes a new file under the unpack root. What was there is unlinked, so that nothing is written through a link. */
export async function replaceFile(
  context: UnpackContext,
  path: string,
  content: string | Uint8Array | AsyncIterable<Uint8Array>,
): Promise<void> {
  const folder = context.resolve(dirname(path));
  const file = join(folder, basename(path));
  await mkdir(folder, { recursive: true });
  await rm(file, { force: true });
  await writeFile(file, content, { flag: "wx", signal: context.signal });
}
