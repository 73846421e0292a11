import { BBFetchException } from "@bb-fetch2/errors";
import type { Wanted } from "../api/excerpts";
import type { RecipeData } from "../store/recipe-data";
import { valueIn, variableOf } from "./excerpt";
import type { Excerpt, Kept } from "./excerpt";

const REFUSED = Symbol("refused");

/** Takes excerpts of the recipes of one configuration. To keep them small, they do not repeat its values. */
export class ExcerptTaker {
  readonly #sharedFlags = new Map<string, [flag: string, text: string][]>();

  constructor(private readonly configuration: RecipeData) {}

  take(d: RecipeData, wanted: Wanted): Excerpt | undefined {
    if (d.warnings.length > 0) return undefined;
    const configured: string[] = [];
    const values: [string, Kept | null][] = [];
    for (const name of wanted.values) {
      const value = unlessRefused(() => valueIn(d, name));
      if (value === REFUSED || name.includes("\n")) continue;
      const shared = this.#configured(name);
      if (value === shared) configured.push(name);
      else values.push([name, value === undefined ? null : keptOf(value, shared)]);
    }
    const flags = wanted.flagsOf.flatMap((name) => {
      const kept = unlessRefused(() => this.#flagsIn(d, name));
      return kept === REFUSED ? [] : [[name, kept] as const];
    });
    const read = [...wanted.values.map(variableOf), ...wanted.flagsOf];
    return {
      configured: configured.join("\n"),
      values: Object.fromEntries(values),
      flags: Object.fromEntries(flags),
      writable: wanted.writable.filter((name) => !d.mayAffect(name, read)),
    };
  }

  #flagsIn(d: RecipeData, name: string): Excerpt["flags"][string] {
    const flags = Object.entries(d.getVarFlags(name));
    const shared = this.#sharedFlags.get(name) ?? Object.entries(this.configuration.getVarFlags(name));
    this.#sharedFlags.set(name, shared);
    const isShared = ([flag, text]: [string, string], at: number): boolean =>
      shared[at]?.[0] === flag && shared[at][1] === text && !text.includes("${");
    if (flags.length === shared.length && flags.every(isShared)) return null;
    return Object.fromEntries(
      flags.map(([flag, text]) => [flag, text.includes("${") ? [text, d.getVarFlag(name, flag) ?? ""] : text]),
    );
  }

  #configured(name: string): string | undefined | typeof REFUSED {
    return unlessRefused(() => valueIn(this.configuration, name));
  }
}

/** Many recipes add a rule or two to the configuration's long list of mirrors. */
function keptOf(value: string, shared: string | undefined | typeof REFUSED): Kept {
  if (typeof shared !== "string" || !shared.includes("://")) return value;
  const at = value.indexOf(shared);
  return at < 0 ? value : [value.slice(0, at), value.slice(at + shared.length)];
}

/** Whoever asks for such a value gets the error from the recipe itself. */
function unlessRefused<Value>(read: () => Value): Value | typeof REFUSED {
  try {
    return read();
  } catch (error) {
    if (error instanceof BBFetchException) return REFUSED;
    throw error;
  }
}
