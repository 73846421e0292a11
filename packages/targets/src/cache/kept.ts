import type { Input } from "@bb-fetch2/python";
import type { Summary } from "../summary/summary";

/** JSON, as text or as the bytes of a cache file. */
export type Json = string | Buffer;

/** A summary in parts, since most of it is needed only of the few recipes that a target leads to. */
export type PackedSummary = readonly [rest: Json, runtimeDepends: Json, tasks: Json, excerpt: Json];

/** What reading one recipe file gave, and what that rests on. */
export interface KeptFile {
  readonly path: string;
  /** Its appends and its layer. */
  readonly place: string;
  readonly inputs: readonly Input[];
  readonly variants: readonly PackedSummary[];
}

/** All that is kept of the recipes of one configuration. */
export interface Kept {
  /** A hash of all that decides the configuration. */
  readonly key: string;
  /** What every file may rest on, such as the layers' Python modules. */
  readonly common: readonly Input[];
  readonly files: readonly KeptFile[];
}

export function pack({ runtimeDepends, tasks, ...rest }: Summary, excerpt = ""): PackedSummary {
  return [JSON.stringify(rest), JSON.stringify(runtimeDepends), JSON.stringify(tasks), excerpt];
}

/** Gives a function that unpacks summaries. Those that have the same tasks share them. */
export function unpacker(): (packed: PackedSummary) => Summary {
  const parsed = new Map<Json, unknown>();
  function parse<Value>(json: Json): Value {
    if (!parsed.has(json)) parsed.set(json, JSON.parse(json.toString()));
    return parsed.get(json) as Value;
  }
  return ([rest, runtimeDepends, tasks, excerpt]) => {
    const lazily = (get: () => unknown): PropertyDescriptor => ({ get, enumerable: true });
    return Object.defineProperties(JSON.parse(rest.toString()) as Summary, {
      runtimeDepends: lazily(() => parse(runtimeDepends)),
      tasks: lazily(() => parse(tasks)),
      excerpt: lazily(() => excerpt.toString() || undefined),
    });
  };
}
