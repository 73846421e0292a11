import { resolve } from "node:path";
import type { Reader } from "../reading/reader";
import { unlessUnsupported } from "../reading/unsupported";
import type { RecipeData } from "../store/recipe-data";
import { words } from "../syntax/words";
import type { RecipeOptions, MetadataStore, RecipeWarning } from "../api/types";

const ADVICE =
  " It may be what sets the sources, so SRC_URI may be incomplete: use openLayers with the layer that has it.";

/** Only a recipe that has been read to its end shows whether a missing class matters. */
export function completeWarnings(d: RecipeData): RecipeData {
  const isAboutClass = ({ code }: RecipeWarning): boolean => code === "CLASS_NOT_FOUND";
  if (d.warnings.some(isAboutClass) && looksIncomplete(d)) {
    const warnings = d.warnings.map((is) => (isAboutClass(is) ? { ...is, message: is.message + ADVICE } : is));
    d.parsed = { ...d.parsed, warnings };
  }
  return d;
}

/** `bitbake.conf` passes over a machine or a distribution that no layer has, and the recipes then lack its sources. */
export function missingConfFiles(reader: Reader): RecipeWarning[] {
  // Without OpenEmbedded's sanity check, the name may be a mere override, unless the layers keep such files.
  const expectsFileIn = (folder: string): boolean =>
    reader.files.find("conf/sanity.conf", reader.bbpath()) !== undefined ||
    reader.bbpath().some((layer) => reader.files.disk.isFolder(resolve(reader.files.workingFolder, layer, folder)));
  return ["MACHINE", "DISTRO"].flatMap((variable) => {
    const name = unlessUnsupported(() => reader.d.getVar(variable));
    const folder = `conf/${variable.toLowerCase()}`;
    const file = `${folder}/${name}.conf`;
    if (!name || name === "nodistro" || reader.files.find(file, reader.bbpath()) || !expectsFileIn(folder)) return [];
    const message =
      `${variable} is "${name}", but no layer has ${file}, so the sources may not be those of your build. ` +
      "Check the spelling, or add the layer that has it.";
    return [{ code: `${variable}_NOT_FOUND`, message, file: "", line: 0 }];
  });
}

export function danglingAppend(file: string): RecipeWarning {
  const message =
    "No recipe matches this bbappend, so what it adds is left out, and BitBake stops at it. " +
    "Rename it to the recipe's version, or add the layer that has the recipe.";
  return { code: "APPEND_WITHOUT_RECIPE", message, file, line: 0 };
}

export function reportWarnings(d: MetadataStore, { onWarning }: RecipeOptions): MetadataStore {
  for (const warning of d.warnings) onWarning?.(warning);
  return d;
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
