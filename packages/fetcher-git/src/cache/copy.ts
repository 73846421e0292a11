import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { remove } from "@bb-fetch2/dl-dir";
import { BBFetchException, FetchError } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import type { GitDetails } from "../details";
import { localRemote } from "../details";
import { Git } from "../tool/git";
import { plainConfig } from "./config";
import { fetchHistory } from "./history";
import { addFiles, findDamage, largeFiles, objectFiles } from "./integrity";
import { tipsJoinedBy, undoJoins } from "./joins";
import { keepNotedPins, PINS_FILE } from "./pins";
import type { Pin } from "./pins";
import { formatRefLines, keptName, readHead, readRefs, textOf, UNNAMED, updateRefs } from "./refs";

/** A repository whose content is not what its hashes and refs say. */
export function isDamage(error: unknown): error is BBFetchException {
  return error instanceof BBFetchException && error.code === "DAMAGED_CLONE";
}

/**
 * Copies the content of a repository, checked against its hashes, into a scratch folder. Nothing else comes along: no
 * config, hook or log, and so no login. Throws an error for which `isDamage` holds if the content is damaged.
 */
export async function checkedCopy(from: Git, details: GitDetails, context: Context): Promise<Git> {
  const { store } = from;
  const copy = Git.bare(context, await context.scratch());
  const write = (name: string, text: string): void => void (text && writeFileSync(join(copy.gitDir, name), text));
  for (const folder of ["objects/info", "objects/pack", "refs/heads", "refs/tags"]) {
    mkdirSync(join(copy.gitDir, folder), { recursive: true });
  }
  await addFiles(copy.gitDir, [...objectFiles(store), ...largeFiles(store)]);
  const damage = await findDamage(copy.gitDir, context.signal);
  if (damage) throw new FetchError(damage, { code: "DAMAGED_CLONE" });

  write("config", plainConfig(store, { origin: details.remote.address, plainRefs: true }));
  write("HEAD", readHead(store));
  write("packed-refs", formatRefLines([...(await readRefs(from))].sort(([a], [b]) => (a < b ? -1 : 1))));
  write("shallow", textOf(join(store, "shallow")).replace(/^(?![0-9a-f]+$).*\n?/gm, ""));
  write(PINS_FILE, textOf(join(store, PINS_FILE)));
  await failingAsDamage(async () => {
    await undoJoins(copy);
    await keepNotedPins(copy);
    const revisions = details.heads.map(({ revision }) => revision);
    const present = (await copy.commitsOf(...revisions)).flatMap((commit) => commit ?? []);
    if (present.length > 0) await copy.run(["rev-list", "--quiet", "--objects", "--no-walk", ...present]);
  });
  remove(join(copy.gitDir, PINS_FILE));
  return copy;
}

/**
 * Checks that no object of any ref's history is missing. Commits that no ref leads to are given one, since `nobranch=1`
 * can still use them and a fetch would leave them behind.
 */
export async function checkHistory(copy: Git): Promise<void> {
  const report = await failingAsDamage(() => copy.run(["fsck", "--connectivity-only", "--dangling", "--no-progress"]));
  const found: Pin[] = [];
  for (const [, hash = ""] of report.matchAll(/^dangling (?:commit|tag) ([0-9a-f]+)/gm)) {
    const isJoin = (await tipsJoinedBy(copy, hash)) !== undefined;
    // A fetch that was killed can leave a commit without its files.
    const isWhole = (await copy.ask(["rev-list", "--quiet", "--objects", hash, "--not", "--all"])) !== undefined;
    if (!isJoin && isWhole) found.push([keptName(UNNAMED, hash), hash]);
  }
  await updateRefs(copy, found);
}

/** Adds all the content of a copy that has passed `checkHistory` to another repository. */
export async function mergeInto(git: Git, copy: Git, details: GitDetails): Promise<void> {
  await fetchHistory(git, { remote: localRemote(copy.gitDir), isUpstream: false, allRefs: true }, details);
  await addFiles(git.store, largeFiles(copy.gitDir));
}

async function failingAsDamage<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    // A git that was killed, or ran out of memory, has found nothing wrong.
    const isVerdict = error instanceof BBFetchException && /^git exited with(?![^]*out of memory)/i.test(error.reason);
    throw isVerdict && error.code !== "DISK_FULL" ? new FetchError(error.reason, { code: "DAMAGED_CLONE" }) : error;
  }
}
