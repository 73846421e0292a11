import { basename, dirname, resolve } from "node:path";
import { BBFetchException, ParameterError } from "@bb-fetch2/errors";
import type { OpenedLayers } from "@bb-fetch2/recipe";
import { Draft } from "./edit/draft";
import { plain, refusal } from "./edit/refusal";
import { finishInterrupted, writeAll } from "./edit/write";
import { bare } from "./outdated/versions";
import { RecipeReader } from "./recipe-reader";
import { identityOf, planWithSharers } from "./sharers";
import { assertPinned } from "./steps/pins";
import type { UpgradedRecipe, UpgradeOptions, UpgradeReport } from "./types";

export async function upgradeRecipes(
  layers: OpenedLayers,
  files: readonly string[],
  options: UpgradeOptions,
): Promise<UpgradeReport> {
  if (typeof files === "string" || files.length === 0) {
    throw new ParameterError("No recipe to upgrade is given.", { hint: "Give an array of the paths of .bb files." });
  }
  if (options.version !== undefined) plain("version", bare(options.version));
  const paths = currentPaths(files, options);
  const reader = new RecipeReader(layers, options);
  let draft = new Draft();
  const recipes: UpgradedRecipe[] = [];
  const failed: UpgradeReport["failed"][number][] = [];
  for (const path of paths) {
    if (recipes.some(({ previousFile }) => previousFile === path)) continue;
    const trial = new Draft(draft);
    try {
      recipes.push(...(await planWithSharers(path, trial, reader, options, recipes)));
      draft = trial;
    } catch (error) {
      options.signal?.throwIfAborted();
      if (!(error instanceof BBFetchException)) throw error;
      failed.push({ recipe: basename(path, ".bb"), error });
    }
  }

  const ok = failed.length === 0 && recipes.every(({ concerns }) => concerns.length === 0);
  const written = !options.dryRun && (ok || options.keepGoing === true) && draft.changes.length > 0;
  if (written) await writeAndReadBack(layers, draft, reader, recipes, options);
  return { recipes, failed, diff: draft.diff(), written, ok };
}

/** An upgrade that a kill cut off is finished first, which may rename a recipe. */
function currentPaths(files: readonly string[], { dryRun }: UpgradeOptions): string[] {
  const paths = files.map((file) => resolve(file));
  const finished = dryRun ? [] : [...new Set(paths.map((path) => dirname(path)))].flatMap(finishInterrupted);
  return [...new Set(paths.map((path) => finished.find(({ from }) => from === path)?.to ?? path))];
}

async function writeAndReadBack(
  layers: OpenedLayers,
  draft: Draft,
  reader: RecipeReader,
  recipes: readonly UpgradedRecipe[],
  options: UpgradeOptions,
): Promise<void> {
  const meant: string[] = [];
  for (const { previousFile } of recipes) meant.push(identityOf(await reader.read(previousFile, draft)));
  options.signal?.throwIfAborted();
  const { changes } = draft;
  const folder = dirname(recipes.find(({ commitMessage }) => commitMessage)?.file ?? "");
  writeAll(changes, folder);
  try {
    // Without the signal, since the files are whole by now, and only a wrong result is a reason to take them back.
    const fromDisk = new RecipeReader(layers, { ...options, signal: undefined });
    for (const [index, recipe] of recipes.entries()) {
      const reading = await fromDisk.read(recipe.file);
      assertPinned({ pins: [...recipe.pins] }, reading);
      if (identityOf(reading) !== meant[index]) throw refusal(`${recipe.file} does not read back as it was meant to.`);
    }
  } catch (error) {
    writeAll(
      changes.map(({ from, to, before, after }) => ({ from: to, to: from, before: after, after: before })),
      folder,
    );
    throw error;
  }
}
