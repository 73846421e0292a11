import {
  asText,
  call,
  compileExpressionSource,
  defineFunction,
  Dict,
  getAttribute,
  itemsOf,
  List,
  createLongLived,
  Native,
  pairsOf,
  Interpreter as Python,
  Raised,
  Stopped,
  strOrUnknown,
  unexpected,
  Unknown,
  wholeOf,
} from "@bb-fetch2/python";
import type { Argument, Disk, Globals, Program, Run, Source, Span, Value } from "@bb-fetch2/python";
import { RELEASES } from "@bb-fetch2/releases";
import type { Evaluator, ParseEvent, VariableFilter } from "../store/evaluator";
import type { RecipeData } from "../store/recipe-data";
import type { PythonFunction } from "../api/types";
import { Markers } from "../store/unknown-values";
import type { UnknownValue } from "../store/unknown-values";
import { bitbakeModules, isReadOnly } from "./bb";
import { eventOf } from "./bb/events";
import { Context, contextOf, isSkip } from "./context";
import { Filters } from "./filters";
import { OE_MODULES } from "./oe";
import { CHANGES_WHILE_READ, Store } from "./store";
import { writeToUnknownStore } from "./store-methods";
import { wrapUsersFunction } from "./users-function";

/** These need no import in a metadata file. The first two need none in a layer's modules either. */
const ALWAYS_IMPORTED = ["bb", "os", "sys", "time", "oe"];

interface Compiled {
  readonly program: Program;
  readonly site: Span;
}

/** Evaluates the Python of one set of layers. */
export class Interpreter implements Evaluator<RecipeData> {
  readonly markers = new Markers();
  readonly #python: Python;
  readonly #filters = new Filters();
  readonly #usersFunctions: ReadonlyMap<string, Value>;
  /** The global names of metadata files, besides their functions. Python knows them as `bb.utils._context`. */
  readonly #shared = createLongLived(() => new Dict());
  readonly #globals: Globals;
  readonly #inlineGlobals: Globals;
  readonly #inline = new Map<string, Compiled>();
  readonly #functionsBySource = new WeakMap<Source, Value>();
  readonly #functionsByText = new Map<string, Value>();
  /** The packages that `addpylib` has named, and whose `BBIMPORTS` have not been looked at. */
  readonly #libraries: string[] = [];
  #folders: readonly string[] = [];
  #hook: Run | undefined;
  #release = RELEASES.master;
  isRunning = false;

