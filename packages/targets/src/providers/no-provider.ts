import { BBFetchException } from "@bb-fetch2/errors";
import { distance } from "fastest-levenshtein";
import { isDoubt } from "../summary/doubt";
import type { Buildability } from "./buildable";
import { providersOf } from "./providers";
import type { Need, Providers } from "./providers";
import { order } from "./ranking";

const MOST_NEAR_NAMES = 5;
const MOST_SKIPPED = 10;

/**
 * The error for a name that has no provider that can be built. It follows the best provider down to what is missing.
 *
 * @param chain how the name came to be asked for, a line for each step.
 */
export function noProvider(
  start: Need,
  chain: readonly string[],
  providers: Providers,
  buildability: Buildability,
): BBFetchException {
  const steps = [...chain];
  let need = start;
  for (;;) {
    const recipe = providersOf(need)[0]?.recipe;
    const lack = recipe && buildability.lackOf(recipe);
    if (!lack) break;
    steps.push(`${recipe.name} has ${lack.need.name} in ${lack.via}`);
    need = lack.need;
  }
  const { name, isRuntime, ranking, skipped } = need;
  const what = isRuntime ? `the package "${name}"` : `"${name}"`;
  const refusal = !isDoubt(ranking) && "refusal" in ranking ? ranking.refusal : undefined;
  const skips = [...new Set(skipped.map((recipe) => `${recipe.name} (${recipe.path}) is skipped: ${String(recipe.skipped)}`))];
  const lines = [
    refusal ? `No provider of ${what} can be chosen: ${refusal}` : `Nothing provides ${what}.`,
    ...(steps.length > 1 ? ["It is needed because:", ...steps.map((step) => `  ${step}`)] : []),
    ...skips.slice(0, MOST_SKIPPED),
    ...(skips.length > MOST_SKIPPED ? [`${skips.length - MOST_SKIPPED} more recipes that provide it are skipped.`] : []),
  ];
  return new BBFetchException(lines.join("\n"), {
    code: "NO_PROVIDER",
    hint: refusal ? undefined : adviceFor(need, providers),
  });
}

function adviceFor({ name, isRuntime, skipped }: Need, providers: Providers): string {
  const [own, other] = isRuntime ? [providers.packages, providers.recipes] : [providers.recipes, providers.packages];
  const [owner] = other.named(name).certain;
  const near = nearNames(name, own.names());
  return [
    ...(owner && !isRuntime ? [`${name} is a package of the recipe ${owner.name}.`] : []),
    ...(owner && isRuntime ? [`The recipe ${owner.name} provides that name, but makes no package of it.`] : []),
    ...(near.length > 0 ? [`Near names: ${near.join(", ")}.`] : []),
    skipped.length > 0
      ? "Change the setting that makes it skipped, or do without it."
      : "Check the name, and that the layer that has it is among the layers.",
  ].join(" ");
}

/** The names that a slip of the hand could have turned into this one, nearest first. */
export function nearNames(name: string, names: readonly string[]): string[] {
  const furthest = Math.max(2, Math.floor(name.length / 4));
  return [...new Set(names)]
    .map((other) => ({ other, edits: distance(name, other) }))
    .filter(({ edits }) => edits > 0 && edits <= Math.min(furthest, name.length - 1))
    .sort((a, b) => a.edits - b.edits || order(a.other, b.other))
    .slice(0, MOST_NEAR_NAMES)
    .map(({ other }) => other);
}
