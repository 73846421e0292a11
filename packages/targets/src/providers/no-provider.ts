import { BBFetchException, nearNames } from "@bb-fetch2/errors";
import { isUncertain } from "../summary/uncertainty";
import type { Buildability } from "./buildable";
import { providersOf } from "./providers";
import type { Need, Providers } from "./providers";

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
  const refusal = !isUncertain(ranking) && "refusal" in ranking ? ranking.refusal : undefined;
  const skips = [
    ...new Set(
      skipped.flatMap((one) =>
        typeof one.skipped === "string" ? `${one.name} (${one.path}) is skipped: ${one.skipped}` : [],
      ),
    ),
  ];
  const lines = [
    refusal ? `No provider of ${what} can be chosen: ${refusal}` : `Nothing provides ${what}.`,
    ...(steps.length > 1 ? ["It is needed because:", ...steps.map((step) => `  ${step}`)] : []),
    ...skips.slice(0, MOST_SKIPPED),
    ...(skips.length > MOST_SKIPPED
      ? [`${skips.length - MOST_SKIPPED} more recipes that provide it are skipped.`]
      : []),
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
