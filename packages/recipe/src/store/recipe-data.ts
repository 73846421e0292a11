import { redact } from "@bb-fetch2/errors";
import type { Cause, Source, Span } from "@bb-fetch2/python";
import { Unknown, Unsure } from "@bb-fetch2/python";
import { RELEASES } from "@bb-fetch2/releases";
import type { Release } from "@bb-fetch2/releases";
import { maskAdvice, originOf, refusal } from "./unknown-values";
import type { UnknownValue } from "./unknown-values";
import type { Position } from "../api/errors";
import type { Evaluator, VariableFilter } from "./evaluator";
import {
  causeOf,
  FLOATING_REVISION,
  floatingAt,
  holdsFloatingRevision,
  withoutFloatingFolders,
} from "./floating-revision";
import { PythonStore } from "./python-store";
import { replacing } from "./shared-map";
import { NOTHING_PARSED, positionOf } from "./parsed";
import type { Lists } from "./parsed";
import { withoutOverrides, words } from "../syntax/words";
import type { MetadataStore, RecipeWarning } from "../api/types";

const UNEXPANDED_VARIABLE = /\$\{[\w\-+./~:]+\}/;

/** A datastore that evaluates inline Python, and refuses to give a value that it is not sure of. */
export class RecipeData extends PythonStore implements MetadataStore {
  parsed = NOTHING_PARSED;
  /** Layers that name no release are read as master. */
  release: Release = RELEASES.master;
  /** Obeys an `inherit` that Python asks for. The reader that fills this store sets it. */
  inheritClasses: ((names: string, at: Span | undefined) => void) | undefined;
  /** The same for a file that Python has BitBake read. */
  includeFile: ((path: string, at: Span | undefined) => void) | undefined;
  /** Why `FLOATING_REVISION` last had to stand in for a value. */
  placeholderCause: Cause | undefined;
  /** The variables at the moment of a skip, which is where BitBake leaves them. */
  whenSkipped: RecipeData | undefined;
  #filters: ReadonlyMap<string, VariableFilter> = new Map();
  /** How many expansions are under way. */
  #depth = 0;
  #python = new Map<string, Source>();
  #sharesPython = true;

  constructor(
    readonly interpreter: Evaluator<RecipeData>,
    original?: RecipeData,
  ) {
    super(original);
    if (!original) return;
    this.parsed = original.parsed;
    this.release = original.release;
    this.placeholderCause = original.placeholderCause;
    this.#filters = original.#filters;
    this.#python = original.#python;
    original.#sharesPython = true;
  }

  get warnings(): readonly RecipeWarning[] {
    return this.parsed.warnings;
  }

  get skipped(): RecipeWarning | undefined {
    return this.parsed.warnings.find(({ code }) => code === "RECIPE_SKIPPED");
  }

  override createCopy(): RecipeData {
    return new RecipeData(this.interpreter, this);
  }

