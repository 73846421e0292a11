import type { DataStore } from "@bb-fetch2/datastore";
import type { MetadataStore } from "@bb-fetch2/recipe";
import type { Gap } from "@bb-fetch2/targets";
import type { Recipe } from "./types";

/** The gaps that show only once a recipe is read. Those of a target's recipes are known before. */
export async function gapsIn(recipe: Recipe, d: DataStore): Promise<Gap[]> {
  if (recipe.networkTasks || recipe.urls || !("tasks" in d) || !d.getVar("FILE")?.endsWith(".bb")) return [];
  return (await import("@bb-fetch2/targets")).gapsOfRecipe(recipe.name, d as MetadataStore);
}

/** The warnings about a source that leave it unproven, or out of reach of a build with no network. */
const GAP_WARNINGS = ["FILE_NOT_IN_LAYERS", "NOT_CHECKED", "REVISION_FLOATS", "UPSTREAM_STILL_ASKED"] as const;

export function gapsOfWarning(recipe: string, warning: { code: string; url: string; message: string }): Gap[] {
  const { url, message } = warning;
  const code = GAP_WARNINGS.find((known) => known === warning.code);
  return code ? [{ code, message: `${url.replace(/;.*/, "")}: ${message}`, recipe, url }] : [];
}

/** A report with these gaps in place of its own, each once. */
export function withGaps<Whole extends { readonly gaps?: readonly Gap[] }>(report: Whole, gaps: readonly Gap[]): Whole {
  const distinct = [...new Map(gaps.map((gap) => [gap.message, gap])).values()];
  const result: Whole = { ...report, gaps: distinct };
  if (distinct.length === 0) Reflect.deleteProperty(result, "gaps");
  return result;
}
