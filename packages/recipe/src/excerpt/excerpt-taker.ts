import { BBFetchException, redact } from "@bb-fetch2/errors";
import type { Wanted } from "../api/excerpts";
import type { RecipeData } from "../store/recipe-data";
import { valueIn, variableOf } from "./excerpt";
import type { Excerpt, Kept } from "./excerpt";

const REFUSED = Symbol("refused");
const SECRET_NAME = /TOKEN|SECRET|PASS|PSWD|KEY|CREDENTIAL|AUTH(?!OR)/i;
/** Shorter values, such as `1`, are in every text. */
const SHORTEST_SECRET = 4;
const LOGIN = /:\/\/(?!git@)[^\s/;]+@|;user=/;

/** Takes excerpts of the recipes of one configuration. Others may read them, so what could be a secret is left out. */
export class ExcerptTaker {
  /** Texts that no kept value may hold. */
  readonly #forbidden: readonly string[];

  constructor(private readonly configuration: RecipeData) {
    const names = [...configuration.keys((name) => SECRET_NAME.test(name)), "TIME"];
    const ofEnvironment = Object.entries(configuration.parsed.environment).filter(([name]) => SECRET_NAME.test(name));
    this.#forbidden = [...names.map((name) => this.#configured(name)), ...ofEnvironment.map(([, value]) => value)]
      .filter((value) => typeof value === "string")
      .filter(({ length }) => length >= SHORTEST_SECRET);
  }

  take(d: RecipeData, wanted: Wanted): Excerpt | undefined {
    if (d.warnings.length > 0) return undefined;
    const configured: string[] = [];
    const values: [string, Kept | null][] = [];
    for (const name of wanted.values) {
      const value = unlessRefused(() => valueIn(d, name));
      if (value === REFUSED || name.includes("\n")) continue;
      const shared = this.#configured(name);
      const kept = value === shared ? undefined : value === undefined ? null : this.#kept(value, shared);
      if (value === shared) configured.push(name);
      else if (kept !== undefined) values.push([name, kept]);
    }
    const flags = wanted.flagsOf.flatMap((name) => {
      const kept = unlessRefused(() => checksumsIn(d, name));
      return kept === REFUSED ? [] : [[name, kept] as const];
    });
    const read = [...wanted.values.map(variableOf), ...wanted.flagsOf];
    if (d.interpreter.clockReads !== d.parsed.earlierClockReads || d.mayAffect("TIME", read)) return undefined;
    return {
      configured: configured.join("\n"),
      values: Object.fromEntries(values),
      flags: Object.fromEntries(flags),
      writable: wanted.writable.filter((name) => !d.mayAffect(name, read)),
    };
  }

  #configured(name: string): string | undefined | typeof REFUSED {
    return unlessRefused(() => valueIn(this.configuration, name));
  }

  #kept(value: string, shared: string | undefined | typeof REFUSED): Kept | undefined {
    const at = typeof shared === "string" && shared.includes("://") ? value.indexOf(shared) : -1;
    if (at < 0 || typeof shared !== "string") return this.#isHarmless(value) ? value : undefined;
    const added = [value.slice(0, at), value.slice(at + shared.length)] as const;
    // What goes on with a word of the configuration's could be the rest of a password.
    const standsApart = /\s$/.test(` ${added[0]}`) || /^\s/.test(shared);
    const endsApart = /^\s/.test(`${added[1]} `) || /\s$/.test(shared);
    return standsApart && endsApart && this.#isHarmless(added.join(" ")) ? added : undefined;
  }

  #isHarmless(text: string): boolean {
    const mayHoldUrl = /[;?&@]/.test(text);
    if (mayHoldUrl && (LOGIN.test(text) || redact(text) !== text)) return false;
    return !this.#forbidden.some((secret) => text.includes(secret));
  }
}

/** No other flag is known to be no secret. */
function checksumsIn(d: RecipeData, name: string): Excerpt["flags"][string] {
  const keptOf = (flag: string): string | false => {
    const value = flag.endsWith("sum") ? d.getVarFlag(name, flag) : undefined;
    return value !== undefined && /^\w*$/.test(value) && value;
  };
  return Object.fromEntries(Object.keys(d.getVarFlags(name)).map((flag) => [flag, keptOf(flag)]));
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
