import type { ModuleDefinition } from "../modules/modules";
import { asText } from "../operations/conversions";
import { Dict, type Entry, List } from "../values/containers";
import type { Run, Value } from "../values/core";
import { builtInException, failure } from "../values/exceptions";
import { Native } from "../values/functions";
import { builtInType, Bytes, Float } from "../values/types";
import { Unsure } from "../values/unknown";
import { JSON_MODULE } from "./python/text";

// A class may load the same large file for every recipe, and look at little of it. So a text is parsed once, to a tree
// that never changes, and each dict is made from that when it is first gone through or changed.

type Tree = null | boolean | number | string | Float | Tree[] | Map<string, Tree>;

const JSON_ERROR = builtInType("JSONDecodeError", builtInException("ValueError"));
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[-+.\w]+/g;
const MOST_CACHED = 8;

/** `JSON.parse` checks the text, but forgets the order of some keys, and which numbers are floats. */
function parse(text: string): Tree {
  try {
    JSON.parse(text);
  } catch {
    throw /NaN|Infinity/.test(text)
      ? new Unsure("this JSON is not evaluated")
      : failure(JSON_ERROR, "the text is not JSON");
  }
  const tokens = text.matchAll(TOKEN);
  const read = (): Tree | undefined => {
    const token = tokens.next().value?.[0] ?? "]";
    if (token === "]" || token === "}") return undefined;
    if (token === "[") {
      const items: Tree[] = [];
      for (let item = read(); item !== undefined; item = read()) items.push(item);
      return items;
    }
    if (token === "{") {
      const members = new Map<string, Tree>();
      for (let key = read(); typeof key === "string"; key = read()) members.set(key, read() ?? null);
      return members;
    }
    const value = JSON.parse(token) as string | number | boolean | null;
    if (typeof value === "string" && value.startsWith("\0")) throw new Unsure("this JSON is not evaluated");
    if (typeof value !== "number") return value;
    if (/[.e]/i.test(token)) return new Float(value);
    if (!Number.isSafeInteger(value)) throw new Unsure("so large a number is not evaluated");
    return value + 0;
  };
  return read() ?? null;
}

/** All of a value counts as made at one time, however late a part of it is. */
function valueOf(tree: Tree, createdAt?: number): Value {
  if (!(tree instanceof Map || Array.isArray(tree))) return tree;
  const value = tree instanceof Map ? new JsonObject(tree) : new List([]);
  value.createdAt = createdAt ?? value.createdAt;
  if (value instanceof List) value.items = (tree as Tree[]).map((item) => valueOf(item, value.createdAt));
  return value;
}

class JsonObject extends Dict {
  constructor(private members: ReadonlyMap<string, Tree> | undefined) {
    super();
  }

  override get(key: Value, run: Run): Value | undefined {
    const found = typeof key === "string" ? this.members?.get(key) : undefined;
    return typeof found === "string" ? found : super.get(key, run);
  }

  protected override firstEntries(): Map<unknown, Entry> {
    const entries = new Map<unknown, Entry>();
    for (const [key, tree] of this.members ?? []) entries.set(key, [key, valueOf(tree, this.createdAt)]);
    this.members = undefined;
    return entries;
  }
}

const quote = new Native("text", ([text], run) => {
  run.budget.spendOnItems(asText(text).length);
  const escape = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(asText(text)).replace(/[\x80-\uffff]/g, escape);
});

export function jsonModule(): ModuleDefinition {
  const trees = new Map<string, Tree>();
  const loads = new Native("s", ([given], run) => {
    const text = given instanceof Bytes ? Buffer.from(given.latin1, "latin1").toString() : asText(given);
    run.budget.spend(20 + (text.length >> 2));
    const tree = trees.get(text) ?? parse(text);
    if (trees.size >= MOST_CACHED) trees.clear();
    trees.set(text, tree);
    return valueOf(tree);
  });
  return { members: { _loads: loads, JSONDecodeError: JSON_ERROR, _quote: quote }, python: JSON_MODULE };
}
