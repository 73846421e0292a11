import { dirname, join } from "node:path";
import { Frame, type Globals } from "../compile/frame";
import { topScope } from "../compile/functions";
import { compileBlock } from "../compile/statements";
import { boundNames } from "../syntax/analysis";
import type { Statement } from "../syntax/ast";
import { parseStatements } from "../syntax/lower-statements";
import { Abort, type Source, wholeOf } from "../syntax/source";
import { splitModule } from "../syntax/split-module";
import { List } from "../values/containers";
import { createLongLived, type Members, Raised, Run, invalidatePermanently, type Value } from "../values/core";
import { builtInType, Immutable } from "../values/types";
import { Unknown, Unsure } from "../values/unknown";
import type { Files } from "./files";

/** A module that the evaluator or its host supplies: in TypeScript, in Python, or both. */
export interface ModuleDefinition {
  readonly members?: Members;
  readonly python?: string;
  /** It is used only if `sys.path` has no module of its name. */
  readonly isFallback?: boolean;
  /** Whether the real module surely has no such name. Any other that ours lacks is unknown. */
  readonly lacks?: (name: string) => boolean;
}

export interface ModuleOptions {
  readonly definitions: ReadonlyMap<string, ModuleDefinition>;
  /** Values by their dotted names, which come before anything that a module has. */
  readonly overrides: ReadonlyMap<string, Value>;
  readonly builtins: ReadonlyMap<string, Value>;
  readonly files: Files;
  /** Whether a function that is not modelled is known to leave the host's objects alone. */
  readonly isReadOnly: (name: string) => boolean;
}

const MODULE = builtInType("module");

/** The modules of one interpreter. Each is loaded when one of its names is first needed. */
export class Modules {
  /** `sys.path`, with only what has been added to it. */
  readonly searchPath = createLongLived(() => new List([]));
  readonly #modules = new Map<string, Module>();

  constructor(readonly options: ModuleOptions) {}

  /** The module of that name. If there is none, all of its attributes are unknown. */
  get(name: string): Module {
    const module = this.#modules.get(name) ?? createLongLived(() => new Module(name, this));
    this.#modules.set(name, module);
    return module;
  }

  import(name: string, run: Run): Module {
    const module = this.get(name);
    if (run.tryDepth > 0 && !module.exists)
      run.noteUnknown(Unknown.because(`whether ${name} can be imported is not known`, run.calling));
    return module;
  }

