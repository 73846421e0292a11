import { BBFetchException } from "@bb-fetch2/errors";
import type { RecipeWarning } from "./types";

/**
 * Throws for a recipe at which BitBake would stop, since its variables are only half worked out. BitBake reads no
 * further than to where a recipe is skipped, so a rejection after that does not count.
 */
export function assertAccepted(warnings: readonly RecipeWarning[] = []): void {
  const first = warnings.find(({ code }) => code === "RECIPE_REJECTED" || code === "RECIPE_SKIPPED");
  if (first?.code !== "RECIPE_REJECTED") return;
  throw new BBFetchException(`${first.file}:${first.line}: ${first.message}`, {
    code: "RECIPE_REJECTED",
    hint: "Correct the recipe, or set what it asks of the configuration.",
  });
}