  override getVar(name: string, expand = true): string | undefined {
    this.beforeRead(name, undefined);
    if (this.interpreter.isRunning && this.holdsNumber(name)) throw new Unsure(`${name} as a text is not evaluated`);
    let value: string | undefined;
    this.#depth++;
    try {
      value = super.getVar(name, expand);
    } catch (error) {
      // A package's full version is what version constraints are made of, and dependencies are known without it.
      if (name !== "EXTENDPKGV" || this.#depth === 1) throw error;
      [this.placeholderCause, value] = [causeOf(error), FLOATING_REVISION];
    } finally {
      this.#depth--;
    }
    this.interpreter.countRead(value?.length ?? 0);
    return this.#settled(name, expand ? value : this.#unmarked(name, value));
  }

  override getVarFlag(name: string, flag: string, expand = true): string | undefined {
    this.beforeRead(name, flag);
    const value = super.getVarFlag(name, flag, expand);
    if (value === undefined) return value;
    this.interpreter.countRead(value.length);
    const key = `${name}[${flag}]`;
    return this.#settled(key, expand ? value : this.#unmarked(key, value));
  }

  override getVarFlags(name: string): Record<string, string> {
    this.assertFlagsKnown(name);
    const flags = super.getVarFlags(name);
    for (const flag of Object.keys(flags)) this.#unmarked(`${name}[${flag}]`, flags[flag]);
    return flags;
  }

  override expand(text: string): string {
    return this.#settled("The text", super.expand(text)) ?? "";
  }

  tasks(): Map<string, string[]> {
    const expanded = (list: string | undefined): string[] => words(list).map((name) => this.expand(name));
    const tasks = expanded(this.getVar("__BBTASKS", false));
    return new Map(tasks.map((task) => [task, expanded(this.getVarFlag(task, "deps", false))]));
  }

  /** Obeys `setVarFilter`. The filter also acts on the variable's overrides. */
  setFilter(name: string, filter: VariableFilter | undefined): void {
    this.#filters = replacing(this.#filters, name, filter);
    this.forgetExpansions({ keepOverrides: true });
  }

  add<Part extends keyof Lists>(part: Part, item: Lists[Part][number]): void {
    this.parsed = { ...this.parsed, [part]: [...this.parsed[part], item] };
    // Inline Python asks which classes are inherited.
    if (part === "inherited") this.forgetExpansions({ keepOverrides: true });
  }

  /** The code of a `def`, or with `task ` before the name, of a Python task or handler. */
  pythonOf(name: string): Source | undefined {
    return this.#python.get(name);
  }

  definePython(name: string, source: Source): void {
    if (this.#sharesPython) [this.#python, this.#sharesPython] = [new Map(this.#python), false];
    this.#python.set(name, source);
    if (!name.startsWith("task ")) this.forgetExpansions({ keepOverrides: true });
  }

  /** Notes what would keep BitBake from building the recipe. Its sources can be fetched all the same. */
  warn(code: string, message: string, at: Span | undefined): void {
    // BitBake reads no further in a recipe that it skips, so it would not come to this.
    if (this.skipped) return;
    if (code === "RECIPE_SKIPPED") this.whenSkipped = this.createCopy();
    this.add("warnings", { code, message: redact(message), ...(positionOf(at) ?? { file: "", line: 0 }) });
  }

  /** Also true where the variable would not simply read as it was written. */
  override mayAffect(written: string, read: readonly string[]): boolean {
    return this.#filters.has(written) || super.mayAffect(written, read);
  }

  protected override pythonPosition(): Position | undefined {
    return positionOf(this.interpreter.callSite);
  }

  protected override evaluatePython(expression: string, variable: string | undefined): string | undefined {
    if (UNEXPANDED_VARIABLE.test(expression)) return undefined;
    const outcome = this.interpreter.markers.behind(expression) ?? this.interpreter.evaluateInline(expression, this);
    return typeof outcome === "string" ? outcome : this.refuse(variable ?? "The text", outcome);
  }

  protected override filterValue(name: string, value: string): string {
    const filter = this.#filters.size > 0 ? this.#filters.get(withoutOverrides(name)) : undefined;
    const outcome = filter ? this.interpreter.applyFilter(filter, value, this) : value;
    return typeof outcome === "string" ? outcome : this.refuse(name, outcome);
  }

  /** A floating revision may pass through other values and through Python, but is not handed out. */
  #settled(what: string, value: string | undefined): string | undefined {
    if (this.#depth > 0 || this.interpreter.isRunning || !holdsFloatingRevision(value)) return value;
    const rest = what === "FILESPATH" ? withoutFloatingFolders(value) : value;
    const cause = this.placeholderCause ?? floatingAt(undefined);
    return holdsFloatingRevision(rest) ? this.refuse(what, { cause, site: cause.at }) : rest;
  }

  #unmarked(what: string, value: string | undefined): string | undefined {
    const unknown = this.interpreter.markers.within(value);
    return unknown ? this.refuse(what, unknown) : value;
  }

  /** Within Python the value goes on as an unknown one, which may yet turn out not to matter. */
  protected override refuse(what: string, unknown: UnknownValue): never {
    if (this.interpreter.isRunning) throw new Unsure(new Unknown(unknown.cause));
    const recipe = this.peek("__BB_RECIPE_FILE");
    const advice = recipe && maskAdvice([recipe], this.parsed.folders);
    throw refusal(what, unknown, (expression) => originOf(expression, what, this.parsed.files.flat()), advice);
  }
}
