import { asText, builtInType, compileExpressionSource, Instance, Native } from "@bb-fetch2/python";
import type { Globals, Interpreter, ModuleDefinition, Program, Run, Value } from "@bb-fetch2/python";

const NAMESPACE = builtInType("Namespace");
const MOST_CACHED = 20_000;

const IN_PYTHON = String.raw`
def filter_proc(*, name=None):
    def register(function):
        _register(name or function.__name__, function)
        return function
    return register

@filter_proc()
def prefix(val, prefix):
    return " ".join([prefix + word for word in val.split()])

@filter_proc()
def suffix(val, suffix):
    return " ".join([word + suffix for word in val.split()])

@filter_proc()
def sort(val):
    words = val.split()
    words.sort()
    return " ".join(words)

@filter_proc()
def remove(val, remove, sep=None):
    unwanted = remove.split(sep) if isinstance(remove, str) else remove
    return (sep or " ").join(word for word in val.split(sep) if word not in unwanted)
`;

/** The functions that `setVarFilter` expressions may call, and the results that those have given. */
export class Filters {
  readonly #functions = new Map<string, Value>();
  readonly #programs = new Map<string, Program>();
  /** BitBake requires a filter to be pure. */
  readonly #results = new Map<string, string>();

  /** `bb.filter`. */
  readonly module: ModuleDefinition = {
    python: IN_PYTHON,
    members: { _register: new Native("name function", ([name, body = null]) => this.#register(asText(name), body)) },
  };

  known(code: string, value: string): string | undefined {
    return this.#results.get(`${code}\0${value}`);
  }

  apply(code: string, value: string, python: Interpreter, run: Run): Value {
    const program =
      this.#programs.get(code) ?? compileExpressionSource({ text: code.trim(), file: undefined, line: 0 });
    this.#programs.set(code, program);
    const builtins = python.createGlobals();
    const globals: Globals = {
      ...builtins,
      get: (name) =>
        name === "val"
          ? value
          : (this.#functions.get(name) ?? builtins.get(name, run) ?? this.#find(name, python, run)),
    };
    const result = program(globals, run);
    if (this.#results.size >= MOST_CACHED) this.#results.clear();
    if (typeof result === "string") this.#results.set(`${code}\0${value}`, result);
    return result;
  }

  /** A module registers its filters when it is imported, and we put that off until now. */
  #find(name: string, { modules }: Interpreter, run: Run): Value | undefined {
    modules.get("bb.filter").load(run);
    modules.loadThoseWith("filter_proc", run);
    return this.#functions.get(name);
  }

  #register(name: string, body: Value): null {
    const path = name.split(".");
    const table = path.slice(0, -1).reduce((outer, part) => {
      const known = outer.get(part);
      const space = known instanceof Instance ? known : new Instance(NAMESPACE);
      outer.set(part, space);
      return space.fields;
    }, this.#functions);
    table.set(path.at(-1) ?? name, body);
    return null;
  }
}
