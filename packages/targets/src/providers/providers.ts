import { PythonRegex } from "@bb-fetch2/python-regex";
import { decide, isUncertain, sure } from "../summary/uncertainty";
import type { Uncertainty, Maybe } from "../summary/uncertainty";
import { words } from "../summary/summary";
import type { Metadata, Summary } from "../summary/summary";
import { OfferIndex } from "./offers";
import type { Offers, PossibleOffer } from "./offers";
import { rankBuildProviders, rankRuntimeProviders } from "./ranking";
import type { Provider, Ranking } from "./ranking";

/** A name that is asked for, with all that could provide it. */
export interface Need {
  readonly name: string;
  /** Whether it names a package, as in `RDEPENDS`, and not a recipe, as in `DEPENDS`. */
  readonly isRuntime: boolean;
  /** `ASSUME_PROVIDED` holds it. */
  readonly isAssumed: boolean;
  /** Of the recipes that provide it for certain. */
  readonly ranking: Maybe<Ranking>;
  readonly possible: readonly PossibleOffer[];
  readonly skipped: readonly Summary[];
  /** The ranking if these possible offers were real. */
  readonly rankingWith: (extra: readonly PossibleOffer[]) => Maybe<Ranking>;
}

/** Who provides what, within one configuration. */
export class Providers {
  readonly recipes: OfferIndex;
  readonly packages: OfferIndex;
  readonly #dynamicPackages: OfferIndex;
  readonly #needs = new Map<string, Need>();
  readonly #assumed: Maybe<{ readonly names: ReadonlySet<string>; readonly patterns: readonly PythonRegex[] }>;

  constructor(readonly metadata: Metadata) {
    this.recipes = new OfferIndex(metadata.recipes, ({ provides }) => provides);
    this.packages = new OfferIndex(metadata.recipes, ({ packages }) => packages);
    this.#dynamicPackages = new OfferIndex(metadata.recipes, ({ dynamicPackages }) => dynamicPackages);
    this.#assumed = decide(() => {
      const entries = words(sure(metadata.setting("ASSUME_PROVIDED")));
      const patterns = entries.filter((entry) => /^\^|\$$/.test(entry)).map((entry) => new PythonRegex(entry));
      return { names: new Set(entries), patterns };
    });
  }

  /** Gives the same object for the same name. */
  need(name: string, isRuntime: boolean): Need {
    const key = `${Number(isRuntime)}${name}`;
    const need = this.#needs.get(key) ?? this.#describe(name, isRuntime);
    this.#needs.set(key, need);
    return need;
  }

  /** All that any version of a recipe provides. Call it within `decide`. */
  providedBy({ name }: Summary): string[] {
    const { certain, possible } = this.recipes.named(name);
    const versions = certain.filter((recipe) => recipe.name === name);
    const names = [...new Set(versions.flatMap(({ provides }) => (sure(provides.uncertainty), provides.known)))];
    for (const { recipe, uncertainty } of possible) {
      if (recipe.name !== name) continue;
      if (recipe.provides.uncertainty || recipe.provides.known.some((one) => one !== name && !names.includes(one)))
        sure(uncertainty);
    }
    return names.length > 0 ? names : [name];
  }

  #describe(name: string, isRuntime: boolean): Need {
    const assumed = this.#assumed;
    const isAssumed =
      !isUncertain(assumed) && (assumed.names.has(name) || assumed.patterns.some((pattern) => pattern.match(name)));
    // Each of these counts only if those before it offer nothing.
    const tiers: Offers[] = isAssumed ? [] : [(isRuntime ? this.packages : this.recipes).named(name)];
    if (isRuntime && tiers[0]?.certain.length === 0) tiers.push(this.#dynamicPackages.matching(name));

    const { setting } = this.metadata;
    const rankingWith: Need["rankingWith"] = (extra) =>
      decide(() => {
        sure(assumed);
        const lists = tiers.map(({ certain, possible }) => [
          ...certain,
          ...possible.filter((offer) => extra.includes(offer)).map(({ recipe }) => recipe),
        ]);
        const recipes = lists.find((list) => list.length > 0) ?? [];
        return isRuntime
          ? rankRuntimeProviders(name, recipes, setting, (recipe) => this.providedBy(recipe))
          : rankBuildProviders(name, recipes, setting);
      });
    return {
      name,
      isRuntime,
      isAssumed,
      ranking: rankingWith([]),
      possible: tiers.flatMap(({ possible }) => possible),
      skipped: tiers.flatMap(({ skipped }) => skipped),
      rankingWith,
    };
  }
}

/** The providers that are certain, best first. */
export function providersOf({ ranking }: Need): readonly Provider[] {
  return isUncertain(ranking) || "refusal" in ranking ? [] : ranking;
}

/** The best provider that can be built, or the unknown value that could make it another one. */
export function winnerOf(need: Need, canBuild: (recipe: Summary) => boolean): Provider | Uncertainty | undefined {
  const bestOf = (ranking: Maybe<Ranking>): Provider | Uncertainty | undefined => {
    if (isUncertain(ranking)) return ranking;
    const best =
      "refusal" in ranking
        ? undefined
        : ranking.find(({ recipe, versionUncertainty }) => versionUncertainty ?? canBuild(recipe));
    return best?.versionUncertainty ?? best?.providerUncertainty ?? best;
  };
  const winner = bestOf(need.ranking);
  if (isUncertain(winner)) return winner;
  const changes = (extra: readonly PossibleOffer[]): boolean => {
    const other = bestOf(need.rankingWith(extra));
    return isUncertain(other) || other?.recipe !== winner?.recipe;
  };
  const { possible } = need;
  // A preference that one of them brings along may name another of them, so they are tried together too.
  const culprit =
    possible.find((offer) => changes([offer])) ?? (possible.length > 1 && changes(possible) && possible[0]);
  return culprit ? culprit.uncertainty : winner;
}
