import { rm } from "node:fs/promises";
import { forgetOrigins } from "../dl-dir/origins";
import { PartialFile } from "../dl-dir/partial-file";
import { Scratch } from "../dl-dir/scratch";
import { companionOf } from "../dl-dir/stamp";
import type { Operation } from "../operation";
import type { Described } from "../sources/described";
import { joinInside } from "../sources/placement";
import { setAsideFiles } from "./cached-file";
import { SourceContext } from "./context";
import { withKnownDependencies } from "./dependencies";
import { forEachSource } from "./each-source";
import { withSourceLock } from "./source-lock";

export async function clean(op: Operation, urls: readonly string[]): Promise<void> {
  // All are listed first, since a source that is gone no longer tells what it depends on.
  const trees = await forEachSource(op, urls, (source) => withKnownDependencies(op, source));
  for (const source of trees.flat()) {
    await op.breathe();
    if (source.description.kind !== "local") await withSourceLock(op, source, () => cleanOne(op, source));
  }
}

/** A link to a mirror's file is removed, and never that file. */
async function cleanOne(op: Operation, source: Described): Promise<void> {
  const { dlDir } = op;
  const { localpath, fetcher } = source;
  const stamped = [localpath, ...source.mirrorTarballs.map((name) => joinInside(dlDir, name))];
  const paths = [...stamped.flatMap((path) => [companionOf(dlDir, path, ".done"), path]), ...setAsideFiles(localpath)];
  for (const path of paths) await rm(path, { recursive: true, force: true });
  forgetOrigins(dlDir, source);
  PartialFile.discardAll(dlDir, localpath);
  await Scratch.sweep(dlDir, localpath);
  const context = new SourceContext(op, source.given, source.url);
  await context.during(async () => fetcher.clean?.(source, context));
}
