import { isAbsolute, resolve } from "node:path";
import { ParameterError } from "@bb-fetch2/errors";
import { Disk } from "@bb-fetch2/python";
import { INTERNALS } from "../api/internals";
import type { Internals } from "../api/internals";
import { excerptsFor } from "../excerpt/excerpts";
import { ParsedRecipe } from "../reading/recipe-file";
import { words } from "../syntax/words";
import type { MetadataStore, OpenedLayers, RecipeFile, RecipeOptions, RecipeSelector, Variables } from "../api/types";
import { Catalog } from "./catalog";
import { ConfigurationReader } from "./configuration";
import type { LayersConfiguration, RecordedConfiguration } from "./configuration";
import { environmentOf } from "./environment";
import { absoluteTexts, textsOfPipes } from "./texts";
import { completeWarnings, danglingAppend, reportWarnings } from "./warnings";

export function readLayers(
  { buildFolder, dirs = [] }: { readonly buildFolder?: string | undefined; readonly dirs?: readonly string[] },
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
  const named = { buildFolder: buildFolder && absolute(buildFolder), dirs: dirs.map((dir) => resolve(dir)) };
  const confFiles = given.confFiles?.map((file) => resolve(file)) ?? [];
  const ownTexts = absoluteTexts(given.texts);
  const texts = { ...textsOfPipes(confFiles.filter((file) => !(file in ownTexts))), ...ownTexts };
  const options = { ...given, confFiles, texts, env: environmentOf(given, buildFolder !== undefined) };
  const disk = new Disk(texts);
  // BitBake's TOPDIR holds no symbolic link, which decides where ${TOPDIR}/../meta is.
  const setup = { ...named, buildFolder: named.buildFolder && disk.realPath(named.buildFolder) };
  const reader = new ConfigurationReader(disk, setup, vars, options);
  const open = (multiconfig?: string): RecordedConfiguration & { catalog: Catalog } => {
    const configuration = reader.read(multiconfig);
    const catalog = new Catalog(configuration);
    const warnings = [...configuration.warnings, ...catalog.danglingAppends().map(danglingAppend)];
    for (const warning of warnings) options.onWarning?.(warning);
    return { ...configuration, warnings, catalog };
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

  const shifted = new Map<typeof main, LayersConfiguration>();
  function atOtherTime(multiconfig: string | undefined): LayersConfiguration {
    const real = configurationOf(multiconfig);
    const read = (): LayersConfiguration => reader.readAtOtherTime(real === main ? undefined : multiconfig);
    // Its inputs are those of the real one, and no recipe's.
    const other = shifted.get(real) ?? disk.recorder.recording(new Set(), read);
    shifted.set(real, other);
    return other;
  }

  function readFile(path: string, multiconfig: string | undefined, isAtOtherTime = false): RecipeFile {
    const configuration = configurationOf(multiconfig);
    const { catalog } = configuration;
    const place = {
      appends: catalog.appendsOf(path),
      layer: catalog.layerOf(path)?.name ?? "",
      multiconfig: configuration === main ? undefined : multiconfig,
    };
    const start = isAtOtherTime ? atOtherTime(multiconfig) : configuration;
    const recipe = new ParsedRecipe(start, path, place, { allowMissingClasses: options.allowMissingClasses });
    return {
      path,
      variants: () => recipe.variants(),
      load: (variant) => completeWarnings(recipe.load(variant)),
    };
  }

  const loadNow = (path: string, { variant, multiconfig }: RecipeSelector = {}): MetadataStore =>
    reportWarnings(readFile(resolve(path), multiconfig).load(variant), options);

  const { functions = {}, editText, ...rest } = options;
  const plain = { ...rest, onWarning: undefined };
  const internals: Internals = {
    opening: editText || Object.keys(functions).length > 0 ? undefined : { ...named, vars, options: plain },
    keepsHistory: options.history ?? false,
    recorder: disk.recorder,
    excerpts: excerptsFor((multiconfig) => configurationOf(multiconfig).d, loadNow),
    confirms: (input) =>
      ["variable", "day", "time", "state"].includes(input.kind)
        ? (main.d.outside?.confirms(input) ?? false)
        : disk.confirms(input),
    configurationOf,
    placeOf(path, multiconfig) {
      const { catalog } = configurationOf(multiconfig);
      return [catalog.layerOf(path)?.name, main.catalog.layerOf(path)?.priority, ...catalog.appendsOf(path)].join("\0");
    },
    readFile,
  };

  return {
    ...{ [INTERNALS]: internals },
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
    reopen: (more = {}) =>
      promised(() =>
        readLayers(
          { ...named, dirs: [...named.dirs, ...(more.layers ?? [])] },
          { ...vars, ...more.vars },
          {
            ...options,
            assignments: (options.assignments ?? []).filter(({ name }) => !Object.hasOwn(more.vars ?? {}, name)),
            confFiles: [...confFiles, ...(more.confFiles ?? [])],
            texts: { ...texts, ...more.texts },
            history: more.history ?? options.history ?? false,
          },
        ),
      ),
  };
}

/** A `..` stays, since it may follow a link. */
function absolute(path: string): string {
  return isAbsolute(path) ? path : `${process.cwd()}/${path}`;
}

/** What the work throws becomes a rejection. */
function promised<Result>(work: () => Result): Promise<Result> {
  return Promise.resolve().then(work);
}
