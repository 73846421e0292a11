import type { DataStore } from "@bb-fetch2/datastore";
import { hashFile, Scratch } from "@bb-fetch2/dl-dir";
import { ChecksumError } from "@bb-fetch2/errors";
import type { DownloadResult } from "@bb-fetch2/fetcher-core";
import { stampedDigest } from "../inventory/damage";
import { eachRecipe } from "../recipes/each-recipe";
import type { RecipeRun } from "../recipes/each-recipe";
import type { Recipe, RecipeFailure, RecipesOptions } from "../recipes/types";
import { groupBy } from "./group";
import { firstUser } from "./needs";
import type { Need } from "./needs";

/**
 * Gives each need its value, and downloads each source as it is pinned. So what the lock names is in the cache for a
 * build offline, and a pin that no place serves any more is a failure.
 */
export async function findValues(needs: readonly Need[], options: RecipesOptions): Promise<RecipeFailure[]> {
  const bySurvey = groupBy(needs, (need) => firstUser(need).survey);
  const byRecipe = new Map(
    [...bySurvey].map(([{ recipe, d }, own]): [Recipe, Need[]] => [
      { name: recipe, urls: [], load: () => d as DataStore },
      own,
    ]),
  );
  const report = await eachRecipe([...byRecipe.keys()], options, (run, recipe) => {
    const own = byRecipe.get(recipe) ?? [];
    run.d.setVar("BB_STRICT_CHECKSUM", "ignore");
    run.d.setVar("BB_SRCREV_POLICY", "clear");
    const byUrl = groupBy(own, (need) => firstUser(need).source.url);
    return run.settle(
      [...byUrl.keys()],
      [...byUrl].map(([url, its]) => pinSource(run, url, its)),
    );
  });
  return [...report.unreadable, ...report.failed];
}

async function pinSource(run: RecipeRun, url: string, needs: readonly Need[]): Promise<never[]> {
  const values = new Map<Need, string | undefined>();
  for (const need of needs) {
    const { revision } = need.opening;
    if (need.previous !== undefined && !need.update) values.set(need, need.previous);
    else if (revision !== undefined) values.set(need, await latestRevision(run, url, revision));
    else if (need.update) values.set(need, await upstreamChecksum(run, url));
  }

  const isWanted = needs.some(({ users }) => users.some(({ survey }) => !survey.isOnlyParsed));
  if (isWanted) await downloadPinned(run, url, values, needs);
  for (const [need, value] of values) need.value = value;
  return [];
}

/** Adds the checksum to `values`, where that is what is needed. */
async function downloadPinned(
  run: RecipeRun,
  url: string,
  values: Map<Need, string | undefined>,
  needs: readonly Need[],
): Promise<void> {
  const d = run.d.createCopy();
  let pinnedUrl = url;
  for (const [{ opening }, value] of values) {
    if (opening.revision === undefined) pinnedUrl += `;sha256sum=${value}`;
    for (const { target } of opening.revision === undefined ? [] : opening.targets) {
      if (target === ";rev") pinnedUrl = `${pinnedUrl.replace(/;(rev|tag)=[^;]*/g, "")};rev=${value}`;
      else d.setVar(target, value ?? "");
    }
  }
  const checksum = needs.find(({ opening }) => opening.revision === undefined);
  const result = await downloadOne(run, pinnedUrl, d).catch((error: unknown) => {
    throw error instanceof ChecksumError && checksum ? noLongerMatches(url, error) : error;
  });
  if (checksum) values.set(checksum, await sha256Of(run, url, result));
}

function latestRevision(run: RecipeRun, url: string, name: string): Promise<string | undefined> {
  return run.operate("resolve-and-record", async (op) => {
    const { revisions } = await op.queue(() => op.describe(url));
    return revisions.find((each) => each.name === name)?.revision;
  });
}

/** The cache and the mirrors may hold the bytes of the old pin, so only upstream is asked. */
function upstreamChecksum(run: RecipeRun, url: string): Promise<string | undefined> {
  return run.operate("skip", async (op) => {
    const scratch = new Scratch({ dlDir: op.dlDir, localpath: op.dlDir });
    try {
      const d = run.d.createCopy();
      d.setVar("DL_DIR", await scratch.make());
      d.setVar("MIRRORS", "");
      if (!op.refusal(url, "upstream")) d.setVar("PREMIRRORS", "");
      return (await downloadOne(run, url, d)).digests?.sha256;
    } finally {
      await scratch.dispose();
    }
  });
}

function downloadOne(run: RecipeRun, url: string, d: DataStore): Promise<DownloadResult> {
  return run.operate("resolve", (op) => op.download(url), d);
}

/** A download goes by the stamp. What is pinned goes by the bytes. */
async function sha256Of(
  run: RecipeRun,
  url: string,
  { localpath, digests }: DownloadResult,
): Promise<string | undefined> {
  const { sha256 } = await run.operate("skip", (op) => hashFile(localpath, ["sha256"], op.signal));
  // A download reports the present digests of a file that is newer than its stamp, and leaves the stamp.
  const stamped = await run.operate("skip", (op) => Promise.resolve(stampedDigest(op, localpath)));
  if (sha256 === (stamped?.name === "sha256" ? stamped.hex : digests?.sha256)) return sha256;
  throw new ChecksumError(`${localpath} has changed since it was downloaded: its sha256 is not that of its stamp.`, {
    url,
    hint: "Run bb-fetch2 verify --repair, and then lock again.",
  });
}

function noLongerMatches(url: string, { attempts }: ChecksumError): ChecksumError {
  return new ChecksumError("The file no longer has the checksum that the lock pins.", {
    url,
    attempts: attempts.map(({ place, url: at, code, reason }) => ({ place, url: at, code, reason })),
    hint: "If it was meant to change, run lock again with --update and the name of its recipe.",
  });
}
