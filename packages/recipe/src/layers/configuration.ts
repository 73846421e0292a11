import { resolve } from "node:path";
import { Interpreter } from "../python/interpreter";
import { fire, registerHandlers } from "../reading/events";
import { Reader } from "../reading/reader";
import type { Configuration } from "../reading/recipe-file";
import { RecipeData } from "../store/recipe-data";
import { Files } from "../syntax/files";
import type { Assignment, RecipeOptions, RecipeWarning, Variables } from "../api/types";
import { DEFAULTS, DEFAULTS_FILE } from "./defaults";
import { environmentOf, takeEnvironment } from "./environment";
import type { Environment } from "./environment";
import { addFragments } from "./fragments";
import { layerConfOf, readLayerConfs, readLayerList } from "./layer-confs";
import type { Setup } from "./layer-confs";
import { detectRelease, refuseOldRelease, releaseNamed } from "./release";
import type { ChosenRelease } from "./release";
import { assign, assignmentsOf, firmSettings, ignoredLayers, ignoredSettings } from "./settings";
import { missingConfFiles } from "./warnings";

/** A configuration, and the folder of each name in its `BBFILE_COLLECTIONS`. */
export interface LayersConfiguration extends Configuration {
  readonly layers: ReadonlyMap<string, string>;
  /** About the whole configuration, so they are given once and not with each recipe. */
  readonly warnings: readonly RecipeWarning[];
}

/** Reads all that comes before the first recipe, for the main configuration or for a multiconfig. */
export class ConfigurationReader {
  readonly chosen: ChosenRelease | undefined;
  readonly #assignments: readonly Assignment[];
  readonly #files: Files;
  readonly #topdir: string;
  readonly #env: Environment;
  readonly #interpreter: Interpreter;
  /** As a first reading of the layers gives them. */
  readonly #layerFolders: readonly string[] = [];

  constructor(
    private readonly setup: Setup,
    vars: Variables,
    private readonly options: RecipeOptions,
  ) {
    this.#assignments = assignmentsOf(vars, options);
    this.#files = new Files(setup.buildFolder, options.editText);
    const topdir = options.assignments?.findLast(({ name, operator }) => name === "TOPDIR" && operator === "=");
    this.#topdir = setup.buildFolder ?? resolve(topdir?.value ?? vars.TOPDIR ?? ".");
    this.#env = environmentOf(options, setup.buildFolder);
    this.#interpreter = new Interpreter(options.functions ?? {});
    if (options.release !== undefined) this.chosen = releaseNamed(options.release);

    // The release and the environment have a say from the first line on, so the layers are read once to learn them.
    const reader = new Reader(this.#emptyStore(undefined, false), this.#files, { classFolder: "classes-global" });
    reader.d.release = { ...reader.d.release, refusesNamelessAssignment: false };
    this.#layerFolders = this.#listLayers(reader);
    if (this.chosen) return;
    const statements = this.#layerFolders.flatMap((folder) => this.#files.statementsOf(layerConfOf(folder)));
    refuseOldRelease(statements);
    readLayerConfs(reader, this.#layerFolders);
    this.chosen = detectRelease(reader.d, statements);
  }

  read(multiconfig?: string): LayersConfiguration {
    const confFiles = (this.options.confFiles ?? []).map((file) => resolve(file));
    const statements = confFiles.flatMap((file) => this.#files.statementsOf(file));
    const settings = firmSettings(statements, this.#assignments);
    const configuration = this.#read(multiconfig, settings, this.options.history ?? false);
    // It is the purpose of a multiconfig to set things again.
    if (multiconfig !== undefined) return configuration;
    const ignored = ignoredSettings(
      configuration.d,
      settings,
      () => (this.options.history ? configuration : this.#read(undefined, settings, true)).d,
      ({ by, file }) => by === "program" || confFiles.includes(file),
    );
    return { ...configuration, warnings: [...configuration.warnings, ...ignoredLayers(settings), ...ignored] };
  }

  #read(multiconfig: string | undefined, settings: readonly Assignment[], history: boolean): LayersConfiguration {
    const [d, files] = [this.#emptyStore(multiconfig, history), this.#files];
    let localsRead = false;
    const readLocals = (): void => {
      if (localsRead) return;
      localsRead = true;
      for (const file of this.options.confFiles ?? []) reader.read(resolve(file));
      const outer = d.writtenBy("program");
      for (const assignment of this.#assignments) assign(d, assignment);
      d.writtenBy(outer);
    };
    const reader: Reader = new Reader(d, files, {
      classFolder: "classes-global",
      allowMissingClasses: this.options.allowMissingClasses,
      afterInclude: (name) => void (name === "conf/local.conf" && readLocals()),
      addFragments: (args, at) => addFragments(reader, layers, settings, args, at),
    });
    const layers = readLayerConfs(reader, this.#listLayers(reader));

    const main = files.find("conf/bitbake.conf", reader.bbpath());
    if (main) reader.read(main);
    else reader.read(DEFAULTS_FILE, DEFAULTS);
    readLocals();
    const at = { file: main ?? DEFAULTS_FILE, line: 0 };
    reader.inherit(`${reader.findClass("base") ? "base" : ""} ${d.getVar("INHERIT") ?? ""}`, at);
    const version = d.peek("BB_VERSION");
    const handlers = registerHandlers(d);
    fire(d, handlers, { name: "ConfigParsed", fields: {} });
    // The base class sets it too, which would undo a version that the user has given, or name a release that the layers do not.
    if (version === undefined) d.delVar("BB_VERSION");
    else if (d.peek("BB_VERSION") !== version) d.rewriteVar("BB_VERSION", version);
    return { d, files, handlers, layers, warnings: missingConfFiles(reader) };
  }

  #emptyStore(multiconfig: string | undefined, history: boolean): RecipeData {
    const d = new RecipeData(this.#interpreter);
    d.parsed = { ...d.parsed, environment: this.#env };
    if (history) d.keepHistory();
    d.writtenBy("environment");
    takeEnvironment(d, this.#env, this.#layerFolders);
    d.writtenBy("bitbake");
    if (this.chosen) {
      d.release = this.chosen.release;
      d.setVar("BB_VERSION", d.release.bitbake);
    }
    d.setVar("BB_CURRENT_MC", multiconfig ?? d.release.defaultMulticonfig);
    d.setVar("TOPDIR", this.#topdir);
    return d;
  }

  #listLayers(reader: Reader): string[] {
    const { d } = reader;
    const { buildFolder } = this.setup;
    const build = buildFolder === undefined ? [] : [buildFolder];
    d.parsed = { ...d.parsed, folders: build };
    const folders = readLayerList(reader, this.setup);
    d.parsed = { ...d.parsed, folders: [...folders, ...build] };
    return folders;
  }
}
