import { join, resolve } from "node:path";
import { escapePythonRegex } from "@bb-fetch2/conventions";
import { ParameterError } from "@bb-fetch2/errors";
import { RecipeSyntaxError } from "../errors";
import type { Position } from "../errors";
import { fire } from "../finalize";
import { words } from "../syntax/words";
import { Interpreter } from "../python/interpreter";
import { Reader } from "../reader";
import type { ReaderOptions } from "../reader";
import { RecipeData } from "../recipe-data";
import { isFile } from "../syntax/files";
import type { Files } from "../syntax/files";
import type { RecipeOptions, Variables } from "../types";
import { DEFAULTS, DEFAULTS_FILE } from "./defaults";

/** The layers, given outright or by a build folder. */
export type Setup = { readonly dirs: readonly string[] } | { readonly buildFolder: string };

/** Reads all that comes before the first recipe. */
export function readConfiguration(
  setup: Setup,
  files: Files,
  vars: Variables,
  options: RecipeOptions,
  onMissingClass?: ReaderOptions["onMissingClass"],
): RecipeData {
  const d = new RecipeData(new Interpreter(options.functions ?? {}));
  const isBuild = "buildFolder" in setup;
  const start = { HOME: process.env.HOME, PATH: process.env.PATH, BB_CURRENT_MC: "" };
  assignAll(d, { ...start, TOPDIR: resolve(isBuild ? setup.buildFolder : (vars.TOPDIR ?? ".")) });

  let localsRead = false;
  const readLocals = (): void => {
    if (localsRead) return;
    localsRead = true;
    for (const file of options.confFiles ?? []) reader.read(resolve(file));
    assignAll(d, vars);
  };
  const reader: Reader = new Reader(d, files, {
    classFolder: "classes-global",
    onMissingClass,
    afterInclude: (name) => void (name === "conf/local.conf" && readLocals()),
    addFragments: (args, at) => addFragments(reader, layers, args, at),
  });

  if (isBuild) reader.read(resolve(setup.buildFolder, "conf/bblayers.conf"));
  else d.setVar("BBLAYERS", setup.dirs.map((dir) => resolve(dir)).join(" "));
  const folders = isBuild
    ? words(d.getVar("BBLAYERS")).map((dir) => resolve(setup.buildFolder, dir))
    : setup.dirs.map((dir) => resolve(dir));
  const layers = new Map([...new Set(folders)].flatMap((folder) => readLayerConf(d, files, folder)));

  const main = files.find("conf/bitbake.conf", reader.bbpath());
  if (main) reader.read(main);
  else reader.read(DEFAULTS_FILE, DEFAULTS);
  readLocals();
  const at = { file: main ?? DEFAULTS_FILE, line: 0 };
  reader.inherit(`${reader.findClass("base") ? "base" : ""} ${d.getVar("INHERIT") ?? ""}`, at);
  fire(d, "ConfigParsed");
  return d;
}

function assignAll(d: RecipeData, vars: Variables): void {
  for (const [key, value] of Object.entries(vars)) {
    const [, name = key, flag] = /^(.*)\[(.*)\]$/.exec(key) ?? [];
    if (value !== undefined) d.assign(name, "=", value, flag);
  }
}

/** Gives the layer's folder under each of the names that it adds to `BBFILE_COLLECTIONS`. */
function readLayerConf(d: RecipeData, files: Files, folder: string): [name: string, folder: string][] {
  const file = join(folder, "conf/layer.conf");
  if (!isFile(file)) {
    throw new ParameterError(`${folder} is not a layer: it has no conf/layer.conf.`, {
      code: "NOT_FOUND",
      hint: "Name the folder that holds conf/layer.conf, such as openembedded-core/meta.",
    });
  }
  const own = Object.entries({ LAYERDIR: folder, LAYERDIR_RE: escapePythonRegex(folder) });
  const before = words(d.getVar("BBFILE_COLLECTIONS"));
  for (const [name, value] of own) d.setVar(name, value);
  // These two are gone after this file, so references to them cannot wait.
  const rewrite = (text: string): string =>
    own.reduce((rest, [name, value]) => rest.split(`\${${name}}`).join(value), text);
  new Reader(d, files, { classFolder: "classes-global", rewrite }).read(file);
  for (const [name] of own) d.delVar(name);
  return words(d.getVar("BBFILE_COLLECTIONS")).flatMap((name) => (before.includes(name) ? [] : [[name, folder]]));
}

/** A fragment is `<layer>/<file>`, or a built-in one such as `machine/qemuarm`, which only sets a variable. */
function addFragments(reader: Reader, layers: ReadonlyMap<string, string>, args: string[], at: Position): void {
  const { d } = reader;
  const [folder = "", enabled = "", , builtIn = ""] = args;
  const variables = new Map(words(d.getVar(builtIn)).map((pair) => pair.split(":") as [string, string]));
  for (const fragment of words(d.getVar(enabled))) {
    const [, owner = "", name = ""] = /^([^/]*)\/(.*)$/.exec(fragment) ?? [];
    const [variable, layer] = [variables.get(owner), layers.get(owner)];
    const path = layer && reader.files.find(`${d.expand(folder)}/${name}.conf`, [layer]);
    if (variable) d.assign(variable, "=", name);
    else if (path) reader.read(path);
    else
      throw new RecipeSyntaxError(`No layer has the fragment ${fragment}.`, {
        ...at,
        code: "NOT_FOUND",
        hint: `Check ${enabled}.`,
      });
  }
}
