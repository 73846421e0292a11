import { dirname, join, resolve } from "node:path";
import { ParameterError } from "@bb-fetch2/errors";
import type { Position } from "../errors";
import { finalize, unlessUnsupported } from "../finalize";
import { words } from "../syntax/words";
import { Reader } from "../reader";
import type { ReaderOptions } from "../reader";
import type { RecipeData } from "../recipe-data";
import { Files, isFile } from "../syntax/files";
import type { Layers, RecipeOptions, RecipeStore, Variables } from "../types";
import { Catalog } from "./catalog";
import { readConfiguration } from "./configuration";
import type { Setup } from "./configuration";

export function readLayers(setup: Setup, vars: Variables, options: RecipeOptions): Layers {
  if ("dirs" in setup && !Array.isArray(setup.dirs)) {
    throw new ParameterError("The layers must be an array of folders.", { hint: "Write [dir] for one." });
  }
  const files = new Files();
  const base = readConfiguration(setup, files, vars, options);
  const catalog = new Catalog(base);
  return {
    recipes: () => [...catalog.recipes],
    configuration: () => base.createCopy(),
    loadRecipe: (given) =>
      Promise.resolve().then(() => {
        const [path, d] = [resolve(given), base.createCopy()];
        d.setVar("FILE_LAYERNAME", catalog.layerOf(path) ?? "");
        readRecipe(d, files, [path, ...catalog.appendsOf(path)]);
        return reported(d, options);
      }),
  };
}

export function readAlone(given: string, vars: Variables, options: RecipeOptions): RecipeStore {
  const [path, files] = [resolve(given), new Files()];
  const missing: (Position & { name: string })[] = [];
  const onMissingClass = (name: string, at: Position): void =>
    void missing.push({ name, file: at.file, line: at.line });
  const d = readConfiguration({ dirs: [] }, files, vars, options, onMissingClass);
  readRecipe(d, files, [path], { onMissingClass, lastFolder: layerAround(path) });

  const advice = looksIncomplete(d)
    ? " It may be what sets the sources, so SRC_URI may be incomplete: use openLayers."
    : "";
  for (const { name, ...at } of missing) {
    d.add("warnings", {
      code: "CLASS_NOT_FOUND",
      message: `The class ${name} was not found, and is left out.${advice}`,
      ...at,
    });
  }
  return reported(d, options);
}

function readRecipe(
  d: RecipeData,
  files: Files,
  paths: [string, ...string[]],
  options: Partial<ReaderOptions> = {},
): void {
  const reader = new Reader(d, files, { classFolder: "classes-recipe", ...options });
  const { handlers } = d.parsed;
  d.setVar("FILE", paths[0]);
  for (const path of paths) reader.read(path);
  finalize(reader, handlers);
}

function reported(d: RecipeData, { onWarning }: RecipeOptions): RecipeData {
  for (const warning of d.warnings) onWarning?.(warning);
  return d;
}

/** Recipes require files by their path within the layer. */
function layerAround(path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  return isFile(join(folder, "conf/layer.conf")) ? folder : layerAround(folder);
}

/** Whether the recipe seems to count on something else for a source: it has none but patches, or pins one that it lacks. */
function looksIncomplete(d: RecipeData): boolean {
  const complete = unlessUnsupported(() => {
    const urls = words(d.getVar("SRC_URI"));
    const pinsRemote =
      d.getVar("SRCREV") !== "INVALID" || Object.keys(d.getVarFlags("SRC_URI")).some((flag) => flag.endsWith("sum"));
    const isSource = (url: string): boolean =>
      !url.startsWith("file:") || (!pinsRemote && !/\.(patch|diff)(;|$)/.test(url));
    return urls.some(isSource) && !urls.some((url) => url.includes("${"));
  });
  return !complete;
}
