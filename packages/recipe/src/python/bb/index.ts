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
  Unknown,
} from "@bb-fetch2/python";
import type { Files, Members, ModuleDefinition, Run, Source, Value } from "@bb-fetch2/python";
import { contextOf, HANDLED_EXCEPTION, SKIP_RECIPE } from "../context";
import { asStore } from "../store";
import { copyOf } from "../store-methods";
import { buildModule } from "./build";
import { EVENT_MEMBERS, eventTypes } from "./events";
import { FETCH_MODULE } from "./fetch";
import { utilsModule } from "./utils";

/** What BitBake's library needs of the evaluator that it is part of. */
export interface Services {
  readonly functionOf: (source: Source, run: Run) => Value;
  /** Does the reader's work in the midst of Python. */
  readonly outsidePython: (action: () => void) => void;
  /** The members of `bb.utils` that evaluate code, or hold the metadata's global names. */
  readonly utils: Members;
  readonly filter: ModuleDefinition;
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
    context.d.warn("RECIPE_REJECTED", `BitBake would stop here: ${message}`, run.calling);
    return null;
  },
  "lenient",
);

const PARSE: Members = {
  ...errors("ParseError"),
  SkipRecipe: SKIP_RECIPE,
  SkipPackage: SKIP_RECIPE,
  mark_dependency: IGNORED,
  vars_from_file: new Native("mypkg d", ([path = null]) => {
    const [, stem] = /^([^]*)\.bb(?:append)?$/.exec(path === null ? "" : basename(asText(path))) ?? [];
    const parts = stem?.split("_") ?? [];
    if (parts.length > 3) throw failure("Exception", "a recipe's file name has at most two underscores");
    return new List([0, 1, 2].map((n) => parts[n] ?? null));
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

function inheriting({ outsidePython }: Services): Native {
  return new Native(
    "files fn lineno d",
    ([names, , , d], run) => {
      const store = asStore(d);
      const { inheritClasses } = store.data;
      const uncertain = store.beforeWrite(run);
      run.budget.spend(2000);
      if (!uncertain && typeof names === "string" && inheritClasses)
        outsidePython(() => inheritClasses(names, run.calling));
      else
        store.invalidateAll(uncertain ?? Unknown.because("inheriting this class is not evaluated", run.calling), run);
      return null;
    },
    "lenient",
  );
}

/** Our own versions of the modules that BitBake gives to a layer's Python. */
export function bitbakeModules(files: Files, services: Services): Record<string, ModuleDefinition> {
  const bb = {
    ...ignoring("debug note verbnote plain warn warnonce error erroronce"),
    BBHandledException: HANDLED_EXCEPTION,
    fatal,
  };
  return {
    bb: { members: bb },
    "bb.build": buildModule(services.functionOf),
    "bb.cooker": { members: eventTypes("CookerExit") },
    "bb.data": { members: DATA, python: "def expand(s, d, varname=None):\n    return d.expand(s)\n" },
    "bb.data_smart": { members: errors("ExpansionError") },
    "bb.event": { members: EVENT_MEMBERS },
    "bb.fetch": FETCH_MODULE,
    "bb.fetch2": FETCH_MODULE,
    "bb.filter": services.filter,
    "bb.parse": { members: PARSE, python: DECORATORS },
    "bb.parse.BBHandler": { members: { inherit: inheriting(services) } },
    "bb.process": { members: errors("CmdError NotFoundError ExecutionError") },
    "bb.runqueue": {
      members: eventTypes(
        "runQueueEvent sceneQueueEvent sceneQueueComplete runQueueTaskStarted runQueueTaskCompleted runQueueTaskFailed",
      ),
    },
    "bb.siggen": {},
    "bb.utils": utilsModule(files, services.utils),
  };
}
