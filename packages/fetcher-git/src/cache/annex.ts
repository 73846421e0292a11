import { join } from "node:path";
import { FetchError, missingTool } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import { addFiles, largeFiles } from "./integrity";
import type { GitDetails } from "../details";
import { addSettings, readConfig, wordIn } from "../tool/config-file";
import type { Git } from "../tool/git";

/** git-annex commits to its own branch, also where the user has set no name. */
const AUTHOR = ["user.name=bb-fetch2", "user.email=bb-fetch2@example.org"];

async function annex(git: Git, args: readonly string[], details?: GitDetails): Promise<string> {
  // Without this, git-annex ignores GIT_SSH_COMMAND.
  const env = { GIT_ANNEX_USE_GIT_SSH: "1" };
  const result = await git.attempt(["annex", ...args], { config: AUTHOR, env, remote: details?.remote });
  if (/'annex' is not a git command/.test(result.stderr)) throw new FetchError(...missingTool("git-annex"));
  if (result.exitCode !== 0) throw git.failure({ ...result, stderr: result.stdout + result.stderr });
  return result.stdout;
}

export async function usesAnnex(clone: Git): Promise<boolean> {
  return (await clone.commitOf("refs/heads/git-annex")) !== undefined;
}

/** Whether a clone has the content of every annexed file of the wanted revision. */
export async function hasAnnexed(clone: Git, { heads }: GitDetails): Promise<boolean> {
  if (!(await usesAnnex(clone))) return true;
  // Setting the annex up would contact the origin.
  if (!(await clone.ask(["config", "--get", "annex.uuid"]))) return false;
  return (await annex(clone, ["find", `--branch=${heads[0].revision}`, "--not", "--in=here"])) === "";
}

export async function fetchAnnexed(clone: Git, details: GitDetails, context: Context): Promise<void> {
  if (!(await usesAnnex(clone))) return;
  // Without a description, git-annex would record the name of this user and host.
  await annex(clone, ["init", "--quiet", "bb-fetch2"], details);
  await annex(clone, ["get", `--branch=${details.heads[0].revision}`], details).finally(() => unlock(clone, context));
  if (clone.gitDir !== clone.store) await passOnToClone(clone);
}

/** Where another user's clone had no annex, git-annex has made one in the scratch repository that stands for it. */
async function passOnToClone({ gitDir, store }: Git): Promise<void> {
  await addFiles(store, largeFiles(gitDir));
  if (wordIn(readConfig(store), "annex", "uuid")) return;
  const config = readConfig(gitDir);
  addSettings(
    store,
    ["uuid", "version"].map((name) => [`annex.${name}`, wordIn(config, "annex", name) ?? ""]),
  );
}

/** Fills a checkout whose `origin` is still the clone in the cache. */
export async function unpackAnnexed(checkout: Git, context: Context): Promise<void> {
  await annex(checkout, ["init", "--quiet", "--no-autoenable"]);
  await annex(checkout, ["get", "--from=origin", "--fast"]).finally(() => unlock(checkout, context));
  await checkout.ask(["config", "--unset", "remote.origin.annex-uuid"]);
}

/** git-annex makes its folders read-only, which would keep anybody from removing them. */
async function unlock({ gitDir }: Git, context: Context): Promise<void> {
  await context.run(["chmod", "-R", "u+w", "--", join(gitDir, "annex")], { allowFailure: true });
}
