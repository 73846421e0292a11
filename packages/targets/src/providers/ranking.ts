import type { Gap } from "../gap";
import { isUncertain, sure } from "../summary/uncertainty";
import type { Uncertainty } from "../summary/uncertainty";
import { words } from "../summary/summary";
import type { Metadata, Summary } from "../summary/summary";
import { chooseVersion } from "./versions";
import type { ChosenVersion, Refusal } from "./versions";

/** A recipe that can provide a name. */
export interface Provider {
  readonly recipe: Summary;
  /** Why it comes before the other recipes that provide the name. */
  readonly providerReason: string;
  /** Why it is this version of the recipe. */
  readonly versionReason: string;
  /** Set if another recipe may come before it. */
  readonly providerUncertainty?: Uncertainty;
  /** Set if another version may be the right one. */
  readonly versionUncertainty?: Uncertainty;
  /** The preferences that come to nothing if this recipe is the one that is taken. */
  readonly unmet: readonly Gap[];
}

/** One version of each recipe that provides a name, best first. The next is used where one cannot be built. */
export type Ranking = readonly Provider[] | Refusal;

export function rankBuildProviders(name: string, recipes: readonly Summary[], setting: Metadata["setting"]): Ranking {
  const ranking = rankByDefault(name, recipes, setting);
  const variable = `PREFERRED_PROVIDER_${name}`;
  if ("refusal" in ranking || (ranking.length < 2 && isUncertain(setting(variable)))) return ranking;
  const preferred = sure(setting(variable));
  if (preferred) return prefer(ranking, preferred, `${variable} = "${preferred}"`);
  const pair = words(sure(setting("PREFERRED_PROVIDERS"))).findLast((entry) => entry.startsWith(`${name}:`));
  return pair ? prefer(ranking, pair.slice(name.length + 1), `PREFERRED_PROVIDERS holds ${pair}`) : ranking;
}

/** @param providedBy all that any version of a recipe has in `PROVIDES`. */
export function rankRuntimeProviders(
  name: string,
  recipes: readonly Summary[],
  setting: Metadata["setting"],
  providedBy: (recipe: Summary) => readonly string[],
): Ranking {
  const ranking = rankByDefault(name, recipes, setting);
  if ("refusal" in ranking || ranking.length < 2) return ranking;
  const variable = `PREFERRED_RPROVIDER_${name}`;
  const stated = sure(setting(variable));
  const isMet = ranking.some(({ recipe }) => recipe.name === stated);
  const ranked = isMet ? ranking : rankByBuildPreferences(variable, ranking, setting, providedBy);
  return stated && !("refusal" in ranked) ? prefer(ranked, stated, `${variable} = "${stated}"`) : ranked;
}

/** A `PREFERRED_PROVIDER` counts for a package too, if it is for anything that a candidate provides at build time. */
function rankByBuildPreferences(
  variable: string,
  ranking: readonly Provider[],
  setting: Metadata["setting"],
  providedBy: (recipe: Summary) => readonly string[],
): Ranking {
  const preferenceOf = ({ recipe }: Provider, except?: string): { value: string; assignment: string } | undefined =>
    providedBy(recipe)
      .map((provided) => ({ provided, value: sure(setting(`PREFERRED_PROVIDER_${provided}`)) }))
      .filter(({ value }) => value !== except && ranking.some((other) => other.recipe.name === value))
      .map(({ provided, value }) => ({ value, assignment: `PREFERRED_PROVIDER_${provided} = "${value}"` }))[0];
  for (const [place, provider] of ranking.entries()) {
    const first = preferenceOf(provider);
    if (!first) continue;
    // Which preference is met first depends on the order.
    for (const { providerUncertainty } of ranking) sure(providerUncertainty);
    // BitBake looks for a conflict only from the next place on, counted without the one that it has just preferred.
    const rest = ranking.filter(({ recipe }) => recipe.name !== first.value).slice(place + 1);
    const second = rest.map((other) => preferenceOf(other, first.value)).find(Boolean);
    if (!second) return promote(ranking, first.value, first.assignment) ?? ranking;
    return { refusal: `${first.assignment} and ${second.assignment} both apply to it. Set ${variable} to choose.` };
  }
  return ranking;
}

/** The recipe of that very name, then those whose version the configuration asks for, then the rest by name. */
function rankByDefault(name: string, recipes: readonly Summary[], setting: Metadata["setting"]): Ranking {
  const byName = new Map<string, [Summary, ...Summary[]]>();
  for (const recipe of recipes.toSorted((a, b) => order(a.name, b.name) || order(sortKeyOf(a), sortKeyOf(b)))) {
    byName.set(recipe.name, [...(byName.get(recipe.name) ?? []), recipe]);
  }
  const versions: ChosenVersion[] = [];
  for (const group of byName.values()) {
    const chosen = chooseVersion(group, setting);
    if ("refusal" in chosen) return chosen;
    versions.push(chosen);
  }
  const classOf = ({ recipe, isAskedFor }: ChosenVersion): number =>
    recipe.name === name ? 0 : isAskedFor === true ? 1 : 2;
  versions.sort((a, b) => classOf(a) - classOf(b));

  return versions.map((version, place) => {
    const rest = versions.slice(place + 1);
    const rivals = rest.map(({ recipe }) => recipe.name).join(", ");
    const reasons = [
      `it has that very name, unlike ${rivals}`,
      `its version is asked for, and no preference is set for ${rivals}`,
      `it sorts before ${rivals}, and no preference is set`,
    ];
    // One that is further down would move up if its version turned out to be the one asked for.
    const overtakers = rest.filter(({ recipe }) => classOf(version) === 2 || recipe.name < version.recipe.name);
    const uncertainty =
      classOf(version) > 0 ? overtakers.map(({ isAskedFor }) => isAskedFor).find(isUncertain) : undefined;
    return {
      recipe: version.recipe,
      providerReason: (rivals && reasons[classOf(version)]) || "it is the only provider",
      versionReason: version.reason,
      providerUncertainty: uncertainty,
      versionUncertainty: version.uncertainty,
      unmet: [version, ...(classOf(version) > 0 ? overtakers : [])].flatMap(({ unmet }) => unmet ?? []),
    };
  });
}

/** BitBake takes another provider without a word, where the preferred one is none or cannot be built. */
function prefer(ranking: readonly Provider[], name: string, preference: string): Provider[] {
  const promoted = promote(ranking, name, preference);
  const cause = promoted ? "needs something that nothing provides" : "is skipped, or does not provide that";
  return (promoted ?? ranking).map((provider) => {
    const recipe = provider.recipe.name;
    if (recipe === name) return provider;
    const message = `${preference}, but ${name} ${cause}, so ${recipe} is taken.`;
    const hint = "Check the spelling, MACHINE and the layers.";
    return { ...provider, unmet: [...provider.unmet, { code: "PREFERRED_PROVIDER_UNMET", message, hint, recipe }] };
  });
}

function promote(ranking: readonly Provider[], name: string, providerReason: string): Provider[] | undefined {
  const found = ranking.find(({ recipe }) => recipe.name === name);
  if (!found) return undefined;
  // The versions of its rivals no longer have a say.
  const unmet = found.unmet.filter(({ recipe }) => recipe === name);
  const first = { ...found, providerReason, providerUncertainty: undefined, unmet };
  return [first, ...ranking.filter((other) => other !== found)];
}

/** How BitBake names a variant of a file. */
function sortKeyOf({ variant, path }: Summary): string {
  return variant ? `virtual:${variant}:${path}` : path;
}

export function order(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
