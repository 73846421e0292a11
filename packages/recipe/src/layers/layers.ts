import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { ParameterError } from "@bb-fetch2/errors";
import { EXCERPTS } from "../api/excerpts";
import { excerptsFor } from "../excerpt/excerpts";
import { ParsedRecipe } from "../reading/recipe-file";
import { words } from "../syntax/words";
import type { MetadataStore, OpenedLayers, RecipeFile, RecipeOptions, RecipeSelector, Variables } from "../api/types";
import { Catalog } from "./catalog";
import { ConfigurationReader } from "./configuration";
import type { LayersConfiguration } from "./configuration";
import { completeWarnings, reportWarnings } from "./warnings";

export function readLayers(
  { buildFolder, dirs = [] }: { readonly buildFolder?: string; readonly dirs?: readonly string[] },
  vars: Variables,
  given: RecipeOptions,
): OpenedLayers {
  if (typeof dirs === "string") {
    throw new ParameterError("The layers must be an array of folders.", { hint: "Write [dir] for one." });
  }
  if (buildFolder === "") {
    throw new ParameterError("The name of the build folder is empty.", { hint: 'Write "." for the current folder.' });
  }
  // Multiconfigs are read on first use, when the program may be in another folder.
  const setup = { buildFolder: buildFolder && realFolder(buildFolder), dirs: dirs.map((dir) => resolve(dir)) };
  const options = { ...given, confFiles: given.confFiles?.map((file) => resolve(file)) ?? [] };
  const reader = new ConfigurationReader(setup, vars, options);
  const open = (multiconfig?: string): LayersConfiguration & { catalog: Catalog } => {
    const configuration = reader.read(multiconfig);
    for (const warning of configuration.warnings) options.onWarning?.(warning);
    return { ...configuration, catalog: new Catalog(configuration) };
  };
  const main = open();
  const multiconfigs = [...new Set(words(main.d.getVar("BBMULTICONFIG")))];
  const others = new Map<string, typeof main>();
  const releaseWarning = reader.chosen?.warning;
  if (releaseWarning) options.onWarning?.(releaseWarning);

  function configurationOf(name: string | undefined): typeof main {
    if (name && multiconfigs.includes(name)) {
      const other = others.get(name) ?? open(name);
      others.set(name, other);
      return other;
    }
    if (!name || name === "default") return main;
    throw new ParameterError(`The build has no multiconfig "${name}".`, {
      code: "NOT_FOUND",
      hint: multiconfigs.length > 0 ? `BBMULTICONFIG has: ${multiconfigs.join(", ")}.` : "BBMULTICONFIG is empty.",
    });
  }

  function readFile(path: string, multiconfig: string | undefined): RecipeFile {
    const configuration = configurationOf(multiconfig);
    const { catalog } = configuration;
    const place = {
      appends: catalog.appendsOf(path),
      layer: catalog.layerOf(path)?.name ?? "",
      multiconfig: configuration === main ? undefined : multiconfig,
    };
    const recipe = new ParsedRecipe(configuration, path, place, { allowMissingClasses: options.allowMissingClasses });
    return {
      path,
      variants: () => recipe.variants(),
      load: (variant) => completeWarnings(recipe.load(variant)),
    };
  }

  const loadNow = (path: string, { variant, multiconfig }: RecipeSelector = {}): MetadataStore =>
    reportWarnings(readFile(resolve(path), multiconfig).load(variant), options);

  return {
    // An excerpt has no history.
    ...(!options.history && { [EXCERPTS]: excerptsFor((multiconfig) => configurationOf(multiconfig).d, loadNow) }),
    release: reader.chosen?.release.name,
    layers: main.catalog.layers,
    multiconfigs: () => [...multiconfigs],
    recipes: (which) => configurationOf(which?.multiconfig).catalog.recipes(which?.overlayed),
    layerOf: (path) => main.catalog.layerOf(resolve(path)),
    configuration(which) {
      const { d: original, warnings } = configurationOf(which?.multiconfig);
      const d = original.createCopy();
      d.writtenBy("program");
      if (releaseWarning) d.add("warnings", releaseWarning);
      for (const warning of warnings) d.add("warnings", warning);
      return d;
    },
    readRecipeFile: (path, { multiconfig } = {}) => promised(() => readFile(resolve(path), multiconfig)),
    loadRecipe: (path, selector) => promised(() => loadNow(path, selector ?? {})),
    reopen: ({ confFiles = [], layers = [] } = {}) =>
      promised(() =>
        readLayers({ ...setup, dirs: [...setup.dirs, ...layers] }, vars, {
          ...options,
          confFiles: [...options.confFiles, ...confFiles],
        }),
      ),
  };
}

/** BitBake's `TOPDIR` holds no symbolic link, which decides where `${TOPDIR}/../meta` is. */
function realFolder(path: string): string {
  return existsSync(path) ? realpathSync(path) : resolve(path);
}

/** What the work throws becomes a rejection. */
function promised<Result>(work: () => Result): Promise<Result> {
  return Promise.resolve().then(work);
}
