import type { DataStore } from "@bb-fetch2/datastore";

/** A recipe's own text, or what it adds before and after the configuration's, which is never repeated. */
export type Kept = string | readonly [before: string, after: string];

export type KeptFlag = string | readonly [written: string, expanded: string];

/** What was read of one variant of a recipe. It is plain JSON. */
export interface Excerpt {
  /** The keys, one on each line, whose values are the configuration's, or unset as they are there. */
  readonly configured: string;
  /** By name, or by `name[flag]`. `null` is not set. */
  readonly values: Readonly<Record<string, Kept | null>>;
  /** All flags of some variables. `null` is the configuration's, where none of them needs expanding. */
  readonly flags: Readonly<Record<string, Readonly<Record<string, KeptFlag>> | null>>;
  /** The variables on which nothing else here depends. */
  readonly writable: readonly string[];
}

/** The variable of a key, which is a name or `name[flag]`. */
export function variableOf(key: string): string {
  return key.endsWith("]") ? key.slice(0, key.indexOf("[")) : key;
}

export function valueIn(d: DataStore, key: string): string | undefined {
  const name = variableOf(key);
  return name === key ? d.getVar(key) : d.getVarFlag(name, key.slice(name.length + 1, -1));
}
