import { existsSync, statSync } from "node:fs";
import { cp } from "node:fs/promises";
import { join } from "node:path";
import { FetchError } from "@bb-fetch2/errors";
import { joinInside } from "@bb-fetch2/fetcher-core";
import type { RepositoryContext } from "@bb-fetch2/fetcher-core";
import type { GitSource } from "../details";
import { Git } from "../tool/git";
import { adopt, fetchInto, isUsable } from "./clone";
import { isConfirmed, record } from "./confirmed";
import { cloneIsComplete, openShallow, shallowTarballOf } from "./find";
import { assertTagAgrees } from "./holds";
import { localRemote, packShallow } from "./shallow";

/** Adds a mirror tarball's content to the clone. A shallow one is used as it is, so it is only checked. */
export async function restore(
  source: GitSource,
  tarball: { name: string; path: string },
  context: RepositoryContext,
): Promise<void> {
  if (tarball.name !== source.mirrorTarballs.at(-1)) return void (await openShallow(tarball.path, source, context));

  const { localpath, details } = source;
  const fresh = join(await context.scratch(), "clone");
  await context.extract(tarball.path, fresh, { name: tarball.name });
  if (!(await isUsable(fresh, context))) {
    throw new FetchError("The tarball holds no git repository.", { code: "DAMAGED_TARBALL" });
  }
  const git = Git.bare(context, localpath);
  if (!(await isUsable(localpath, context)) || !(await fetchInto(git, localRemote(fresh), details, false))) {
    return adopt(fresh, localpath, context);
  }
  for (const store of ["lfs/objects", "annex/objects"]) {
    if (existsSync(join(fresh, store)))
      await cp(join(fresh, store), join(localpath, store), { recursive: true, force: false });
  }
}

/** Checks the tag, and writes the tarball that the recipe asks for if it is missing or out of date. */
export async function finish(source: GitSource, downloaded: boolean, context: RepositoryContext): Promise<void> {
  const { localpath, details, mirrorTarballs } = source;
  const shallow = shallowTarballOf(source, context);
  if (shallow && !(await cloneIsComplete(source, context))) return;
  const git = Git.bare(context, localpath);
  if (isConfirmed(source, context)) record(source, context);
  else await assertTagAgrees(git, details);

  if (shallow && details.shallow?.writeTarball) {
    if (!existsSync(shallow)) await packShallow(source, context, localpath);
    return;
  }
  const name = mirrorTarballs.at(-1) ?? "";
  if (!details.writeTarball) return;
  if (!downloaded && changedAt(joinInside(context.dlDir, name)) > changedAt(join(localpath, "FETCH_HEAD"))) return;
  const newest = await git.run(["log", "--all", "--no-show-signature", "--max-count=1", "--format=%ct"]);
  await context.packMirrorTarball(name, localpath, { mtime: new Date(Number(newest) * 1000) });
}

function changedAt(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? -1;
}
