import { basename, relative } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { messageOf, ParameterError } from "@bb-fetch2/errors";
import { escapePythonRegex, PythonRegex } from "@bb-fetch2/python-regex";
import { pathWords, words } from "../syntax/words";
import type { LayerInfo } from "../api/types";
import type { LayersConfiguration } from "./configuration";
import { Globber } from "./glob";

interface Append {
  readonly path: string;
  /** Its name, up to the `%` if it is wild. */
  readonly start: string;
  readonly isWild: boolean;
}

/** The recipes and appends that `BBFILES` names, and the layer of each. */
export class Catalog {
  readonly layers: readonly LayerInfo[];
  /** A pattern comes before those that it starts with, so that a layer inside another is found first. */
  readonly #patterns: readonly { readonly layer: LayerInfo; readonly pattern: PythonRegex }[];
  /** BitBake matches its patterns against `${LAYERDIR}/../app/app.bb` as it is written. */
  readonly #asWritten = new Map<string, string>();
  readonly #layerAt = new Map<string, LayerInfo | undefined>();
  readonly #recipes: readonly string[];
  /** From the lowest priority to the highest, which is the order in which they apply. */
  readonly #appends: readonly Append[];

  constructor({ d, files, layers }: LayersConfiguration) {
    const { folders } = d.parsed;
    const names = words(d.getVar("BBFILE_COLLECTIONS"));
    this.layers = [...new Set(names)].map((name) => ({
      name,
      path: layers.get(name) ?? files.workingFolder,
      priority: priorityOf(d, name, names),
    }));
    this.#patterns = this.layers
      .flatMap((layer) => {
        const variable = `BBFILE_PATTERN_${layer.name}`;
        const text = d.getVar(variable);
        return text ? [{ layer, text, pattern: regexOf(variable, text, folders) }] : [];
      })
      .sort((a, b) => Number(a.text < b.text) - Number(a.text > b.text));

    const globber = new Globber(files.disk, files.workingFolder, folders);
    const patterns = pathWords(d.getVar("BBFILES"), folders).sort((a, b) => this.#priority(a) - this.#priority(b));
    const masks = pathWords(d.getVar("BBMASK"), folders).map((mask) =>
      regexOf("BBMASK", mask.replace(/^\|/, ""), folders),
    );
    const glob = (pattern: string): string[] => {
      const paths = globber.glob(pattern);
      const [upwards] = /^\/[^*?[]*\/\.\.(?=\/)/.exec(pattern) ?? [];
      if (upwards) for (const path of paths) this.#asWritten.set(path, `${upwards}/${relative(upwards, path)}`);
      return paths;
    };
    const isMasked = (path: string): boolean => masks.some((mask) => mask.search(this.#asWritten.get(path) ?? path));
    const found = [...new Set(patterns.flatMap(glob))].filter((path) => !isMasked(path));
    this.#recipes = found.filter((path) => path.endsWith(".bb"));
    this.#appends = found
      .filter((path) => path.endsWith(".bbappend"))
      .map((path) => {
        const [start = "", ...wild] = basename(path, ".bbappend").split("%");
        return { path, start, isWild: wild.length > 0 };
      });
  }

  recipes(overlayed = false): string[] {
    if (overlayed) return [...this.#recipes];
    const top = new Map<string, number>();
    for (const path of this.#recipes) {
      top.set(basename(path), Math.max(this.#priority(path), top.get(basename(path)) ?? -Infinity));
    }
    return this.#recipes.filter((path) => this.#priority(path) === top.get(basename(path)));
  }

  layerOf(path: string): LayerInfo | undefined {
    const written = this.#asWritten.get(path) ?? path;
    if (!this.#layerAt.has(written))
      this.#layerAt.set(written, this.#patterns.find(({ pattern }) => pattern.match(written))?.layer);
    return this.#layerAt.get(written);
  }

  appendsOf(recipe: string): string[] {
    const name = basename(recipe);
    return this.#appends.filter((append) => appliesTo(append, name)).map(({ path }) => path);
  }

  /** The appends that apply to no recipe. */
  danglingAppends(): string[] {
    const names = this.#appends.length > 0 ? this.#recipes.map((path) => basename(path)) : [];
    return this.#appends.filter((append) => !names.some((name) => appliesTo(append, name))).map(({ path }) => path);
  }

  #priority(path: string): number {
    return this.layerOf(path)?.priority ?? 0;
  }
}

/** BitBake matches a wildcard against the whole file name, so `app_1.%` also applies to `app_1.bb`. */
function appliesTo({ start, isWild }: Append, fileName: string): boolean {
  return fileName.startsWith(start) && (isWild || fileName.slice(start.length).replace(/\.bb$/, "") === "");
}

/** A layer that states no priority ranks above those that it depends on or recommends, or else just above the lowest. */
function priorityOf(d: DataStore, name: string, names: readonly string[], above: readonly string[] = []): number {
  const stated = (layer: string): number => parseInt(d.getVar(`BBFILE_PRIORITY_${layer}`) ?? "");
  if (stated(name)) return stated(name);
  const wanted = ["LAYERDEPENDS", "LAYERRECOMMENDS"].flatMap((kind) =>
    words(d.getVar(`${kind}_${name}`)?.replace(/\([^)]*\)/g, " ")),
  );
  const below = wanted.filter((layer) => names.includes(layer) && layer !== name && !above.includes(layer));
  const all = names.map(stated).filter(Boolean);
  const lowest = all.length > 0 ? Math.min(...all) : 0;
  return 1 + Math.max(lowest, ...below.map((layer) => priorityOf(d, layer, names, [...above, name])));
}

/** Layers write `^${LAYERDIR}/`, and mean the folder as it is, even if its name has a `+` or a bracket. */
function regexOf(variable: string, pattern: string, folders: readonly string[]): PythonRegex {
  const [folder] = folders.filter((path) => pattern.includes(path)).sort((a, b) => b.length - a.length);
  try {
    return new PythonRegex(folder ? pattern.split(folder).join(escapePythonRegex(folder)) : pattern);
  } catch (cause) {
    throw new ParameterError(`${variable} holds "${pattern}", which is not a regular expression: ${messageOf(cause)}`);
  }
}
