import { createHash } from "node:crypto";
import { resolve } from "node:path";
import type { Disk, Input } from "@bb-fetch2/python";
import { Interpreter } from "../python/interpreter";
import { fire, registerHandlers } from "../reading/events";
import { Reader } from "../reading/reader";
import type { Configuration } from "../reading/recipe-file";
import { expandOrMark } from "../reading/unsupported";
import { OutsideFacts } from "../store/outside-facts";
import { RecipeData } from "../store/recipe-data";
import { Files } from "../syntax/files";
import type { Assignment, RecipeOptions, RecipeWarning, Variables } from "../api/types";
import { DEFAULTS, DEFAULTS_FILE } from "./defaults";
import { entered, environmentOf, passedThrough, takeEnvironment } from "./environment";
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

/** With what it rests on, and a hash of all that decides it. */
export interface RecordedConfiguration extends LayersConfiguration {
  readonly inputs: ReadonlySet<Input>;
  readonly key: string;
}

interface Mode {
  readonly history?: boolean | undefined;
  readonly isAtOtherTime?: boolean;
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
  #layerFolders: readonly string[] = [];
  /** Those of that first reading. */
  readonly #inputs = new Set<Input>();

  constructor(
    private readonly disk: Disk,
    private readonly setup: Setup,
    vars: Variables,
    private readonly options: RecipeOptions,
  ) {
    this.#assignments = assignmentsOf(vars, options);
    this.#files = new Files(disk, setup.buildFolder, options.editText);
    const topdir = options.assignments?.findLast(({ name, operator }) => name === "TOPDIR" && operator === "=");
    this.#topdir = setup.buildFolder ?? resolve(topdir?.value ?? vars.TOPDIR ?? ".");
    const env = environmentOf(options, setup.buildFolder !== undefined);
    this.#env = setup.buildFolder ? entered(disk, env, setup.buildFolder) : env;
    this.#interpreter = new Interpreter(options.functions ?? {}, disk);
    if (options.release !== undefined) this.chosen = releaseNamed(options.release);
    this.chosen = disk.recorder.recording(this.#inputs, () => this.#survey());
  }

  /** The release and the environment have a say from the first line on, so the layers are read once to learn them. */
  #survey(): ChosenRelease | undefined {
    const reader = new Reader(this.#emptyStore(undefined, {}), this.#files, { classFolder: "classes-global" });
    reader.d.release = { ...reader.d.release, refusesNamelessAssignment: false };
    this.#layerFolders = this.#listLayers(reader);
    if (this.chosen) return this.chosen;
    const statements = this.#layerFolders.flatMap((folder) => this.#files.statementsOf(layerConfOf(folder)));
    refuseOldRelease(statements);
    readLayerConfs(reader, this.#layerFolders);
    return detectRelease(reader.d, statements);
  }

  read(multiconfig?: string): RecordedConfiguration {
    const inputs = new Set(this.#inputs);
    const configuration = this.disk.recorder.recording(inputs, () => this.#readAndCheck(multiconfig));
    const { release, allowMissingClasses, confFiles } = this.options;
    const facts = [
      [this.setup, this.#topdir, this.#files.workingFolder, multiconfig],
      [this.#assignments, release, allowMissingClasses, confFiles],
      passedThrough(this.disk, this.#env, this.#layerFolders).sort(),
      [...inputs].map(({ kind, name, found }) => [kind, name, found].join(" ")).sort(),
    ];
    return { ...configuration, inputs, key: createHash("sha256").update(JSON.stringify(facts)).digest("hex") };
  }

  /** The configuration as it would be at quite another time. */
  readAtOtherTime(multiconfig: string | undefined): LayersConfiguration {
    return this.#read(multiconfig, this.#settings(), { isAtOtherTime: true });
  }

  #settings(): Assignment[] {
    const statements = (this.options.confFiles ?? []).flatMap((file) => this.#files.statementsOf(resolve(file)));
    return firmSettings(statements, this.#assignments);
  }

  #readAndCheck(multiconfig: string | undefined): LayersConfiguration {
    const confFiles = (this.options.confFiles ?? []).map((file) => resolve(file));
    const settings = this.#settings();
    const configuration = this.#read(multiconfig, settings, { history: this.options.history });
    // It is the purpose of a multiconfig to set things again.
    if (multiconfig !== undefined) return configuration;
    const ignored = ignoredSettings(
      configuration.d,
      settings,
      () => (this.options.history ? configuration : this.#read(undefined, settings, { history: true })).d,
      ({ by, file }) => by === "program" || confFiles.includes(file),
    );
    return { ...configuration, warnings: [...configuration.warnings, ...ignoredLayers(settings), ...ignored] };
  }

  #read(multiconfig: string | undefined, settings: readonly Assignment[], mode: Mode): LayersConfiguration {
    const [d, files] = [this.#emptyStore(multiconfig, mode), this.#files];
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
    if (d.outside) d.outside.isConfigured = true;
    // Recipes inherit the list of overrides as it is worked out here, and with it whatever that reads.
    expandOrMark(d, "${OVERRIDES}", at);
    return { d, files, handlers, layers, isBuiltIn: !main, warnings: missingConfFiles(reader) };
  }

  #emptyStore(multiconfig: string | undefined, { history, isAtOtherTime = false }: Mode): RecipeData {
    const d = new RecipeData(this.#interpreter);
    d.parsed = { ...d.parsed, environment: this.#env };
    if (history) d.keepHistory();
    d.writtenBy("environment");
    const taken = passedThrough(this.disk, this.#env, this.#layerFolders);
    takeEnvironment(d, this.#env, taken);
    d.outside = new OutsideFacts(this.disk.recorder, this.#env, isAtOtherTime);
    for (const name of taken) {
      // The reader itself looks at some of these without reading them, and the others can reach other variables.
      if (/^BB|[:$]|OVERRIDES/.test(name) || this.#env[name]?.includes("${")) d.outside.noteVariable(name);
      else d.outside.addOrigin(name, "variable");
    }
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
