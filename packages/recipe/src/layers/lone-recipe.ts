import { dirname, resolve } from "node:path";
import { Disk } from "@bb-fetch2/python";
import { ParsedRecipe } from "../reading/recipe-file";
import type { RecipeOptions, MetadataStore, Variables } from "../api/types";
import { ConfigurationReader } from "./configuration";
import { layerConfOf } from "./layer-confs";
import { absoluteTexts } from "./texts";
import { completeWarnings, reportWarnings } from "./warnings";

/** Reads a recipe with no layers, on the built-in defaults. */
export function readAlone(given: string, vars: Variables, options: RecipeOptions): MetadataStore {
  const path = resolve(given);
  const { allowMissingClasses = true } = options;
  const disk = new Disk(absoluteTexts(options.texts));
  const reader = new ConfigurationReader(disk, { buildFolder: undefined, dirs: [] }, vars, {
    ...options,
    allowMissingClasses,
  });
  const lastFolder = layerAround(disk, path);
  const d = new ParsedRecipe(reader.read(), path, { appends: [] }, { allowMissingClasses, lastFolder }).load();
  if (reader.chosen?.warning) d.add("warnings", reader.chosen.warning);
  return reportWarnings(completeWarnings(d), options);
}

/** Recipes require files by their path within the layer. */
function layerAround(disk: Disk, path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  return disk.isFile(layerConfOf(folder)) ? folder : layerAround(disk, folder);
}
