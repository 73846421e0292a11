import type { Cause, Source, Span, Value } from "@bb-fetch2/python";
import { Unknown, Unsure } from "@bb-fetch2/python";
import { RELEASES } from "@bb-fetch2/releases";
import type { Release } from "@bb-fetch2/releases";
import { mayBe, originOf, refusal } from "./unknown-values";
import type { BlindWrite, UnknownValue } from "./unknown-values";
import type { Position } from "../api/errors";
import type { Evaluator, VariableFilter } from "./evaluator";
import {
  causeOf,
  FLOATING_REVISION,
  floatingAt,
  holdsFloatingRevision,
  withoutFloatingFolders,
} from "./floating-revision";
import { RecordingStore } from "./recording-store";
import { replacing } from "./shared-map";
import { StoredObjects } from "./stored-objects";
import { NOTHING_PARSED, positionOf } from "./parsed";
import type { Lists } from "./parsed";
import { withoutOverrides, words } from "../syntax/words";
import type { MetadataStore, RecipeWarning } from "../api/types";

/** With the variables that have been set for sure since. */
type Blind = BlindWrite & { readonly except: readonly string[] };

const UNEXPANDED_VARIABLE = /\$\{[\w\-+./~:]+\}/;

/** A datastore that evaluates inline Python, and refuses to give a value that it is not sure of. */
export class RecipeData extends RecordingStore implements MetadataStore {
  parsed = NOTHING_PARSED;
  /** Layers that name no release are read as master. */
  release: Release = RELEASES.master;
  /** Obeys an `inherit` that Python asks for. The reader that fills this store sets it. */
  inheritClasses: ((names: string, at: Span | undefined) => void) | undefined;
  /** Why `FLOATING_REVISION` last had to stand in for a value. */
  placeholderCause: Cause | undefined;
  /** The variables at the moment of a skip, which is where BitBake leaves them. */
  whenSkipped: RecipeData | undefined;
  #objects = StoredObjects.NONE;
  #filters: ReadonlyMap<string, VariableFilter> = new Map();
  /** How many expansions are under way. */
  #depth = 0;
  #python = new Map<string, Source>();
  #sharesPython = true;
  #blindWrites: readonly Blind[] = [];

  constructor(
    readonly interpreter: Evaluator<RecipeData>,
    original?: RecipeData,
  ) {
    super(original);
    if (!original) return;
    this.parsed = original.parsed;
    this.release = original.release;
    this.placeholderCause = original.placeholderCause;
    this.#objects = original.#objects;
    this.#filters = original.#filters;
    this.#python = original.#python;
    this.#blindWrites = original.#blindWrites;
    original.#sharesPython = true;
  }

  get warnings(): readonly RecipeWarning[] {
    return this.parsed.warnings;
  }

  get skipped(): RecipeWarning | undefined {
    return this.parsed.warnings.find(({ code }) => code === "RECIPE_SKIPPED");
  }

  /** Whether variables may exist that `keys` does not list. */
  get blindWrite(): UnknownValue | undefined {
    return this.#blindWrites.find(({ flag }) => flag === undefined);
  }

  override createCopy(): RecipeData {
    return new RecipeData(this.interpreter, this);
  }

  override getVar(name: string, expand = true): string | undefined {
    this.#assertNotBlind(name, undefined);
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
    this.#assertNotBlind(name, flag);
    const value = super.getVarFlag(name, flag, expand);
    if (value === undefined) return value;
    this.interpreter.countRead(value.length);
    const key = `${name}[${flag}]`;
    return this.#settled(key, expand ? value : this.#unmarked(key, value));
  }

  override getVarFlags(name: string): Record<string, string> {
    const blind = this.#blindWrites.find((write) => write.flag !== undefined && mayBe(write.name, name));
    if (blind) this.#refuse(`The list of flags of ${name}`, blind);
    const flags = super.getVarFlags(name);
    for (const flag of Object.keys(flags)) this.#unmarked(`${name}[${flag}]`, flags[flag]);
    return flags;
  }

  override setVar(name: string, value: string): void {
    super.setVar(name, value);
    this.#nowSure(name);
  }

  override delVar(name: string): void {
    super.delVar(name);
    this.#nowSure(name);
  }

  override setVarFlag(name: string, flag: string, value: string): void {
    super.setVarFlag(name, flag, value);
    this.#nowSure(`${name}[${flag}]`);
  }

  override expand(text: string): string {
    return this.#settled("The text", super.expand(text)) ?? "";
  }

  tasks(): Map<string, string[]> {
    const expanded = (list: string | undefined): string[] => words(list).map((name) => this.expand(name));
    const tasks = expanded(this.getVar("__BBTASKS", false));
    return new Map(tasks.map((task) => [task, expanded(this.getVarFlag(task, "deps", false))]));
  }

