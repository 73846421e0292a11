import { BBFetchException } from "@bb-fetch2/errors";
import { UnsupportedRecipeError } from "@bb-fetch2/recipe";
import type { Uncertainty } from "./summary/uncertainty";

const MOST_SHOWN = 5;
const HINT = "Set the variable in local.conf or a .bbappend, or hide a recipe that you do not build with BBMASK.";

/** Collects all that keeps an answer from being whole, so that one run shows it all. */
export class Problems {
  readonly #errors = new Map<string, BBFetchException>();

  /** @param key errors with the same one are shown once. */
  add(error: BBFetchException, key = error.message): void {
    if (!this.#errors.has(key)) this.#errors.set(key, error);
  }

  /** @param question what cannot be told, such as `which recipe provides "zlib"`. */
  addUncertainty({ reason, file, line, expression, hint = HINT }: Uncertainty, question: string): void {
    const key = `${file}:${line}`;
    if (this.#errors.has(key)) return;
    const text = `${reason}\nSo it is not known ${question}.`;
    this.add(new UnsupportedRecipeError(text, { file, line, expression, hint }), key);
  }

  /** Throws the first problem. If there are more, its message shows them too, and `errors` holds them all. */
  throwIfAny(): void {
    const errors = [...this.#errors.values()];
    const [first] = errors;
    if (!first) return;
    if (errors.length === 1) throw first;
    const text = [
      ...errors
        .slice(0, MOST_SHOWN)
        .map(({ reason, hint }) => (hint && hint !== first.hint ? `${reason}\n${hint}` : reason)),
      ...(errors.length > MOST_SHOWN ? [`There are ${errors.length - MOST_SHOWN} more such problems.`] : []),
    ].join("\n\n");
    const details = { code: first.code, hint: first.hint, errors };
    if (!(first instanceof UnsupportedRecipeError)) throw new BBFetchException(text, details);
    const { file, line, expression } = first;
    throw new UnsupportedRecipeError(text.replace(`${file}:${line}: `, ""), { ...details, file, line, expression });
  }
}
