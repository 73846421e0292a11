import { readdirSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { PythonRegex } from "@bb-fetch2/conventions";
import type { DataStore } from "@bb-fetch2/datastore";
import { messageOf, ParameterError } from "@bb-fetch2/errors";
import { words } from "../syntax/words";

interface Collection {
  readonly name: string;
  readonly pattern: PythonRegex;
  readonly priority: number;
}

/** The recipes and appends that `BBFILES` names, and the layer of each. */
export class Catalog {
  readonly recipes: readonly string[];
  /** From the lowest priority to the highest, which is the order in which they apply. */
  readonly #appends: readonly string[];
  /** The most specific pattern comes first, for a layer that is inside another. */
  readonly #collections: readonly Collection[];

  constructor(d: DataStore) {
    const names = words(d.getVar("BBFILE_COLLECTIONS"));
    this.#collections = names
      .flatMap((name) => {
        const pattern = d.getVar(`BBFILE_PATTERN_${name}`);
        return pattern
          ? [{ name, pattern: regexOf(`BBFILE_PATTERN_${name}`, pattern), priority: priorityOf(d, name, names) }]
          : [];
      })
      .sort((a, b) => b.pattern.pattern.length - a.pattern.pattern.length);

    const dynamic = words(d.getVar("BBFILES_DYNAMIC")).flatMap((entry) => {
      const [, not, layer = "", pattern = ""] = /^(!?)([^:]*):(.*)$/.exec(entry) ?? [];
      return pattern && names.includes(layer) === !not ? [pattern] : [];
    });
    const priority = (path: string): number => this.#collectionOf(path)?.priority ?? 0;
    const patterns = [...words(d.getVar("BBFILES")), ...dynamic].sort((a, b) => priority(a) - priority(b));
    const masks = words(d.getVar("BBMASK")).map((mask) => regexOf("BBMASK", mask.replace(/^\|/, "")));
    const found = [...new Set(patterns.flatMap(glob))].filter((path) => !masks.some((mask) => mask.search(path)));

    const all = found.filter((path) => path.endsWith(".bb"));
    const top = new Map(all.map((path) => [basename(path), priority(path)]));
    this.recipes = all.filter((path) => priority(path) >= (top.get(basename(path)) ?? 0));
    this.#appends = found.filter((path) => path.endsWith(".bbappend"));
  }

  layerOf(path: string): string | undefined {
    return this.#collectionOf(path)?.name;
  }

  appendsOf(recipe: string): string[] {
    const name = basename(recipe, ".bb");
    return this.#appends.filter((path) => {
      const [start = "", ...wild] = basename(path, ".bbappend").split("%");
      return wild.length > 0 ? name.startsWith(start) : name === start;
    });
  }

  #collectionOf(path: string): Collection | undefined {
    return this.#collections.find(({ pattern }) => pattern.match(path));
  }
}

/** A layer that states no priority ranks above those that it depends on, or else just above the lowest. */
function priorityOf(d: DataStore, name: string, names: readonly string[]): number {
  const stated = (layer: string): number => parseInt(d.getVar(`BBFILE_PRIORITY_${layer}`) ?? "");
  if (!Number.isNaN(stated(name))) return stated(name);
  const others = names.filter((other) => other !== name);
  const below = words(d.getVar(`LAYERDEPENDS_${name}`)).filter((layer) => others.includes(layer));
  const lowest =
    names
      .map(stated)
      .filter(Number.isFinite)
      .sort((a, b) => a - b)[0] ?? 0;
  return 1 + Math.max(lowest, ...below.map((layer) => priorityOf(d, layer, others)));
}

function regexOf(variable: string, pattern: string): PythonRegex {
  try {
    return new PythonRegex(pattern);
  } catch (cause) {
    throw new ParameterError(`${variable} holds "${pattern}", which is no regular expression: ${messageOf(cause)}`);
  }
}

/** The sorted paths that a pattern with `*`, `?` and `[…]` matches. A folder stands for all that is in it. */
function glob(pattern: string): string[] {
  if (statSync(pattern, { throwIfNoEntry: false })?.isDirectory()) {
    return readdirSync(pattern, { recursive: true, encoding: "utf8" })
      .map((name) => resolve(pattern, name))
      .sort();
  }
  let paths = ["/"];
  const parts = resolve(pattern).split("/").filter(Boolean);
  for (const [index, part] of parts.entries()) {
    const source = part
      .replace(/[.+^${}()|\\]/g, "\\$&")
      .replaceAll("*", ".*")
      .replaceAll("?", ".")
      .replaceAll("[!", "[^");
    const wanted = /[*?[]/.test(part) || index === parts.length - 1 ? new RegExp(`^(?!\\.)${source}$`) : undefined;
    paths = paths.flatMap((folder) =>
      (wanted ? namesIn(folder).filter((name) => wanted.test(name)) : [part]).map((name) => join(folder, name)),
    );
  }
  return paths.sort();
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
