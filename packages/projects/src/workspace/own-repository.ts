import { existsSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { isWithin, keyOf, realPathOf, remove, statOf } from "@bb-fetch2/dl-dir";
import { ParameterError } from "@bb-fetch2/errors";
import { Git } from "./git";

/** The top of the git or Mercurial work tree that a folder is in. */
export function topOf(folder: string): string | undefined {
  for (let step = realPathOf(folder); ; step = dirname(step)) {
    if ([".git", ".hg"].some((name) => existsSync(join(step, name)))) return step;
    if (step === dirname(step)) return undefined;
  }
}

/** Like `topOf`, but a submodule gives the top of the repository that holds it. */
export async function rootOf(folder: string, signal: AbortSignal): Promise<string | undefined> {
  const top = topOf(folder);
  if (!top || !topOf(dirname(top)) || !statOf(join(top, ".git"))) return top;
  return (await new Git(top, signal).ask(["rev-parse", "--show-superproject-working-tree"])) || top;
}

/**
 * Makes `to` hold the files of a commit of the user's repository. It has an index of its own, so the user's index and
 * work tree stay as they are, and only the files that differ from last time are written.
 */
export function exportCommit(root: string, revision: string, to: string, signal: AbortSignal): Promise<void> {
  return exportTree(root, revision, { to, indexes: `${to}.indexes` }, signal);
}

/** The indexes lie outside all exported files, which may be a stranger's links. */
async function exportTree(
  root: string,
  revision: string,
  { to, indexes }: { readonly to: string; readonly indexes: string },
  signal: AbortSignal,
): Promise<void> {
  const git = new Git(root, signal);
  const commit = await git.commitOf(revision);
  if (!commit) {
    throw new ParameterError(`The repository ${root} has no commit ${revision}.`, {
      code: "REVISION_NOT_FOUND",
      hint: "Fetch it first. A CI job's clone is often shallow.",
    });
  }
  const index = join(indexes, keyOf(to));
  if (!existsSync(index) || existsSync(`${index}.lock`)) for (const path of [to, index, `${index}.lock`]) remove(path);
  for (const folder of [to, indexes]) mkdirSync(folder, { recursive: true });
  const env = { GIT_INDEX_FILE: index, GIT_WORK_TREE: to, GIT_LFS_SKIP_SMUDGE: "1" };
  const options = { env, settings: { "core.sparseCheckout": "false", "core.splitIndex": "false" } };
  await git.run(["read-tree", "--reset", "-u", commit], options);
  await git.run(["clean", "-qfdx"], options);

  const entries = existsSync(join(to, ".gitmodules")) ? await git.run(["ls-tree", "-rz", commit]) : "";
  for (const [, pinned = "", path = ""] of entries.matchAll(/(?:^|\0)160000 commit (\w+)\t([^\0]+)/g)) {
    // One that the user has not checked out stays an empty folder, as it is for them.
    const inner = join(to, path);
    if (!existsSync(join(root, path, ".git")) || !isWithin(realPathOf(to), realPathOf(inner))) continue;
    await exportTree(join(root, path), pinned, { to: inner, indexes }, signal);
  }
}
