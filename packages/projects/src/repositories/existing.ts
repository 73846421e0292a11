import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { readRecord, statOf } from "@bb-fetch2/dl-dir";
import type { Git } from "../workspace/git";
import { PATCH_COMMITTERS } from "./patches";

const UNDER_WAY = ["rebase-merge", "rebase-apply", "MERGE_HEAD", "CHERRY_PICK_HEAD", "REVERT_HEAD", "BISECT_LOG"];
const REMEMBERED = 100;

/** What we last did in a checkout. It is kept in its `.git` folder. */
export interface Placed {
  /** Stands for the URL, the commit and the patches that were wanted. */
  readonly key: string;
  readonly origin: string;
  /** The commits that we have checked out there, the newest first. */
  readonly heads: readonly string[];
}

/** A checkout as it was found. */
export interface Existing {
  readonly head: string;
  readonly placed: Placed | undefined;
  readonly hasEdits: boolean;
  /** A rebase, a merge or the like is under way. */
  readonly isBusy: boolean;
  /** The commits up to `head` that neither upstream nor a patch accounts for, the newest first. */
  readonly ownCommits: readonly string[];
}

export async function inspect(git: Git): Promise<Existing> {
  // Another user's settings can name commands. Git asks for safe.directory only where it finds the repository itself.
  if ([git.folder, gitDirOf(git.folder)].some((path) => statOf(path)?.uid !== process.geteuid?.())) {
    await git.run(["rev-parse", "--git-dir"], { env: { GIT_DIR: undefined, GIT_WORK_TREE: undefined } });
  }
  const flags = ["--porcelain=v2", "--branch", "--no-ahead-behind", "--untracked-files=no"];
  const status = await git.run(["status", ...flags]);
  const head = /^# branch\.oid (\w+)$/m.exec(status)?.[1] ?? "";
  const placed = readPlaced(git.folder);
  return {
    head,
    placed,
    hasEdits: /^[^#]/m.test(status),
    isBusy: UNDER_WAY.some((name) => existsSync(join(gitDirOf(git.folder), name))),
    ownCommits: !head || placed?.heads.includes(head) ? [] : await ownCommitsOf(git, head, placed),
  };
}

export async function ownCommitsOf(git: Git, tip: string, placed: Placed | undefined): Promise<string[]> {
  // Where another tool made the checkout, a release's tag may be all that leads to its commit.
  const known = ["--remotes=origin", ...(placed?.heads ?? ["--tags"])];
  const listed = await git.run(["rev-list", "--ignore-missing", "--format=%H %ce", tip, "--not", ...known, "--"]);
  return Array.from(listed.matchAll(/^([0-9a-f]{40,}) (.*)$/gm)).flatMap(([, hash = "", committer]) =>
    PATCH_COMMITTERS.some((ours) => ours === committer) ? [] : [hash],
  );
}

export function gitDirOf(folder: string): string {
  const dotGit = join(folder, ".git");
  const named = statOf(dotGit)?.isFile() && /^gitdir: (.*)/.exec(readFileSync(dotGit, "utf8"))?.[1];
  return named ? resolve(folder, named) : dotGit;
}

function readPlaced(folder: string): Placed | undefined {
  const { key, origin, heads } = readRecord(join(gitDirOf(folder), "bb-fetch2.json")) ?? {};
  if (typeof key !== "string" || typeof origin !== "string" || !Array.isArray(heads)) return undefined;
  return { key, origin, heads: heads.map(String).filter((head) => /^[0-9a-f]{40,}$/.test(head)) };
}

export function writePlaced(folder: string, placed: Placed): void {
  const path = join(gitDirOf(folder), "bb-fetch2.json");
  const heads = [...new Set(placed.heads)].slice(0, REMEMBERED);
  writeFileSync(`${path}.tmp`, JSON.stringify({ ...placed, heads }));
  renameSync(`${path}.tmp`, path);
}