  /** Loads those of the modules named so far whose source holds a text, for what they do when they are imported. */
  loadThoseWith(text: string, run: Run): void {
    for (const module of [...this.#modules.values()]) if (module.source?.text.includes(text)) module.load(run);
  }

  /** Where a module could be, without `.py`. All folders of the search path add to a package. */
  stems(name: string): string[] {
    const folders = this.searchPath.items.filter((folder) => typeof folder === "string" && folder.startsWith("/"));
    return /^\w+(\.\w+)*$/.test(name) ? folders.map((folder) => join(folder as string, ...name.split("."))) : [];
  }
}

/** Where a module comes from. */
interface Origin {
  readonly source?: Source;
  readonly definition?: ModuleDefinition;
  readonly isFolder?: boolean;
  /** How long the search path was, or -1 if a longer one would change nothing. */
  readonly searched: number;
}

export class Module extends Immutable implements Globals {
  readonly type = MODULE;
  override readonly fields = new Map<string, Value>();
  /** Functions that have not been parsed yet. */
  readonly #waiting = new Map<string, Source>();
  readonly #children = new Map<string, Module>();
  #found: Origin | undefined;
  #isLoaded = false;

  constructor(
    readonly name: string,
    private readonly modules: Modules,
  ) {
    super();
  }

  get exists(): boolean {
    const { source, definition, isFolder } = this.#find();
    return (
      Boolean(source ?? definition ?? isFolder) ||
      [...this.modules.options.overrides.keys()].some((key) => key.startsWith(`${this.name}.`))
    );
  }

  get source(): Source | undefined {
    return this.#find().source;
  }

  override lacks(name: string): boolean {
    const { definition } = this.#find();
    if (!definition?.lacks?.(name)) return false;
    const isPatchedIn = this.fields.has(name) && this.fields.get(name) !== definition.members?.[name];
    return !isPatchedIn && !this.modules.options.overrides.has(`${this.name}.${name}`);
  }

  override attribute(name: string, run: Run): Value {
    const { overrides, isReadOnly } = this.modules.options;
    const known = (overrides.size > 0 ? overrides.get(`${this.name}.${name}`) : undefined) ?? this.#children.get(name);
    if (known !== undefined) return known;
    this.load(run);
    const own = this.#own(name, run);
    if (own !== undefined) return own;
    if ((name === "__dir__" || name === "__all__") && this.source) {
      const names = [...this.fields.keys(), ...this.#waiting.keys()].sort();
      return new List(name === "__dir__" ? names : names.filter((key) => !key.startsWith("_")));
    }
    const child = this.modules.get(`${this.name}.${name}`);
    if (!child.exists)
      return new Unknown({ why: `${child.name} is not evaluated`, at: undefined }, "", "", isReadOnly(child.name));
    this.#children.set(name, child);
    return child;
  }

  get(name: string, run: Run): Value | undefined {
    const own = this.#own(name, run);
    return own === undefined ? this.modules.options.builtins.get(name) : own;
  }

  set(name: string, value: Value | undefined): void {
    if (this.#found?.source) this.modules.options.files.disk.recorder.note("state", "", "");
    this.#waiting.delete(name);
    if (value === undefined) this.fields.delete(name);
    else this.fields.set(name, value);
  }

  importModule(name: string, run: Run): Value {
    const [, dots = "", rest = ""] = /^(\.*)(.*)$/.exec(name) ?? [];
    const parts = this.name.split(".");
    const kept = parts.length - dots.length + Number(this.source?.file?.endsWith("/__init__.py") ?? false);
    return this.modules.import(dots ? [...parts.slice(0, kept), rest].filter(Boolean).join(".") : name, run);
  }

  load(run: Run): void {
    const { source, definition } = this.#find();
    if (this.#isLoaded) return;
    this.#isLoaded = true;
    this.#forAll(() => this.#load(source, definition, run));
  }

  #load(source: Source | undefined, definition: ModuleDefinition | undefined, run: Run): void {
    const assigned = [...this.fields];
    for (const [name, value] of Object.entries({ __name__: this.name, ...definition?.members })) this.set(name, value);
    if (source?.file) this.fields.set("__file__", source.file).set("__path__", new List([dirname(source.file)]));
    const code = source ?? { text: definition?.python ?? "", file: undefined, line: 1, isLibrary: true };
    run.budget.countSeparately(() => {
      for (const piece of splitModule(code)) {
        if (!piece.defines) this.#execute(piece.source, run);
        else if (this.#waiting.set(piece.defines, piece.source)) this.fields.delete(piece.defines);
      }
    });
    for (const [name, value] of assigned) this.set(name, value);
  }

  #own(name: string, run: Run): Value | undefined {
    const value = this.fields.get(name);
    const source = value === undefined ? this.#waiting.get(name) : undefined;
    if (!source) return value;
    run.budget.countSeparately(() => this.#forAll(() => this.#execute(source, run, name)));
    return this.fields.get(name);
  }

  /** A statement that is beyond us costs the names that it would bind, and the tables that it may have filled. */
  #execute(source: Source, { budget }: Run, defines?: string): void {
    const run = new Run(budget);
    let statements: Statement[] = [];
    try {
      statements = parseStatements(source);
      createLongLived(() => compileBlock(statements, topScope())(new Frame([], undefined, this), run));
    } catch (thrown) {
      if (!(thrown instanceof Raised || thrown instanceof Abort || thrown instanceof Unsure)) throw thrown;
      const why = thrown instanceof Unsure ? thrown.unknown : Unknown.because(thrown.why, thrown.at ?? wholeOf(source));
      const defined = defines ?? /^(?:async\s+)?(?:def|class)\s+(\w+)/m.exec(source.text)?.[1];
      const mentioned = [...this.fields.keys()].filter((name) => source.text.includes(name));
      const names = defined ? [defined] : statements.length > 0 ? boundNames(statements) : mentioned;
      if (!defined)
        budget.countSeparately(() =>
          this.fields.forEach((value) => value instanceof Module || invalidatePermanently(value, why, run)),
        );
      for (const name of names) this.set(name, why);
    }
  }

  /** Looks again when the search path has grown, unless a file was found. */
  #find(): Origin {
    const searched = this.modules.searchPath.items.length;
    if (this.#found && (this.#found.searched === searched || this.#found.searched < 0)) return this.#found;
    const definition = this.modules.options.definitions.get(this.name);
    if (definition && !definition.isFallback) return (this.#found = { definition, searched: -1 });
    return this.#forAll(() => this.#search(definition, searched));
  }

  /** A module is loaded once, so what that reads counts for everything that is evaluated later. */
  #forAll<Result>(work: () => Result): Result {
    const { recorder } = this.modules.options.files.disk;
    return recorder.recording(recorder.common, work);
  }

  #search(definition: ModuleDefinition | undefined, searched: number): Origin {
    const { files } = this.modules.options;
    const stems = this.modules.stems(this.name);
    const file = stems
      .flatMap((stem) => [join(stem, "__init__.py"), `${stem}.py`])
      .find((path) => files.isModule(path));
    if (!file)
      return (this.#found = { definition, isFolder: stems.some((stem) => files.disk.isFolder(stem)), searched });
    if (this.#isLoaded) for (const table of [this.fields, this.#waiting]) table.clear();
    this.#isLoaded = false;
    const text = files
      .readModule(file)
      .replace(/^\uFEFF/, "")
      .replace(/\r\n?/g, "\n");
    return (this.#found = { source: { text: `${text}\n`, file, line: 1 }, searched: -1 });
  }
}
