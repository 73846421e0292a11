import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Scratch } from "@bb-fetch2/dl-dir";
import { redact } from "@bb-fetch2/errors";
import type { RecipeOptions } from "@bb-fetch2/recipe";
import type { Recipe, RecipeFailure, RecipesOptions } from "../recipes/types";
import { groupBy } from "./group";
import { HANDLER } from "./handler";
import type { LockFile } from "./lock-file";
import type { Need } from "./needs";
import { cannotLock } from "./open-sources";
import { survey } from "./survey";
import type { Survey, SurveyedSource } from "./survey";

const OLD_LINES = "The lock has lines of format 1, which hold for every version of a recipe and reach other recipes.";
const CONVERT = "Run lock with --update and the names of the recipes that those lines are for.";

/** Reads the recipes as they are with these options added. */
export type Reread = (more: Pick<RecipeOptions, "confFiles" | "editText">) => Promise<readonly Recipe[]>;

/** Reads the recipes with the new lock. Each need must then be pinned to its value, and all else be as it was. */
export async function checkLock(
  files: readonly LockFile[],
  reread: (confFile: string) => Promise<readonly Recipe[]>,
  { before, needs }: { before: readonly Survey[]; needs: readonly Need[] },
  options: RecipesOptions,
): Promise<RecipeFailure[]> {
  const scratch = new Scratch();
  try {
    const path = join(await scratch.make(), "lock.inc");
    const handler = files.map((file) => file.handler()).find(Boolean) ?? HANDLER;
    writeFileSync(path, [...files.flatMap((file) => file.pinningLines()), handler, ""].join("\n"));
    const report = await survey(await reread(path), { ...options, onEvent: undefined });
    const after = new Map(report.sources.map((each) => [`${each.recipe} ${each.file}`, each]));
    const hasOldLines = files.some((file) => file.assignments.length > 0);
    const uses = needs.flatMap((need) => need.users.map(({ source }) => ({ source, need })));
    const usesBySource = groupBy(uses, ({ source }) => source);

    return before.flatMap(({ recipe, file, sources, isOnlyParsed }): RecipeFailure[] => {
      if (!file) return [];
      const failure = (url: string | undefined, reason: string): RecipeFailure[] => {
        const hint = hasOldLines ? `${OLD_LINES} ${CONVERT}` : "Pin it in the recipe, or in a bbappend of your own.";
        return [{ recipe, error: cannotLock(reason, hint, url) }];
      };
      const now = after.get(`${recipe} ${file}`)?.sources;
      // Such a recipe is listed only while it floats.
      if (!now && isOnlyParsed) return [];
      if (now?.length !== sources.length) {
        const why = report.unreadable.find((each) => each.recipe === recipe)?.error.reason;
        return failure(undefined, `With the lock, the recipe ${why ? `cannot be read: ${why}` : "has other sources."}`);
      }
      return sources.flatMap((source, index) => {
        const [pinned, own = []] = [now[index] as SurveyedSource, usesBySource.get(source)?.map(({ need }) => need)];
        const missed = own.find(({ opening, value }) => pinned.pinned.get(opening.revision ?? "") !== value);
        if (missed)
          return failure(
            source.url,
            `With the lock it is not pinned to ${missed.value}, since something else sets it.`,
          );
        if (source.openings.length > 0 || pinned.identity === source.identity) return [];
        if (!hasOldLines) return failure(source.url, "The lock would change it, though the recipe pins it.");
        const message = `The lock changes this source, which the recipe pins. ${OLD_LINES} ${CONVERT}`;
        options.onEvent?.({ type: "warning", recipe, url: redact(source.url), code: "OLD_LOCK_FORMAT", message });
        return [];
      });
    });
  } finally {
    await scratch.dispose();
  }
}
