import { mkdirSync, realpathSync, rmSync } from "node:fs";
import { FIXED_TIME } from "./archives";
import { encodeName } from "./file-names";
import { tempDir } from "./temp-dir";
import { runTool } from "./tools";
import { pathWithin, writeTree, type Files, type FileSpec } from "./write-tree";

/** How {@link makeGitRepo} sets a repository up. */
export interface GitRepoOptions {
  /** The default is `main`. */
  readonly branch?: string;
  readonly objectFormat?: "sha1" | "sha256";
  /** Where to make it. The default is a new temporary folder. */
  readonly dir?: string;
}

/** A real git repository with a work tree. */
export interface GitRepo {
  readonly path: string;
  /** The hash of `HEAD`, as it is now. */
  readonly head: string;
  /** For `SRC_URI`: `git://<path>;protocol=file;branch=<the first branch>`. */
  readonly url: string;
  /** Writes the files, deletes those that are `null`, commits these and whatever is staged, and gives the hash. */
  commit(files?: Readonly<Record<string, FileSpec | null>>, message?: string): string;
  /** Tags `HEAD` and gives the hash that the tag holds: of the tag object where annotated, else of the commit. */
  tag(name: string, options?: { readonly annotated?: boolean }): string;
  /** Runs git in the repository and gives its output without the final line break. Throws if git fails. */
  git(...args: string[]): string;
}

/**
 * Makes a git repository with one commit. The user's git configuration plays no part, and authors and dates are
 * fixed, so the same steps give the same hashes.
 *
 * @example
 * const repo = makeGitRepo({ README: "one\n" });
 * const second = repo.commit({ README: null, "README.md": "two\n" });
 * const d = new DataStore({ SRC_URI: repo.url, SRCREV: second });
 */
export function makeGitRepo(files: Files = {}, { branch = "main", objectFormat, dir }: GitRepoOptions = {}): GitRepo {
  if (dir !== undefined) mkdirSync(dir, { recursive: true });
  const path = dir === undefined ? tempDir() : realpathSync(dir);
  let commits = 0;

  const run = (args: string[], input?: Buffer): string =>
    runTool("git", args, { cwd: path, env: isolatedEnvironment(FIXED_TIME + 60 * commits), input })
      .toString()
      .replace(/\n$/, "");
  const git = (...args: string[]): string => run(args);

  const commit: GitRepo["commit"] = (changes = {}, message = `Commit ${commits + 1}`) => {
    const written = Object.entries(changes).filter((change): change is [string, FileSpec] => change[1] !== null);
    for (const [name, spec] of Object.entries(changes)) {
      if (spec === null) rmSync(encodeName(pathWithin(path, name)), { recursive: true });
    }
    writeTree(path, Object.fromEntries(written));
    const names = Object.keys(changes).map((name) => `:(literal)${name}\0`);
    if (names.length > 0) {
      run(["add", "--all", "--force", "--pathspec-from-file=-", "--pathspec-file-nul"], encodeName(names.join("")));
    }
    commits += 1;
    git("commit", "--quiet", "--allow-empty", `--message=${message}`);
    return git("rev-parse", "HEAD");
  };

  git("init", "--quiet", `--initial-branch=${branch}`, `--object-format=${objectFormat ?? "sha1"}`);
  commit(files);
  return {
    path,
    url: `git://${path.replace(/[%;?#@\s]/g, encodeURIComponent)};protocol=file;branch=${branch}`,
    get head() {
      return git("rev-parse", "HEAD");
    },
    commit,
    tag(name, { annotated = false } = {}) {
      git("tag", ...(annotated ? ["--annotate", `--message=${name}`] : []), "--", name);
      return git("rev-parse", `refs/tags/${name}`);
    },
    git,
  };
}

function isolatedEnvironment(time: number): NodeJS.ProcessEnv {
  const identity = ["AUTHOR", "COMMITTER"].flatMap((role): [string, string][] => [
    [`GIT_${role}_NAME`, "Test"],
    [`GIT_${role}_EMAIL`, "test@example.org"],
    [`GIT_${role}_DATE`, `${time} +0000`],
  ]);
  return {
    ...Object.fromEntries(identity),
    PATH: process.env.PATH,
    LC_ALL: "C",
    GIT_CONFIG_GLOBAL: "/dev/null",
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_ATTR_NOSYSTEM: "1",
    GIT_TERMINAL_PROMPT: "0",
    // Submodules may be local paths, and no background job may outlive a command.
    GIT_CONFIG_PARAMETERS: "'protocol.file.allow=always' 'gc.auto=0' 'maintenance.auto=false'",
  };
}
