import { dirname, join } from "node:path";
import { ExpansionError } from "@bb-fetch2/datastore";
import { BBFetchException } from "@bb-fetch2/errors";
import { RecipeSyntaxError, UnsupportedRecipeError } from "./errors";
import type { Position } from "./errors";
import { words } from "./syntax/words";
import type { RecipeData } from "./recipe-data";
import type { Files } from "./syntax/files";
import type { Statement } from "./syntax/statements";

const DEEPEST_INCLUDE = 100;

export interface ReaderOptions {
  /** Where a class is looked for, before `classes`. */
  readonly classFolder: "classes-global" | "classes-recipe";
  /** Told of a class that is not found. Without it, that is an error. */
  readonly onMissingClass?: (name: string, at: Position) => void;
  /** Searched for an included file after `BBPATH`. */
  readonly lastFolder?: string;
  /** Changes each assigned value. */
  readonly rewrite?: (value: string) => string;
  /** Called after each `include`, whether or not the file was found. */
  readonly afterInclude?: (name: string) => void;
  /** Reads the configuration fragments that an `addfragments` line names. */
  readonly addFragments?: (args: string[], at: Position) => void;
}

/** Applies metadata files to a datastore. */
export class Reader {
  readonly #open: string[] = [];

  constructor(
    readonly d: RecipeData,
    readonly files: Files,
    private readonly options: ReaderOptions,
  ) {}

  /** As in BitBake, `FILE` names the file meanwhile, unless it is a class. */
  read(path: string, statements = this.files.statementsOf(path)): void {
    const { d } = this;
    const outer = d.getVar("FILE", false);
    const isClass = path.endsWith(".bbclass");
    if (!isClass && path !== outer) d.setVar("FILE", path);
    d.add("files", statements);
    this.#open.push(path);
    for (const statement of statements) this.apply(statement);
    this.#open.pop();
    if (!isClass && outer !== undefined && path !== outer) d.setVar("FILE", outer);
  }

  apply(statement: Statement): void {
    try {
      this.#apply(statement);
    } catch (error) {
      const isPlaced = error instanceof RecipeSyntaxError || (error instanceof UnsupportedRecipeError && error.file);
      if (isPlaced || !(error instanceof BBFetchException)) throw error;
      const { file, line } = statement;
      const details = { file, line, code: error.code, hint: error.hint };
      if (!(error instanceof UnsupportedRecipeError)) throw new RecipeSyntaxError(error.reason, details);
      throw new UnsupportedRecipeError(error.reason, { ...details, expression: error.expression });
    }
  }

  inherit(text: string, at: Position, mayDefer = true): void {
    const { d, options } = this;
    for (const name of words(d.expand(text))) {
      if (mayDefer && words(d.getVar("BB_DEFER_BBCLASSES")).includes(name)) {
        d.add("deferred", { ...at, text: name });
        continue;
      }
      const path = this.findClass(name);
      if (!path && !options.onMissingClass) throw notFound(`The class ${name} is in no layer.`, at);
      if (d.parsed.inherited.includes(path ?? `/${name}.bbclass`)) continue;
      d.add("inherited", path ?? `/${name}.bbclass`);
      if (path) this.read(path);
      else options.onMissingClass?.(name, at);
    }
  }

  findClass(name: string): string | undefined {
    const bbpath = this.bbpath();
    if (name.endsWith(".bbclass")) return this.files.find(name, bbpath);
    return (
      this.files.find(`${this.options.classFolder}/${name}.bbclass`, bbpath) ??
      this.files.find(`classes/${name}.bbclass`, bbpath)
    );
  }

  bbpath(): string[] {
    return (this.d.getVar("BBPATH") ?? "").split(":").filter(Boolean);
  }

  #apply(statement: Statement): void {
    const { d } = this;
    switch (statement.kind) {
      case "assign": {
        const { name, flag, operator } = statement;
        const value = this.options.rewrite?.(statement.value) ?? statement.value;
        if (statement.exported) d.setVarFlag(name, "export", "1");
        if (operator !== ":=") return d.assign(name, operator, value, flag);
        return d.assign(name, "=", this.#expandNow(value, statement), flag);
      }
      case "unset":
        return statement.flag === undefined ? d.delVar(statement.name) : d.delVarFlag(statement.name, statement.flag);
      case "def":
        return d.definePython(statement.name, statement.python);
      case "function": {
        const { name, body, python } = statement;
        if (name === undefined) return python && d.add("anonymous", python);
        d.assign(name, "=", body);
        d.setVarFlag(name, "func", "1");
        if (!python) return;
        d.setVarFlag(name, "python", "1");
        return d.definePython(`task ${name}`, python);
      }
      case "directive":
        return this.#obey(statement);
    }
  }

  #obey({ keyword, text, file, line }: Extract<Statement, { kind: "directive" }>): void {
    const { d } = this;
    const at = { file, line };
    switch (keyword) {
      case "include":
      case "require":
        for (const name of words(d.expand(text))) {
          const last = this.options.lastFolder ?? [];
          const path = this.files.find(name, [dirname(file), ...this.bbpath()].concat(last));
          if (!path && keyword === "require")
            throw notFound(`The required file ${name} is neither beside this one nor on BBPATH.`, at);
          if (path) this.#include(path, at);
          this.options.afterInclude?.(name);
        }
        return;
      case "include_all":
        for (const folder of this.bbpath()) {
          const path = this.files.find(join(folder, d.expand(text)), ["."]);
          if (path) this.#include(path, at);
        }
        return;
      case "inherit":
        return this.inherit(text, at);
      case "inherit_defer":
        return d.add("deferred", { ...at, text });
      case "export":
        return d.setVarFlag(text, "export", "1");
      case "addhandler":
        for (const name of words(text)) if (!d.parsed.handlers.includes(name)) d.add("handlers", name);
        return;
      case "addpylib": {
        const [folder = "", namespace = ""] = words(d.expand(text));
        return d.interpreter.addLibrary(folder, namespace, d);
      }
      case "addfragments":
        return this.options.addFragments?.(words(text), at);
      default:
      // The rest concern tasks, which never run.
    }
  }

  #include(path: string, at: Position): void {
    if (path === at.file) return;
    if (this.#open.length >= DEEPEST_INCLUDE) {
      throw new RecipeSyntaxError(`Files include each other more than ${DEEPEST_INCLUDE} deep.`, {
        ...at,
        code: "LIMIT_EXCEEDED",
        hint: `Look for a loop through ${path}.`,
      });
    }
    if (path.endsWith(".bbclass")) this.d.add("inherited", path);
    this.read(path);
  }

  /** A value that cannot be evaluated now is in the way only if somebody asks for it. */
  #expandNow(value: string, { file, line }: Position): string {
    try {
      return this.d.expand(value);
    } catch (error) {
      if (!(error instanceof UnsupportedRecipeError || error instanceof ExpansionError)) throw error;
      const site = { source: { text: value, file, line }, from: 0, to: value.length };
      const why = error.reason.replace(/^[^]*\nThe cause: |\.$/g, "");
      return this.d.interpreter.markers.for({ cause: { why, at: site }, site });
    }
  }
}

function notFound(reason: string, at: Position): RecipeSyntaxError {
  return new RecipeSyntaxError(reason, {
    ...at,
    code: "NOT_FOUND",
    hint: "Open the layer that has it, with openLayers or --layer.",
  });
}
