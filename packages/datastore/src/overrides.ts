import { ExpansionError } from "./expansion";

const MOST_ROUNDS = 6;

/** The value of `OVERRIDES`, as a list. */
export class Overrides {
  readonly #active: ReadonlySet<string>;

  constructor(readonly list: readonly string[]) {
    this.#active = new Set(list);
  }

  /** Whether all parts of `a` or `a:b` are in the list. */
  has(suffix: string): boolean {
    return this.#active.has(suffix) || (suffix.includes(":") && suffix.split(":").every((is) => this.#active.has(is)));
  }

  /**
   * Which of `VAR:a`, `VAR:a:b` and so on gives the value. The list is walked again and again, and each entry uses up
   * the last part of the suffixes that end in it. The suffix that is used up last wins: a later override beats an
   * earlier one, and `a:b` beats `a`.
   */
  winner(suffixes: readonly string[]): string | undefined {
    const active = suffixes.filter((suffix) => this.has(suffix));
    if (active.length < 2) return active[0];
    const racing = new Map(active.map((suffix) => [suffix, suffix]));
    let winner: string | undefined;
    for (let shortened = true; shortened;) {
      shortened = false;
      for (const override of this.list) {
        for (const rest of [...racing.keys()]) {
          const suffix = racing.get(rest) ?? rest;
          if (rest === override) winner = suffix;
          else if (rest.endsWith(`:${override}`)) racing.set(rest.slice(0, -override.length - 1), suffix);
          else continue;
          racing.delete(rest);
          shortened ||= rest !== override;
        }
      }
    }
    return winner;
  }
}

/** `OVERRIDES` may depend on overridden variables, so it is expanded, starting from none, until it stays the same. */
export function settleOverrides(expandWith: (assumed: Overrides) => string): Overrides {
  let text = "";
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const assumed = new Overrides(text ? text.split(":") : []);
    const next = expandWith(assumed);
    if (next === text) return assumed;
    text = next;
  }
  throw new ExpansionError(`OVERRIDES never settles: applying "${text}" changes it again.`, {
    code: "EXPANSION_CYCLE",
    hint: "Look for an override of a variable that OVERRIDES is made from.",
  });
}
