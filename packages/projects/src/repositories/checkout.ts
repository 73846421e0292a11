import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { keyOf, moveInto, namesIn, realPathOf, statOf } from "@bb-fetch2/dl-dir";
import { BBFetchException, LocalModificationsError } from "@bb-fetch2/errors";
import { Git } from "../workspace/git";
import type { Workspace } from "../workspace/workspace";
import { Download } from "./download";
import type { Downloaded } from "./download";
import { inspect, writePlaced } from "./existing";
import type { Existing } from "./existing";
import { commitPatches } from "./patches";
import type { Patch } from "./patches";
import { originOf } from "./repository";
import type { Repository } from "./repository";
import { copyLargeFiles, switchArguments, update } from "./update";
import type { Goal } from "./update";

/** How a checkout ended. An error says why it was left as it is. */
export type Outcome = "cloned" | "updated" | "current" | LocalModificationsError;

/** One repository's way from upstream to its folder. Until the last step, all happens in a scratch folder. */
export class Checkout {
  #staged: Promise<Git> | undefined;
  #files: Promise<string> | undefined;

  private constructor(
    readonly repository: Repository,
    readonly downloaded: Downloaded,
    private readonly existing: Existing | undefined,
    private readonly unpack: (folder: string, isShared: boolean) => Promise<void>,
    private readonly workspace: Workspace,
  ) {}

  /** Downloads the repository, and looks at what its folder holds. */
  static async open(repository: Repository, d: DataStore, workspace: Workspace): Promise<Checkout> {
    const download = new Download(repository, d, workspace);
    const downloaded = await download.run();
    const unpack = (folder: string, isShared: boolean): Promise<void> => {
      const own = d.createCopy();
      own.setVar("BB_GIT_NOSHARED", isShared ? "0" : "1");
      return download.fetch(`${downloaded.source};nocheckout=1;destsuffix=git`, { d: own }).unpack(folder);
    };
    return new Checkout(repository, downloaded, await look(repository, workspace), unpack, workspace);
  }

  /** A new clone, with no files yet. One that is to stay borrows nothing from `DL_DIR`, which `gc` may empty. */
  staged(): Promise<Git> {
    return (this.#staged ??= (async () => {
      const folder = this.workspace.scratch();
      await this.unpack(folder, this.existing !== undefined);
      copyLargeFiles(this.downloaded.clone, join(folder, "git"));
      return new Git(join(folder, "git"), this.workspace.signal);
    })());
  }

  /** A folder with the repository's files before any patch. Where the user works in the checkout, it is theirs. */
  files(): Promise<string> {
    const { existing, downloaded, repository } = this;
    const isUsable =
      existing && (existing.head === downloaded.revision || existing.hasEdits || existing.ownCommits.length > 0);
    if (isUsable) return Promise.resolve(repository.path);
    return (this.#files ??= this.staged().then(async (git) => {
      await git.run(switchArguments(downloaded.revision, undefined).toSpliced(1, 0, "--force"));
      return git.folder;
    }));
  }

  /** Does all that can fail for the project's own reasons. Resolves to the step that then changes the folder. */
  async prepare(patches: readonly Patch[]): Promise<() => Promise<Outcome>> {
    const { existing, downloaded, repository, workspace } = this;
    const origin = originOf(repository);
    const patchKeys = patches.map(({ name, file, content }) => [name, file, keyOf(content.toString("latin1"))]);
    const { revision, branch, tag } = downloaded;
    const key = keyOf(JSON.stringify([origin, revision, branch, tag, patchKeys]));
    if (existing?.placed?.key === key && existing.placed.heads[0] === existing.head) {
      return () => Promise.resolve("current");
    }

    const git = await this.staged();
    const head =
      patches.length > 0
        ? await commitPatches(git, revision, patches, workspace.scratch())
        : downloaded.floating
          ? revision
          : // A pin may be the hash of an annotated tag.
            await git.run(["rev-parse", `${revision}^{commit}`]);
    const ownName = branch?.replace(/^refs\//, "");
    const localBranch = patches.length > 0 ? `patched-${repository.commit ?? tag ?? ownName ?? revision}` : ownName;
    const goal = { ...downloaded, key, origin, head, localBranch, staged: git.folder };
    if (existing) return () => update(new Git(repository.path, workspace.signal), existing, goal);
    await furnish(git, goal);
    return () => this.#moveIn(git.folder);
  }

  async #moveIn(staged: string): Promise<Outcome> {
    const { path, at } = this.repository;
    // A repository that was put in place just now may have brought a link on the way to this one.
    this.workspace.assertInside(path, at);
    if (statOf(path)?.isFile() || namesIn(path).length > 0) {
      const hint = "Move it away, and run this again.";
      return new LocalModificationsError(`${path} is in the way: it is no git checkout.`, {
        code: "FOREIGN_FOLDER",
        hint,
      });
    }
    await moveInto(staged, realPathOf(path));
    return "cloned";
  }
}

async function look({ name, path }: Repository, workspace: Workspace): Promise<Existing | undefined> {
  const isCheckout = existsSync(join(path, ".git"));
  const found = isCheckout ? inspect(new Git(path, workspace.signal)) : undefined;
  if (!workspace.isPrivate) return found;
  const existing = await found?.catch((error: unknown) => {
    if (!(error instanceof BBFetchException)) throw error;
  });
  const isStuck = isCheckout && existsSync(join(path, ".git/index.lock"));
  if (existing && !existing.hasEdits && !existing.isBusy && existing.ownCommits.length === 0 && !isStuck)
    return existing;
  if (namesIn(path).length === 0) return undefined;
  // An answer is about the project as it is kept, whatever has happened to our copy of it.
  const aside = `${path}.changed-${Date.now()}`;
  renameSync(path, aside);
  workspace.warn(name, path, "LOCAL_CHANGES", `This private copy was changed, and is set aside as ${aside}.`);
  return undefined;
}

/** Makes a staged clone into what `git clone` and `git checkout` would have left. */
async function furnish(git: Git, { head, revision, branch, localBranch, origin, key }: Goal): Promise<void> {
  const path = join(git.folder, ".git/config");
  const quoted = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;
  const sections = readFileSync(path, "utf8").split(/^(?=\[)/m);
  const isHead = branch !== undefined && !branch.startsWith("refs/");
  const config = [
    ...sections.filter((section) => !section.startsWith("[remote ")),
    `[remote "origin"]\n\turl = ${quoted(origin)}\n\tfetch = +refs/heads/*:refs/remotes/origin/*\n`,
    ...(isHead && !sections.some((section) => section.startsWith(`[branch ${quoted(branch)}]`))
      ? [`[branch ${quoted(branch)}]\n\tremote = origin\n\tmerge = ${quoted(`refs/heads/${branch}`)}\n`]
      : []),
  ];
  writeFileSync(path, config.join(""));
  await git.run(switchArguments(head, localBranch).toSpliced(1, 0, "--force"));
  // kas contacts upstream unless it finds these.
  if (branch && !isHead) await git.run(["update-ref", branch.replace("refs/", "refs/remotes/origin/"), revision]);
  if (isHead && localBranch !== branch) await git.run(["update-ref", `refs/heads/${branch}`, `${revision}^{commit}`]);
  writePlaced(git.folder, { key, origin, heads: [head] });
}
