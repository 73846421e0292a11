import { dirname, join } from "node:path";
import { BBFetchException } from "@bb-fetch2/errors";
import { RecipeSyntaxError, UnsupportedRecipeError } from "../api/errors";
import type { Position } from "../api/errors";
import { pathWords, words } from "../syntax/words";
import { positionOf } from "../store/parsed";
import type { RecipeData } from "../store/recipe-data";
import type { Files } from "../syntax/files";
import type { Statement } from "../syntax/statements";
import { deleteTask, makeTasksUnknown } from "../store/tasks";
import { exportFunctions, readAddtask, withoutComment } from "./task-statements";
import { expandOrMark } from "./unsupported";

const DEEPEST_INCLUDE = 100;

/** Without these, a native recipe whose class is left out would have the sources of the target's. */
const STAND_INS = new Map<string, Readonly<Record<string, string>>>([
  ["native", { CLASSOVERRIDE: "class-native", MACHINEOVERRIDES: "" }],
  ["nativesdk", { CLASSOVERRIDE: "class-nativesdk", MACHINEOVERRIDES: "", MLPREFIX: "nativesdk-" }],
]);

export interface ReaderOptions {
  /** Where a class is looked for, before `classes`. */
  readonly classFolder: "classes-global" | "classes-recipe";
  /** The classes that are left out with a warning if they are not found, or `true` for any. */
  readonly allowMissingClasses?: boolean | readonly string[];
  /** Searched for an included file after `BBPATH`. */
  readonly lastFolder?: string;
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
  ) {
    d.inheritClasses = (names, at) => this.inherit(names, positionOf(at) ?? { file: "", line: 0 });
    d.includeFile = (path, at) => this.#include(path, positionOf(at) ?? { file: "", line: 0 });
  }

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
    const outer = this.d.writtenBy(statement);
    try {
      this.#apply(statement);
    } catch (error) {
      const isPlaced = error instanceof RecipeSyntaxError || (error instanceof UnsupportedRecipeError && error.file);
      if (isPlaced || !(error instanceof BBFetchException)) throw error;
      const { file, line } = statement;
      const details = { file, line, code: error.code, hint: error.hint };
      if (!(error instanceof UnsupportedRecipeError)) throw new RecipeSyntaxError(error.reason, details);
      throw new UnsupportedRecipeError(error.reason, { ...details, expression: error.expression });
    } finally {
      this.d.writtenBy(outer);
    }
  }

  inherit(text: string, at: Position, mayDefer = true): void {
    const { d, options } = this;
    for (const name of this.#paths(text, at)) {
      if (mayDefer && d.release.deferredClassList && words(d.getVar("BB_DEFER_BBCLASSES")).includes(name)) {
        d.add("deferred", { ...at, text: name });
        continue;
      }
      const path = this.findClass(name);
      const allowed = options.allowMissingClasses;
      if (!path && !(typeof allowed === "object" ? allowed.includes(name) : allowed)) {
        throw notFound(
          `The class ${name} is in no layer.`,
          at,
          " To do without it, use the option allowMissingClasses or --allow-missing-class.",
        );
      }
      if (d.parsed.inherited.includes(path ?? `/${name}.bbclass`)) continue;
      d.add("inherited", path ?? `/${name}.bbclass`);
      if (path) this.read(path);
      else {
        const message = `The class ${name} was not found, and is left out.`;
        d.add("warnings", { code: "CLASS_NOT_FOUND", message, file: at.file, line: at.line });
        for (const [variable, value] of Object.entries(STAND_INS.get(name) ?? {})) d.assign(variable, "=", value);
      }
    }
  }

  findClass(name: string): string | undefined {
    const bbpath = this.bbpath();
    if (name.endsWith(".bbclass")) return this.files.find(name, bbpath);
    const inFolder = (folder: string): string | undefined => this.files.find(`${folder}/${name}.bbclass`, bbpath);
    return (this.d.release.splitClassFolders ? inFolder(this.options.classFolder) : undefined) ?? inFolder("classes");
  }

  bbpath(): readonly string[] {
    return this.files.searchPath(this.d.getVar("BBPATH") ?? "");
  }

  #paths(text: string, { file }: Position): string[] {
    const expanded = this.d.expand(text);
    return expanded.includes("/") ? pathWords(expanded, [...this.d.parsed.folders, dirname(file)]) : words(expanded);
  }

  #apply(statement: Statement): void {
    const { d } = this;
    switch (statement.kind) {
      case "assign": {
        const { name, flag, value } = statement;
        if (statement.nameless && d.release.refusesNamelessAssignment) throw nameless(statement);
        const isPlain = flag !== undefined && statement.operator === "??=" && !d.release.weakFlags;
        const operator = isPlain ? "=" : statement.operator;
        if (statement.exported) d.markFlag(name, "export");
        // The sstate class overwrites this flag, after which nothing else shows that a line asked for the network.
        if (flag === "network") d.setVarFlag("__BBNETWORK", name, value);
        if (operator !== ":=") return d.assign(name, operator, value, flag);
        return d.assign(name, "=", expandOrMark(d, value, statement), flag);
      }
      case "unset":
        return statement.flag === undefined ? d.delVar(statement.name) : d.delVarFlag(statement.name, statement.flag);
      case "def":
        return d.definePython(statement.name, statement.python);
      case "function": {
        const { name, body, python } = statement;
        if (name === undefined) return python && d.add("anonymous", python);
        for (const flag of ["python", "fakeroot"]) if (d.peek(name, flag) && d.peek(name)) d.delVarFlag(name, flag);
        d.assign(name, "=", body);
        if (python) d.setVarFlag(name, "python", "1");
        if (statement.fakeroot) d.setVarFlag(name, "fakeroot", "1");
        d.markFlag(name, "func");
        if (!python) return;
        d.setVarFlag(name, "filename", statement.file);
        d.setVarFlag(name, "lineno", String(statement.line));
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
        for (const name of this.#paths(text, at)) {
          const { lastFolder } = this.options;
          const path =
            this.files.find(name, [dirname(file)]) ??
            this.files.find(name, this.bbpath()) ??
            (lastFolder && this.files.find(name, [lastFolder]));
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
        return d.markFlag(text, "export");
      case "addhandler":
        for (const name of words(text)) {
          if (!d.parsed.handlers.includes(name)) d.add("handlers", name);
          d.markFlag(name, "handler");
        }
        return;
      case "addpylib": {
        const [folder = "", namespace = ""] = this.#paths(text, at);
        return d.interpreter.addLibrary(folder, namespace, d);
      }
      case "addfragments":
        return this.options.addFragments?.(words(text), at);
      case "addtask":
        return readAddtask(d, text);
      case "deltask": {
        const names = expandOrMark(d, d.release.addtaskLists ? withoutComment(text) : text, at);
        const unknown = d.interpreter.markers.within(names);
        return unknown ? makeTasksUnknown(d, unknown) : words(names).forEach((name) => deleteTask(d, name));
      }
      case "EXPORT_FUNCTIONS":
        return exportFunctions(d, text, this.#open.findLast((path) => path.endsWith(".bbclass")) ?? file);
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
}

function nameless({ file, line }: Position): RecipeSyntaxError {
  return new RecipeSyntaxError("This assignment has no variable name before its operator.", {
    file,
    line,
    hint: "Write the name, or end the line above with a backslash if this one continues it.",
  });
}

function notFound(reason: string, { file, line }: Position, more = ""): RecipeSyntaxError {
  return new RecipeSyntaxError(reason, {
    file,
    line,
    code: "NOT_FOUND",
    hint: `Add the layer that has it to conf/bblayers.conf, openLayers or --layer.${more}`,
  });
}
