import { BUILTINS } from "./builtins";
import { compileExpression } from "./compile/expressions";
import { Frame, type Globals } from "./compile/frame";
import { topScope } from "./compile/functions";
import { compileBlock } from "./compile/statements";
import { Disk } from "./disk/disk";
import { Files } from "./modules/files";
import { type ModuleDefinition, Modules } from "./modules/modules";
import { call } from "./operations/calls";
import { asText } from "./operations/conversions";
import { LIBRARY_HELPERS, standardModules } from "./stdlib";
import { parseStatements } from "./syntax/lower-statements";
import { Abort, type Source, type Span } from "./syntax/source";
import { Budget } from "./values/budget";
import { type Host, createLongLived, Raised, Run, type Value } from "./values/core";
import { Native } from "./values/functions";
import { Unknown, Unsure } from "./values/unknown";

/** What the embedding program adds to Python. */
export interface InterpreterOptions {
  /** The way to the file system, which records what is read. */
  readonly disk?: Disk;
  /** More modules, by their dotted names. */
  readonly modules?: (files: Files) => Readonly<Record<string, ModuleDefinition>>;
  /** Values by their dotted names, which come before anything that a module has. */
  readonly overrides?: ReadonlyMap<string, Value>;
  /** Whether a function that is not modelled is known to leave the host's objects alone. */
  readonly isReadOnly?: (name: string) => boolean;
}

/** Compiled code, which may be run any number of times. */
export type Program = (globals: Globals, run: Run) => Value;

/** Why an evaluation stopped: the exception that nothing caught, bad syntax, or a limit. */
export class Stopped extends Unknown {
  constructor(
    why: string,
    at: Span | undefined,
    readonly raised?: Raised,
  ) {
    super({ why, at });
  }
}

/** One Python: its modules, the folders that it may read, and the bounds on its work. */
export class Interpreter {
  readonly budget = new Budget();
  readonly files: Files;
  readonly builtins = new Map(BUILTINS);
  readonly modules: Modules;

  constructor({
    modules,
    overrides = new Map(),
    isReadOnly = () => false,
    disk = new Disk(),
  }: InterpreterOptions = {}) {
    this.files = new Files(disk);
    const { files, builtins } = this;
    const definitions = new Map<string, ModuleDefinition>();
    this.modules = new Modules({ definitions, overrides, builtins, files, isReadOnly });
    const sys: ModuleDefinition = {
      members: { path: this.modules.searchPath, platform: "linux", byteorder: "little" },
    };
    for (const [name, definition] of Object.entries({ ...standardModules(files), sys, ...modules?.(files) }))
      definitions.set(
        name,
        definition.python ? { ...definition, members: { ...LIBRARY_HELPERS, ...definition.members } } : definition,
      );

    const io = this.modules.get("io");
    builtins.set(
      "open",
      new Native("*args **kwargs", (args, run, keywords) =>
        call(io.attribute("open", run), args as Value[], run, keywords),
      ),
    );
    builtins.set(
      "__import__",
      new Native("name", ([name], run) => {
        this.modules.import(asText(name), run);
        return this.modules.get(asText(name).replace(/\..*/, ""));
      }),
    );
  }

  /** Global names that start as the given ones, on top of the built-in ones. */
  createGlobals(names = new Map<string, Value>()): Globals {
    return {
      get: (name) => (names.has(name) ? names.get(name) : this.builtins.get(name)),
      set: (name, value) => void (value === undefined ? names.delete(name) : names.set(name, value)),
      importModule: (name, run) => this.modules.import(name, run),
    };
  }

  /** Runs an action within the bounds. Whatever stops it, the result is a value. */
  evaluate<Result>(action: (run: Run) => Result, host?: Host): Result | Unknown {
    try {
      this.budget.enter();
      try {
        return action(new Run(this.budget, host));
      } finally {
        this.budget.leave();
      }
    } catch (thrown) {
      if (thrown instanceof Unsure) return new Stopped(thrown.unknown.cause.why, thrown.unknown.cause.at);
      if (thrown instanceof Abort) return new Stopped(thrown.why, thrown.at);
      if (thrown instanceof Raised) return new Stopped(thrown.why, thrown.at, thrown);
      // Such as the stack, for a list that holds itself.
      if (thrown instanceof RangeError) return new Stopped("it makes a value that is too large or too deep", undefined);
      throw thrown;
    }
  }
}

/** Bad syntax stops the program when it is run. */
function compiled(compile: () => Program): Program {
  try {
    return compile();
  } catch (thrown) {
    if (!(thrown instanceof Abort)) throw thrown;
    return () => {
      throw thrown;
    };
  }
}

export function compileExpressionSource(source: Source): Program {
  return compiled(() => {
    const statements = parseStatements(source);
    const [statement, more] = statements;
    if (statement?.kind !== "expression" || more) throw new Abort("it is not an expression");
    const evaluate = compileExpression(statement.value, topScope(statements));
    return (globals, run) => evaluate(new Frame([], undefined, globals), run);
  });
}

/** Statements whose names are global, as those of a module are. */
export function compileScript(source: Source): Program {
  return compiled(() => {
    const execute = compileBlock(parseStatements(source), topScope());
    return (globals, run) => (execute(new Frame([], undefined, globals), run), null);
  });
}

/** The function that a `def` defines. It binds no global name, and lasts beyond the evaluation. */
export function defineFunction(source: Source, globals: Globals, run: Run): Value {
  let defined: Value = null;
  const get: Globals["get"] = (name, now) => globals.get(name, now);
  const set: Globals["set"] = (name, value) =>
    defined === null ? void (defined = value ?? null) : globals.set(name, value);
  createLongLived(() => compileScript(source)({ ...globals, get, set }, new Run(run.budget, run.host)));
  return defined;
}