  /** The unexpanded text of a variable or a flag, with any markers of unknown values that it holds. */
  peek(name: string, flag?: string): string | undefined {
    return flag === undefined ? super.getVar(name, false) : super.getVarFlag(name, flag, false);
  }

  /** What Python stored here, if that is no string and nothing has replaced it. */
  objectIn(name: string, flag?: string): Value | undefined {
    const kept = this.#objects.get(name, flag);
    if (!kept || kept.text !== this.peek(name, flag)) return undefined;
    this.#assertNotBlind(name, flag);
    return kept.value;
  }

  /** Call after setting the text that stands for the object, or with `undefined` after setting a plain text. */
  keepObject(name: string, flag: string | undefined, value: Value | undefined): void {
    if (value === undefined && !this.#objects.get(name, flag)) return;
    this.interpreter.countRead(this.#objects.size * 16);
    this.#objects = this.#objects.with(
      name,
      flag,
      value === undefined ? value : { text: this.peek(name, flag), value },
    );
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

  addBlindWrite(write: BlindWrite): void {
    this.#blindWrites = [...this.#blindWrites, { ...write, except: [] }];
    this.forgetExpansions();
  }

  /** Notes what would keep BitBake from building the recipe. Its sources can be fetched all the same. */
  warn(code: string, message: string, at: Span | undefined): void {
    // BitBake reads no further in a recipe that it skips, so it would not come to this.
    if (this.skipped) return;
    if (code === "RECIPE_SKIPPED") this.whenSkipped = this.createCopy();
    this.add("warnings", { code, message, ...(positionOf(at) ?? { file: "", line: 0 }) });
  }

  /** Also true where the variable would not simply read as it was written. */
  override mayAffect(written: string, read: readonly string[]): boolean {
    return this.#blindWrites.length > 0 || this.#filters.has(written) || super.mayAffect(written, read);
  }

  override keysWithReferences(): string[] {
    return super.keysWithReferences();
  }

  override keysWithOverrides(): string[] {
    return super.keysWithOverrides();
  }

  override overrideSuffixes(name: string): readonly string[] {
    return super.overrideSuffixes(name);
  }

  protected override pythonPosition(): Position | undefined {
    return positionOf(this.interpreter.callSite);
  }

  protected override evaluatePython(expression: string, variable: string | undefined): string | undefined {
    if (UNEXPANDED_VARIABLE.test(expression)) return undefined;
    const outcome = this.interpreter.markers.behind(expression) ?? this.interpreter.evaluateInline(expression, this);
    return typeof outcome === "string" ? outcome : this.#refuse(variable ?? "The text", outcome);
  }

  protected override filterValue(name: string, value: string): string {
    const filter = this.#filters.size > 0 ? this.#filters.get(withoutOverrides(name)) : undefined;
    const outcome = filter ? this.interpreter.applyFilter(filter, value, this) : value;
    return typeof outcome === "string" ? outcome : this.#refuse(name, outcome);
  }

  /** A floating revision may pass through other values and through Python, but is not handed out. */
  #settled(what: string, value: string | undefined): string | undefined {
    if (this.#depth > 0 || this.interpreter.isRunning || !holdsFloatingRevision(value)) return value;
    const rest = what === "FILESPATH" ? withoutFloatingFolders(value) : value;
    const cause = this.placeholderCause ?? floatingAt(undefined);
    return holdsFloatingRevision(rest) ? this.#refuse(what, { cause, site: cause.at }) : rest;
  }

  #nowSure(key: string): void {
    if (this.#blindWrites.length === 0) return;
    this.#blindWrites = this.#blindWrites.map((write) =>
      write.except.includes(key) ? write : { ...write, except: [...write.except, key] },
    );
  }

  #assertNotBlind(name: string, flag: string | undefined): void {
    for (let at = 0; at < this.#blindWrites.length; at++) {
      const write = this.#blindWrites[at] as Blind;
      if (!mayBe(write.flag, flag) || !mayBe(write.name, name)) continue;
      const key = flag === undefined ? name : `${name}[${flag}]`;
      if (write.lasting || !write.except.includes(key)) this.#refuse(key, write);
    }
  }

  #unmarked(what: string, value: string | undefined): string | undefined {
    const unknown = this.interpreter.markers.within(value);
    return unknown ? this.#refuse(what, unknown) : value;
  }

  /** Within Python the value goes on as an unknown one, which may yet turn out not to matter. */
  #refuse(what: string, unknown: UnknownValue): never {
    if (this.interpreter.isRunning) throw new Unsure(new Unknown(unknown.cause));
    throw refusal(what, unknown, (expression) => originOf(expression, what, this.parsed.files.flat()));
  }
}
