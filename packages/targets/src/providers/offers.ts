import { PythonRegex } from "@bb-fetch2/conventions";
import { messageOf, ParameterError } from "@bb-fetch2/errors";
import { isDoubt } from "../summary/doubt";
import type { Doubt } from "../summary/doubt";
import type { Names, Summary } from "../summary/summary";

/** A recipe that may or may not offer a name. */
export interface PossibleOffer {
  readonly recipe: Summary;
  readonly doubt: Doubt;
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
  readonly #patterns = new Map<string, PythonRegex>();

  constructor(recipes: readonly Summary[], listOf: (recipe: Summary) => Names) {
    for (const recipe of recipes) {
      const { known, doubt } = listOf(recipe);
      if (doubt && typeof recipe.skipped !== "string") this.#open.push({ recipe, doubt });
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
    const found = [...this.#byName].flatMap(([pattern, recipes]) =>
      this.#regexOf(pattern, recipes).match(name) ? recipes : [],
    );
    return this.#sorted([...new Set(found)]);
  }

  #sorted(listed: readonly Summary[]): Offers {
    return {
      certain: listed.filter(({ skipped }) => skipped === undefined),
      possible: [
        ...listed.flatMap((recipe) => (isDoubt(recipe.skipped) ? { recipe, doubt: recipe.skipped } : [])),
        ...this.#open.filter(({ recipe }) => !listed.includes(recipe)),
      ],
      skipped: listed.filter(({ skipped }) => typeof skipped === "string"),
    };
  }

  /** A `+` is part of a name here, as in `^gtk+3-locale-.*`. */
  #regexOf(pattern: string, owners: readonly Summary[]): PythonRegex {
    const regex = this.#patterns.get(pattern) ?? regexIn(owners[0]?.path, pattern.replaceAll("+", "\\+"));
    this.#patterns.set(pattern, regex);
    return regex;
  }
}

function regexIn(path: string | undefined, pattern: string): PythonRegex {
  try {
    return new PythonRegex(pattern);
  } catch (cause) {
    throw new ParameterError(
      `${path}: PACKAGES_DYNAMIC holds "${pattern}", which is not a regular expression: ${messageOf(cause)}`,
    );
  }
}