  constructor(functions: Readonly<Record<string, PythonFunction>>, disk: Disk) {
    const overrides = new Map(Object.entries(functions).map(([name, body]) => [name, wrapUsersFunction(name, body)]));
    const services = {
      functionOf: (source: Source, run: Run) => this.#functionOf(source, run),
      outsidePython: (action: () => void) => this.#whileRunningIs(false, action),
      filter: this.#filters.module,
      release: () => this.#release,
      utils: {
        _context: this.#shared,
        better_eval: new Native(
          "source locals",
          ([text = null, locals = null], run) =>
            typeof text === "string"
              ? this.#evaluateText(text, locals, run)
              : call(unexpected(text, "code").unknown, [locals], run),
          "lenient",
        ),
      },
    };
    this.#usersFunctions = overrides;
    this.#python = new Python({
      disk,
      overrides,
      isReadOnly,
      modules: (files) => ({ ...OE_MODULES, ...bitbakeModules(files, services) }),
    });

    const { modules, builtins } = this.#python;
    for (const name of ALWAYS_IMPORTED.slice(0, 2)) builtins.set(name, modules.get(name));
    const packages = [...overrides.keys()].flatMap((name) => /^[^.]+(?=\.)/.exec(name) ?? []);
    for (const name of [...ALWAYS_IMPORTED, ...packages]) this.#share(name, modules.get(name));
    this.#globals = {
      get: (name, run) => this.#global(name, run),
      set: (name, value) => (disk.recorder.note("state", "", ""), this.#share(name, value ?? null)),
      importModule: (name, run) => modules.import(name, run),
    };
    this.#inlineGlobals = { ...this.#globals, get: (name, run) => this.#inlineGlobal(name, run) };
  }

  get callSite(): Span | undefined {
    return this.isRunning ? this.#hook?.calling : undefined;
  }

  countRead(length: number): void {
    if (this.isRunning) this.#python.budget.spend(1 + (length >> 4));
  }

  addLibrary(folder: string, namespace: string, d: RecipeData): void {
    const { modules, files } = this.#python;
    files.allowModules(folder);
    if (!modules.searchPath.items.includes(folder)) modules.searchPath.items.push(folder);
    const names = d.peek("BB_GLOBAL_PYMODULES")?.match(/[\w.]+/g) ?? [];
    for (const name of [...names.map((one) => one.replace(/\..*/, "")), namespace])
      this.#share(name, modules.get(name));
    this.#libraries.push(namespace);
  }

  evaluateInline(expression: string, d: RecipeData): string | UnknownValue {
    const { program, site } = this.#compiled(expression);
    const context = new Context(d, false);
    let value = this.#evaluate(context, site, (run) => strOrUnknown(program(this.#inlineGlobals, run), run));
    for (const [name, text] of context.temporaryWrites ?? []) {
      if (d.peek(name) === text) continue;
      // What it holds now depends on when, and how often, BitBake expands the expression.
      if (typeof value === "string") value = Unknown.because(CHANGES_WHILE_READ, site);
      d.setVar(name, this.markers.for({ cause: value.cause, site }));
    }
    if (typeof value === "string") return value;
    // An exception passes through the expansion to the hook that asked for the value.
    if (value instanceof Stopped && value.raised && this.#hook && this.isRunning) {
      const { uncertain, tryDepth, host, possibleRaises } = this.#hook;
      if (uncertain || tryDepth > 0) possibleRaises.push({ raised: value.raised, why: uncertain ?? value });
      else host.continuesAfter?.(value.raised, this.#hook);
    }
    return { cause: value.cause, site };
  }

  applyFilter({ code, site }: VariableFilter, value: string, d: RecipeData): string | UnknownValue {
    const result =
      this.#filters.known(code, value) ??
      this.#evaluate(new Context(d, false), site, (run) => {
        this.#importLibraries(run);
        return this.#filters.apply(code, value, this.#python, run);
      });
    return typeof result === "string"
      ? result
      : { cause: unexpected(result, "the result of a filter").unknown.cause, site };
  }

  runHook(source: Source, d: RecipeData, event?: ParseEvent): void {
    const failure = this.#attemptHook(source, d, event);
    if (!failure) return;
    if (failure instanceof Stopped && failure.raised && isSkip(failure.raised))
      new Context(d, true).continuesAfter(failure.raised);
    // It stopped half way, so it is read once more, with every value unknown, for all that the rest could write.
    if (!this.#attemptHook(source, d, event, failure)) return;
    this.#evaluate(new Context(d, true), undefined, (run) => new Store(d).invalidateAll(failure, run));
  }

  /** Gives the reason if the hook did not come to its end. */
  #attemptHook(
    source: Source,
    d: RecipeData,
    event: ParseEvent | undefined,
    everyValue?: Unknown,
  ): Unknown | undefined {
    const outer = this.#hook;
    try {
      return this.#evaluate(new Context(d, true, writeToUnknownStore, everyValue), wholeOf(source), (run) => {
        const store = new Store(d);
        const args = [store, event ? eventOf(event, store) : null];
        const hook = (): Value => call(this.#functionOf(source, run), args, run);
        this.#hook = run;
        if (everyValue) run.speculate(everyValue, hook);
        else this.#rejectingOnError(hook, run, source, event);
        const skip = run.possibleRaises.find(({ raised }) => isSkip(raised));
        if (skip)
          d.warn(
            "RECIPE_MAYBE_SKIPPED",
            `Whether BitBake would skip this recipe is not known: ${skip.why.cause.why}.`,
            skip.raised.at,
          );
        return undefined;
      });
    } finally {
      this.#hook = outer;
    }
  }

  #rejectingOnError(hook: () => Value, run: Run, source: Source, event: ParseEvent | undefined): void {
    try {
      hook();
    } catch (thrown) {
      const context = contextOf(run);
      const isOfRecipe = event?.name.startsWith("Recipe") ?? true;
      if (thrown instanceof Raised && !isSkip(thrown) && isOfRecipe && context?.isSureOf(thrown, run))
        context.reject(thrown.why, thrown.at ?? wholeOf(source), run);
      throw thrown;
    }
  }

  #evaluate<Result>(context: Context, site: Span | undefined, action: (run: Run) => Result): Result | Unknown {
    const { folders } = context.d.parsed;
    if (folders !== this.#folders) for (const folder of (this.#folders = folders)) this.#python.files.allow(folder);
    this.#release = context.d.release;
    if (context.isHook) this.#python.modules.get("bb").set("__version__", context.d.release.bitbake);
    const result = this.#whileRunningIs(true, () => this.#python.evaluate(action, context));
    if (result instanceof Stopped) result.cause.at ??= site;
    return result;
  }

  #whileRunningIs<Result>(isRunning: boolean, action: () => Result): Result {
    const before = this.isRunning;
    this.isRunning = isRunning;
    try {
      return action();
    } finally {
      this.isRunning = before;
    }
  }

  /** The function that a `def`, a task or a hook of a metadata file defines. */
  #functionOf(source: Source, run: Run): Value {
    let defined = this.#functionsBySource.get(source);
    if (defined !== undefined) return defined;
    const key = `${source.file}:${source.line}:${source.text}`;
    defined = this.#functionsByText.get(key) ?? defineFunction(source, this.#globals, run);
    this.#functionsByText.set(key, defined);
    this.#functionsBySource.set(source, defined);
    return defined;
  }

  #compiled(expression: string): Compiled {
    let compiled = this.#inline.get(expression);
    if (compiled) return compiled;
    const source = { text: expression.trim(), file: undefined, line: 0 };
    if (this.isRunning) this.#python.budget.spend(200 + expression.length * 4);
    this.#inline.set(expression, (compiled = { program: compileExpressionSource(source), site: wholeOf(source) }));
    return compiled;
  }

  #share(name: string, value: Value): void {
    this.#shared.entries.set(name, [name, value]);
  }

  #global(name: string, run: Run): Value | undefined {
    const users = this.#usersFunctions.get(name);
    if (users) return users;
    const source = contextOf(run)?.d.pythonOf(name);
    if (source) return this.#functionOf(source, run);
    const shared = this.#shared.entries.get(name);
    return shared ? shared[1] : this.#python.builtins.get(name);
  }

  /** An inline expression also has `d`, and may name a variable as if it were Python's. */
  #inlineGlobal(name: string, run: Run): Value | undefined {
    const d = contextOf(run)?.d;
    if (name === "d") return d && new Store(d);
    return this.#global(name, run) ?? (d && new Store(d).read(name, run)) ?? undefined;
  }

  /** `bb.utils.better_eval`. */
  #evaluateText(text: string, locals: Argument, run: Run): Value {
    const program = this.#compiled(text).program;
    const given = new Map(pairsOf(locals, run));
    return program(
      { ...this.#globals, get: (name, now) => (given.has(name) ? given.get(name) : this.#global(name, now)) },
      run,
    );
  }

  /** BitBake imports the modules that a library lists in `BBIMPORTS`. That matters only for the filters in them. */
  #importLibraries(run: Run): void {
    const { modules } = this.#python;
    for (const name of this.#libraries.splice(0)) {
      const listed = getAttribute(modules.get(name), "BBIMPORTS", run);
      if (listed instanceof List) for (const module of itemsOf(listed, run)) modules.get(`${name}.${asText(module)}`);
    }
  }
}
