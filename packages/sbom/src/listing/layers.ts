import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { realPathOf } from "@bb-fetch2/dl-dir";
import { runGit } from "@bb-fetch2/fetcher-git";
import { toolFailure } from "@bb-fetch2/host-tools";
import type { LayerInfo } from "@bb-fetch2/recipe";
import type { ListedLayer } from "../model";
import { publicUrl } from "../names/urls";
import { defined } from "../plain";

/** A git hook sets these for its own repository. */
const OF_A_HOOK = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
/** We and kas commit a project's patches under these addresses. No remote has such a commit. */
const PATCH_COMMITTERS = ["patches@bb-fetch2.invalid", "kas@example.com"];

/**
 * A layer with the state of its repository. Git gets the caller's environment and never a recipe's. It starts at the
 * top, since a layer's own files could pose as a repository with settings of their choice.
 */
export async function listLayer(
  { name, path }: LayerInfo,
  signal = new AbortController().signal,
): Promise<ListedLayer> {
  const top = topOf(realPathOf(path));
  if (top === undefined) return { name };
  const folder = relative(top, realPathOf(path)) || ".";
  const env = { ...process.env, ...OF_A_HOOK, GIT_OPTIONAL_LOCKS: "0", GIT_LITERAL_PATHSPECS: "1" };
  const git = async (...args: string[]): Promise<string[]> => {
    const { exitCode, stdout, stderr } = await runGit(args, { cwd: top, env, signal });
    if (exitCode !== 0) throw toolFailure("git", exitCode, stderr);
    return stdout.split("\n").filter(Boolean);
  };
  const [tracked, status, settings] = await Promise.all([
    git("ls-files", "--", join(folder, "conf/layer.conf")),
    git("status", "--porcelain=v2", "--branch", "--untracked-files=normal", "--", folder),
    git("config", "--list", "--local"),
  ]);
  const after = (lines: readonly string[], start: string): string | undefined =>
    lines.find((line) => line.startsWith(start))?.slice(start.length);
  const head = after(status, "# branch.oid ");
  // A layer may merely lie in the folder of a repository that knows nothing of it.
  if (tracked.length === 0 || head === undefined || head === "(initial)") return { name };
  const followed = after(settings, `branch.${after(status, "# branch.head ")}.remote=`);
  const address =
    after(settings, `remote.${followed}.url=`) ??
    after(settings, "remote.origin.url=") ??
    /^remote\..*?\.url=(.*)/m.exec(settings.join("\n"))?.[1];
  const remote = address && publicUrl(address.replace(/^([^/:]+):(?!\/\/)\/?/, "ssh://$1/"));
  const history = await git("rev-list", "--first-parent", "--max-count=1000", "--format=by %H %ce", head, "--");
  const [, commit = head] =
    history
      .map((line) => line.split(" "))
      .find(([mark, , by = ""]) => mark === "by" && !PATCH_COMMITTERS.includes(by)) ?? [];
  const patched = commit === head ? [] : await git("diff-tree", "-r", "--name-only", commit, head, "--", folder);
  const modified = patched.length > 0 || status.some((line) => !line.startsWith("#"));
  return defined({ name, remote, commit, modified });
}

function topOf(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return folder === dirname(folder) ? undefined : topOf(dirname(folder));
}
