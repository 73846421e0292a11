import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BBFetchException } from "@bb-fetch2/errors";
import type { FetchOptions } from "@bb-fetch2/fetcher-core";
import type { Draft } from "./edit/draft";
import { plain, refusal } from "./edit/refusal";
import { followsCommits, judge } from "./outdated/find-outdated";
import { bare, byRelease, releaseIn } from "./outdated/versions";
import type { RecipeReader } from "./recipe-reader";
import { renewDependencies } from "./steps/crates";
import { nameWhatIsLeftBehind, versionedNeighbours } from "./steps/old-names";
import { nameOtherPins, otherPatches } from "./steps/other-configurations";
import { assertPinned, movePins } from "./steps/pins";
import { extract, judgeLicenses, judgePatches, nameOf } from "./steps/trial";
import { moveVersion } from "./steps/version";
import type { Reading, Work } from "./steps/work";
import type { UpgradedRecipe, UpgradeOptions } from "./types";

/** Adds the edits of one recipe's upgrade to a draft. If it rejects, the draft is no good. */
export async function planUpgrade(
  path: string,
  draft: Draft,
  reader: RecipeReader,
  given: UpgradeOptions,
): Promise<UpgradedRecipe> {
  const old = await reader.read(path);
  const name = old.d.getVar("PN") ?? "";
  const options: FetchOptions = { ...given, onEvent: (event) => given.onEvent?.({ ...event, recipe: name }) };
  const from = releaseIn(old.d);
  const wanted = given.version === undefined ? await newestOf(old, options) : plain("version", bare(given.version));
  const to = wanted ?? from;
  const found = { name, from, to, previousFile: path, pins: [], concerns: [], notes: [] };
  if (wanted === undefined || (given.version !== undefined && to === from)) {
    return { ...found, file: path, patches: [], licenseFiles: [] };
  }

  const root = mkdtempSync(join(tmpdir(), "bb-fetch2-upgrade-"));
  const scratch = (): string => mkdtempSync(join(root, "-"));
  const work: Work = { ...found, draft, old, options, choices: given, scratch, read: () => reader.read(path, draft) };
  try {
    if (byRelease(to, from) < 0) work.notes.push(`${to} is older than ${from}.`);
    if (to !== from) nameWhatIsLeftBehind(work, (await moveVersion(work).catch(blameNeighbours(path, from))).d);
    await movePins(work);
    const pinned = await work.read();
    assertPinned(work, pinned);
    if (to !== from) nameOtherPins(work, pinned);
    const tree = await extract(work, pinned, await otherPatches(work, pinned));
    renewDependencies(work, pinned, tree.sourceDir);
    await judgePatches(work, pinned.d, tree);
    const licenseFiles = await judgeLicenses(work, tree);
    const result = { ...found, file: draft.pathOf(path), patches: tree.patches, licenseFiles };
    return { ...result, commitMessage: commitMessageOf(result, given) };
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

/** `undefined` where nothing is newer. The version stays for a recipe that follows commits. */
async function newestOf({ d, sources: [source] }: Reading, options: FetchOptions): Promise<string | undefined> {
  const byName = "Name the version that you want.";
  if (!source) throw refusal("The recipe has no upstream source.", byName);
  const { state, newest, reason, error } = await judge(d, source, options);
  if (error) throw error;
  if (state === "up-to-date") return undefined;
  if (state === "held") throw refusal(`The recipe is held back: ${reason}`, byName);
  if (state !== "outdated") throw refusal(`The newest version is not known. ${reason}`, byName);
  return followsCommits(d, source) ? releaseIn(d) : plain("version", newest ?? "");
}

/** A recipe that requires `name-${PV}.inc` cannot be read under another version. */
function blameNeighbours(path: string, version: string): (error: unknown) => never {
  return (error) => {
    const neighbours =
      error instanceof BBFetchException && error.code === "NOT_FOUND" ? versionedNeighbours(path, version) : [];
    if (neighbours.length === 0) throw error;
    throw refusal(`The recipe needs ${neighbours.join(" and ")}, whose name holds the old version.`);
  };
}

function commitMessageOf(
  { name, from, to, patches, licenseFiles }: UpgradedRecipe,
  { dropApplied }: UpgradeOptions,
): string {
  const dropped = patches
    .filter(({ status }) => dropApplied && status === "already-applied")
    .map(({ url }) => nameOf(url));
  const changed = licenseFiles.filter(({ status }) => status !== "matches").map(({ url }) => nameOf(url));
  return [
    `${name}: upgrade ${from === to ? "to latest revision" : `${from} -> ${to}`}`,
    ...(dropped.length > 0 ? [["Drop the patches that are upstream now:", ...dropped].join("\n  ")] : []),
    ...(changed.length > 0 ? [`License-Update: ${[...new Set(changed)].join(", ")} changed`] : []),
  ].join("\n\n");
}
