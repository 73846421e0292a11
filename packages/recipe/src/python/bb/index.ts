import { basename } from "node:path";
import {
  asText,
  builtInException,
  builtInType,
  failure,
  List,
  Native,
  raised,
  strOrUnknown,
  Tuple,
  Unknown,
} from "@bb-fetch2/python";
import type { Argument, Files, Members, ModuleDefinition, Run, Source, Value } from "@bb-fetch2/python";
import type { Release } from "@bb-fetch2/releases";
import type { RecipeData } from "../../store/recipe-data";
import { contextOf, HANDLED_EXCEPTION, SKIP_RECIPE } from "../context";
import { asStore } from "../store";
import { copyOf } from "../store-methods";
import { buildModule } from "./build";
import { EVENT_MEMBERS, eventTypes } from "./events";
import { fetchModule } from "./fetch";
import { utilsModule } from "./utils";

/** What BitBake's library needs of the evaluator that it is part of. */
export interface Services {
  readonly functionOf: (source: Source, run: Run) => Value;
  /** Does the reader's work in the midst of Python. */
  readonly outsidePython: (action: () => void) => void;
  /** The members of `bb.utils` that evaluate code, or hold the metadata's global names. */
  readonly utils: Members;
  readonly filter: ModuleDefinition;
  readonly release: () => Release;
}

const IGNORED = new Native("*args **kwargs", () => null, "lenient");
const ignoring = (names: string): Members => Object.fromEntries(names.split(" ").map((name) => [name, IGNORED]));
const errors = (names: string): Members =>
  Object.fromEntries(names.split(" ").map((name) => [name, builtInType(name, builtInException("Exception"))]));

/** Whether a function of BitBake's that we do not model leaves the variables of the datastore that it gets alone. */
export function isReadOnly(path: string): boolean {
  return /^bb\.(?!parse\.(handle|ast|BBHandler|ConfHandler|parse_py)|data\.(set|del|rename|expandKeys|inherit)|event\.fire|build\.exec_|utils\.better_|cache)/.test(
    path,
  );
}

const fatal = new Native(
  "*args **kwargs",
  (parts, run) => {
    const texts = parts.map((part) => strOrUnknown(part ?? null, run));
    const message = texts.map((text) => (typeof text === "string" ? text : `${text.prefix}…`)).join("");
    const context = contextOf(run);
    if (!context?.isHook || run.uncertain || run.tryDepth > 0) throw raised(HANDLED_EXCEPTION, message);
    run.budget.spend(2000);
    context.reject(message, run.calling, run);
    return null;
  },
  "lenient",
);

const PARSE_ERROR = builtInType("ParseError", builtInException("Exception"));

const PARSE: Members = {
  ParseError: PARSE_ERROR,
  SkipRecipe: SKIP_RECIPE,
  SkipPackage: SKIP_RECIPE,
  mark_dependency: IGNORED,
  vars_from_file: new Native("mypkg d", ([path = null]) => {
    const [, stem] = /^([^]*)\.bb(?:append)?$/.exec(path === null ? "" : basename(asText(path))) ?? [];
    const parts = stem?.split("_") ?? [];
    if (parts.length > 3) throw failure(PARSE_ERROR, "a recipe's file name has at most two underscores");
    return new (stem === undefined ? Tuple : List)([0, 1, 2].map((n) => parts[n] ?? null));
  }),
};

/** Decorators that tell BitBake what a function's result depends on. */
const DECORATORS = ["vardeps", "vardepsexclude"]
  .map((name) => `def ${name}(*names):\n    return lambda function: function\n`)
  .join("");

const DATA: Members = {
  createCopy: new Native("source", ([d], run) => copyOf(asStore(d), run)),
  inherits_class: new Native("klass d", (args, run) => {
    const ending = `/${asText(args[0])}.bbclass`;
    run.budget.spend(4);
    return asStore(args[1]).look(run, ({ parsed }) => parsed.inherited.some((path) => path.endsWith(ending)));
  }),
};

/** `bb.parse.BBHandler`, through which Python has more metadata read. */
function handlerMembers(files: Files, { outsidePython }: Services): { inherit: Native; handle: Native } {
  const reading = (d: Argument, run: Run, prepare: (data: RecipeData) => (() => void) | undefined): null => {
    const store = asStore(d);
    const uncertain = store.beforeWrite(run);
    const read = uncertain ? undefined : prepare(store.data);
    run.budget.spend(2000);
    if (read) outsidePython(read);
    else store.invalidateAll(uncertain ?? Unknown.because("reading this file is not evaluated", run.calling), run);
    return null;
  };
  return {
    inherit: new Native(
      "files fn lineno d",
      ([names, , , d], run) =>
        reading(d, run, ({ inheritClasses }) =>
          typeof names === "string" && inheritClasses ? () => inheritClasses(names, run.calling) : undefined,
        ),
      "lenient",
    ),
    handle: new Native(
      "fn data include= baseconfig=",
      ([path, d, isIncluded], run) =>
        reading(d, run, ({ includeFile }) => {
          // Without `include`, BitBake would finish the file as a recipe of its own.
          if (
            typeof path !== "string" ||
            !path.startsWith("/") ||
            !includeFile ||
            (isIncluded !== true && isIncluded !== 1)
          )
            return undefined;
          const isReadable = files.typeOf(path, run) === "file" && /\.(inc|conf|bb|bbappend|bbclass)$/.test(path);
          return isReadable ? () => includeFile(path, run.calling) : undefined;
        }),
      "lenient",
    ),
  };
}

/** Our own versions of the modules that BitBake gives to a layer's Python. */
export function bitbakeModules(files: Files, services: Services): Record<string, ModuleDefinition> {
  const bb = {
    ...ignoring("debug note verbnote plain warn warnonce error erroronce"),
    BBHandledException: HANDLED_EXCEPTION,
    fatal,
  };
  const [fetch, handler] = [fetchModule(services.release), handlerMembers(files, services)];
  const modules: Record<string, ModuleDefinition> = {
    bb: { members: bb },
    "bb.build": buildModule(services.functionOf),
    "bb.cooker": { members: eventTypes("CookerExit") },
    "bb.data": { members: DATA, python: "def expand(s, d, varname=None):\n    return d.expand(s)\n" },
    "bb.data_smart": { members: errors("ExpansionError") },
    "bb.event": { members: EVENT_MEMBERS },
    "bb.fetch": fetch,
    "bb.fetch2": fetch,
    "bb.filter": services.filter,
    "bb.parse": { members: { ...PARSE, handle: handler.handle }, python: DECORATORS },
    "bb.parse.BBHandler": { members: handler },
    "bb.parse.parse_py": {},
    "bb.parse.parse_py.BBHandler": { members: handler },
    "bb.process": { members: errors("CmdError NotFoundError ExecutionError") },
    "bb.runqueue": {
      members: eventTypes(
        "runQueueEvent sceneQueueEvent sceneQueueComplete runQueueTaskStarted runQueueTaskCompleted runQueueTaskFailed",
      ),
    },
    "bb.siggen": {},
    "bb.utils": utilsModule(files, services.utils),
  };
  for (const [module, { lacks, ...rest }] of Object.entries(modules)) {
    const prefix = `${module.replace(/fetch$/, "fetch2")}.`;
    const isAbsent = (name: string): boolean =>
      services.release().absentFromPython.some((path) => path.endsWith(name) && path === prefix + name);
    modules[module] = { ...rest, lacks: (name) => isAbsent(name) || Boolean(lacks?.(name)) };
  }
  return modules;
}
