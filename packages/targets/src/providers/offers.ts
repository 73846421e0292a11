import { messageOf, ParameterError } from "@bb-fetch2/errors";
import { PythonRegex } from "@bb-fetch2/python-regex";
import { isUncertain } from "../summary/uncertainty";
import type { Uncertainty } from "../summary/uncertainty";
import type { Names, Summary } from "../summary/summary";

/** A recipe that may or may not offer a name. */
export interface PossibleOffer {
  readonly recipe: Summary;
  readonly uncertainty: Uncertainty;
}

/** Who offers one name. */
export interface Offers {
  readonly certain: readonly Summary[];
  readonly possible: readonly PossibleOffer[];
  readonly skipped: readonly Summary[];
}

/** The recipes by each name in one of their lists. */
export class OfferIndex {
  readonly #byName = new Map<string, Summary[]>();
  /** Those whose list is not wholly known, so that they may offer any name. */
  readonly #open: PossibleOffer[] = [];
  #patterns:
    { readonly start: string; readonly text: string; readonly recipes: Summary[]; regex?: PythonRegex }[] | undefined;

  constructor(recipes: readonly Summary[], listOf: (recipe: Summary) => Names) {
    for (const recipe of recipes) {
      const { known, uncertainty } = listOf(recipe);
      if (uncertainty && typeof recipe.skipped !== "string") this.#open.push({ recipe, uncertainty });
      for (const name of known) {
        const others = this.#byName.get(name);
        if (others) others.push(recipe);
        else this.#byName.set(name, [recipe]);
      }
    }
  }

  names(): string[] {
    return [...this.#byName.keys()];
  }

  named(name: string): Offers {
    return this.#sorted(this.#byName.get(name) ?? []);
  }

  /** For an index of regular expressions. */
  matching(name: string): Offers {
    this.#patterns ??= [...this.#byName].map(([text, recipes]) => ({ start: literalStartOf(text), text, recipes }));
    const found = this.#patterns.filter(
      (pattern) =>
        name.startsWith(pattern.start) && (pattern.regex ??= regexOf(pattern.text, pattern.recipes)).match(name),
    );
    return this.#sorted([...new Set(found.flatMap(({ recipes }) => recipes))]);
  }

  #sorted(listed: readonly Summary[]): Offers {
    return {
      certain: listed.filter(({ skipped }) => skipped === undefined),
      possible: [
        ...listed.flatMap((recipe) => (isUncertain(recipe.skipped) ? { recipe, uncertainty: recipe.skipped } : [])),
        ...this.#open.filter(({ recipe }) => !listed.includes(recipe)),
      ],
      skipped: listed.filter(({ skipped }) => typeof skipped === "string"),
    };
  }
}

/** What every match starts with. Nearly each recipe has a pattern, and this spares compiling and trying them. */
function literalStartOf(pattern: string): string {
  return pattern.includes("|") ? "" : (/^\^?((?:[\w-](?![?*{]))*)/.exec(pattern)?.[1] ?? "");
}

/** A `+` is part of a name here, as in `^gtk+3-locale-.*`. */
function regexOf(pattern: string, owners: readonly Summary[]): PythonRegex {
  try {
    return new PythonRegex(pattern.replaceAll("+", "\\+"));
  } catch (cause) {
    throw new ParameterError(
      `${owners[0]?.path}: PACKAGES_DYNAMIC holds "${pattern}", which is not a regular expression: ${messageOf(cause)}`,
    );
  }
}
