import { lstatSync, readlinkSync } from "node:fs";
import { isAbsolute } from "node:path";
import { isUnwritable, readStamp, remove, statOf, TrashItem } from "@bb-fetch2/dl-dir";
import type { Digests } from "@bb-fetch2/dl-dir";
import { BBFetchException } from "@bb-fetch2/errors";
import { hasChecksum } from "../1-describe/checksums";
import type { DescribedSource } from "../1-describe/described-source";
import type { Operation } from "../operation/operation";
import { originOf, originsIn } from "./origins";
import { verify, verifyPacked } from "./verify";

/** The newest file in the trash that was at one of these paths, and whose bytes are what the source should be. */
export async function findInTrash(
  op: Operation,
  source: DescribedSource,
  paths: readonly string[],
): Promise<{ item: TrashItem; digests: Digests } | undefined> {
  for (const item of paths.flatMap((path) => TrashItem.of(op.dlDir, path))) {
    try {
      const digests = await soundDigests(op, source, item);
      if (digests) return { item, digests };
    } catch (error) {
      op.signal.throwIfAborted();
      if (!(error instanceof BBFetchException) && !isUnwritable(error)) throw error;
    }
  }
  return undefined;
}

async function soundDigests(op: Operation, source: DescribedSource, item: TrashItem): Promise<Digests | undefined> {
  const { content } = item;
  const stats = statOf(content);
  // A relative link leads elsewhere once it is back.
  if (!stats?.isFile() || !stats.size || (lstatSync(content).isSymbolicLink() && !isAbsolute(readlinkSync(content))))
    return undefined;
  const digests = await verify(source, content, {}, op.signal);
  if (hasChecksum(source)) return digests;
  if (source.description.kind === "snapshot") await verifyPacked(source.localpath, content, op.signal);
  const origins = originsIn(item.origins, digests.sha256);
  const isOfAnotherUrl = origins.length > 0 && !origins.includes(originOf(source));
  const stamped = readStamp(item.stamp)?.sha256 ?? digests.sha256;
  return stamped === digests.sha256 && !isOfAnotherUrl ? digests : undefined;
}

/** Tells whether it is back. Its locks must be held. An empty file, which a failed download may leave, makes way. */
export function takeBack(op: Operation, source: DescribedSource, item: TrashItem): boolean {
  try {
    const present = lstatSync(item.path, { throwIfNoEntry: false });
    if (present?.isFile() && present.size === 0) remove(item.path);
    item.restore();
  } catch (error) {
    if (error instanceof BBFetchException || isUnwritable(error)) return false;
    throw error;
  }
  op.warn(source.given, "TAKEN_FROM_TRASH", `gc had moved ${item.path} to the trash, and it has been taken back.`);
  return true;
}
