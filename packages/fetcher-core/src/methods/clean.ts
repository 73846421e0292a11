import { rm } from "node:fs/promises";
import { bestEffort, originsPath, PartialFile, remove, Scratch, stampOrLockOf, TrashItem } from "@bb-fetch2/dl-dir";
import type { DescribedSource } from "../1-describe/described-source";
import { forEachSource } from "../1-describe/each-source";
import { setAsideFiles } from "../2-cache/cached-file";
import { withKnownDependencies } from "../2-cache/dependencies";
import { withSourceLock } from "../2-cache/source-lock";
import { joinInside } from "../contract/join-inside";
import { assertSparesDlDir } from "../contract/spare-dl-dir";
import type { Operation } from "../operation/operation";
import { SourceContext } from "../operation/source-context";

export async function clean(op: Operation, urls: readonly string[]): Promise<void> {
  // All are listed first, since a source that is gone no longer tells what it depends on.
  const trees = await forEachSource(op, urls, (source) => withKnownDependencies(op, source));
  for (const source of trees.flat()) {
    await op.yieldToEventLoop();
    if (source.description.kind !== "local") await withSourceLock(op, source, () => cleanOne(op, source));
  }
}

/** A link to a mirror's file is removed, and never that file. */
async function cleanOne(op: Operation, source: DescribedSource): Promise<void> {
  const { dlDir } = op;
  const { localpath, fetcher } = source;
  const stamped = [localpath, ...source.mirrorTarballs.map((name) => joinInside(dlDir, name))];
  const paths = [
    ...stamped.flatMap((path) => [stampOrLockOf(dlDir, path, ".done"), path]),
    ...setAsideFiles(localpath),
  ];
  const folders = [source.description.kind === "repository" && localpath, fetcher.cache?.workingCopyOf?.(source)];
  for (const folder of folders) if (folder) assertSparesDlDir(folder, dlDir);
  for (const path of paths) await rm(path, { recursive: true, force: true });
  // The next fetch would take these back.
  for (const item of stamped.flatMap((path) => TrashItem.of(dlDir, path))) await item.delete();
  bestEffort(() => remove(originsPath(dlDir, localpath)));
  PartialFile.discardAll(dlDir, localpath);
  await Scratch.sweep(dlDir, localpath);
  const context = new SourceContext(op, source.given, source.url);
  await context.during(async () => fetcher.clean?.(source, context));
}
