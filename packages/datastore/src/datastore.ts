import { type AssignmentOperator, checkAssignment, combine } from "./assignment";
import { Expander, type StoreHooks } from "./expander";
import { ExpansionError, type ExpansionLimits } from "./expansion";
import { Flags } from "./flags";
import { LayeredMap } from "./layered-map";
import type { Variables } from "./variables";

/**
 * BitBake's `d`: variables with flags, overrides and `${VAR}` expansion. Everything is synchronous.
 *
 * @example
 * const d = new DataStore({ PV: "2.1", SRC_URI: "https://example.org/hello-${PV}.tar.xz" });
 * d.getVar("SRC_URI"); // "https://example.org/hello-2.1.tar.xz"
 */
export class DataStore {
  readonly #variables: Variables;
  readonly #flags: Flags;
  readonly #expander: Expander;
  /** The names that hold a `${…}`. Some may be gone since. */
  readonly #templates: LayeredMap<boolean>;

  /** Starts with the given variables, or as a copy of another store. */
  constructor(vars: Readonly<Record<string, string | undefined>> | DataStore = {}, limits: ExpansionLimits = {}) {
    const original = vars instanceof DataStore ? vars.wholeStore() : undefined;
    const hooks: StoreHooks = {
      getVar: (name) => this.getVar(name),
      python: (expression, variable) => this.evaluatePython(expression, variable),
      filter: (name, value) => this.filterValue(name, value),
    };
    this.#expander = new Expander(hooks, limits, original && original.#expander);
    this.#variables = this.#expander.variables;
    this.#flags = original ? original.#flags.copy() : new Flags();
    this.#templates = original ? original.#templates.copy() : new LayeredMap();
    for (const [name, value] of vars instanceof DataStore ? [] : Object.entries(vars)) {
      if (value === undefined) continue;
      checkAssignment(name, value);
      this.#variables.assign(name, value);
      this.noteChange(name);
    }
  }

  /** The value with its overrides applied. `AUTOREV` is `AUTOINC` unless it is set. */
  getVar(name: string, expand = true): string | undefined {
    const value = expand ? this.#expander.expanded(name) : this.#expander.unexpanded(name);
    return value ?? (name === "AUTOREV" ? "AUTOINC" : undefined);
  }

  /** Sets the final value: earlier overrides and appends no longer count. `name` may end in `:append` and the like. */
  setVar(name: string, value: string): void {
    checkAssignment(name, value);
    this.#variables.replace(name, value);
    this.noteChange(name);
  }

  /** Adds text at the end, with no space. */
  appendVar(name: string, value: string): void {
    this.assign(`${name}:append`, "=", value);
  }

  /** Adds text at the start, with no space. */
  prependVar(name: string, value: string): void {
    this.assign(`${name}:prepend`, "=", value);
  }

  /** Removes a variable and its flags. */
  delVar(name: string): void {
    this.#variables.delete(name);
    this.delVarFlags(name);
  }

  /** Moves a value with its overrides and appends to another name. As in BitBake, its flags are dropped. */
  renameVar(name: string, newName: string): void {
    if (name === newName || !this.#variables.rename(name, newName)) return;
    this.delVarFlags(name);
    this.noteChange(newName);
  }

  /**
   * Does what a line of a recipe does. Unlike `setVar`, it leaves overrides and appends in force.
   *
   * @example
   * d.assign("SRC_URI", "+=", "file://fix.patch");
   * d.assign("SRC_URI", "?=", "…", "sha256sum"); // SRC_URI[sha256sum] ?= "…"
   */
  assign(name: string, operator: AssignmentOperator, value: string, flag?: string): void {
    checkAssignment(name, value);
    const text = operator === ":=" ? this.expand(value) : value;
    if (flag !== undefined) {
      if (operator === "?=" && this.#flags.assigned(name, flag) !== undefined) return;
      this.#flags.set(name, flag, combine(this.#flags.assigned(name, flag), operator, text), operator === "??=");
    } else if (operator === "??=") this.#variables.assignWeakly(name, text);
    else this.#variables.assign(name, combine(this.#variables.assigned(name), operator, text));
    this.noteChange(name);
  }

  /** The value of `name[flag]`. */
  getVarFlag(name: string, flag: string, expand = true): string | undefined {
    this.#expander.noteRead(name);
    const text = this.#flags.get(name, flag);
    return expand && text?.includes("${") ? this.#expander.expandedFlag(name, flag, text) : text;
  }

  /** Sets `name[flag]`. */
  setVarFlag(name: string, flag: string, value: string): void {
    this.assign(name, "=", value, flag);
  }

  /** Removes `name[flag]`. */
  delVarFlag(name: string, flag: string): void {
    this.#flags.delete(name, flag);
    this.noteChange(name);
  }

  /** All flags of a variable, unexpanded, in a new object. */
  getVarFlags(name: string): Record<string, string> {
    this.#expander.noteRead(name);
    return Object.fromEntries(Array.from(this.#flags.all(name), ([flag, { text }]) => [flag, text]));
  }

  /** Removes all flags of a variable, and keeps its value. */
  delVarFlags(name: string): void {
    this.#flags.deleteAll(name);
    this.noteChange(name);
  }

  /** Replaces each `${VAR}` in the text. One that is not set stays as written. */
  expand(text: string): string {
    return this.#expander.expandText(text, undefined);
  }

  /** A copy that costs next to nothing. Later writes on either side do not show on the other. */
  createCopy(): DataStore {
    return new DataStore(this);
  }

  /** The names of the variables that have a value or a flag; with `wanted`, only those that it accepts. */
  keys(wanted?: (name: string) => boolean): string[] {
    this.#expander.noteReadOfAll();
    const onlyFlagged = this.#flags.names((name) => (wanted?.(name) ?? true) && !this.#variables.has(name));
    return this.#variables.names(wanted).concat(onlyFlagged);
  }

  /** The overrides, active or not, that give a variable another value or change it: `arm`, `class-native:arm`. */
  overridesOf(name: string): string[] {
    this.#expander.noteRead(name);
    return this.#variables.conditions(name);
  }

  /**
   * Gives the text for `${@expression}` in `variable`, or `undefined` to leave it as written. A plain store has no
   * Python and throws; the stores of `loadRecipe` and `openLayers` override this.
   */
  protected evaluatePython(expression: string, variable: string | undefined): string | undefined {
    if (/^\s*bb\.fetch2?\.get_autorev\(d\)\s*$/.test(expression)) return "AUTOINC";
    throw new ExpansionError(`${variable ?? "The text"} holds inline Python: \${@${expression}}`, {
      code: "INLINE_PYTHON",
      hint: "A plain DataStore evaluates none. Write the value out, or read the recipe with loadRecipe or openLayers.",
    });
  }

  /** Has the last word on a variable's expanded value, unless that is empty. It serves `setVarFilter` in recipes. */
  protected filterValue(_name: string, value: string): string {
    return value;
  }

  /** The names that hold a `${…}`, without a walk through all names. */
  protected keysWithReferences(): string[] {
    return this.#templates.keys().filter((name) => this.#variables.has(name));
  }

  /** The names that have an override such as `VAR:a`. A conditional append is none. */
  protected keysWithOverrides(): string[] {
    this.#expander.noteReadOfAll();
    return this.#variables.namesWithVariants();
  }

  /** `a` and `a:b` for `VAR:a` and `VAR:a:b`. */
  protected overrideSuffixes(name: string): readonly string[] {
    this.#expander.noteRead(name);
    return this.#variables.variantsOf(name);
  }

  /** The store that holds the variables, for a subclass that only stands in for one. */
  protected wholeStore(): DataStore {
    return this;
  }

  /** Whether a write to a variable could change one of some others, or their flags, which have just been read. */
  protected mayAffect(written: string, read: readonly string[]): boolean {
    return this.#expander.mayAffect(written, read);
  }

  /** Makes every value be expanded anew, for a subclass whose own state has a part in them. */
  protected forgetExpansions({ keepOverrides = false } = {}): void {
    this.#expander.forget(keepOverrides);
  }

  /** The unexpanded contents, for a subclass that has more to do with them. It calls `noteChange` after a change. */
  protected get tables(): { readonly variables: Variables; readonly flags: Flags } {
    return { variables: this.#variables, flags: this.#flags };
  }

  /** Told of each change of a variable or of its flags. */
  protected noteChange(name: string): void {
    // `A:${B}:append:c` is a change of `A:${B}`.
    for (let part = name; part.includes("${"); part = part.slice(0, Math.max(part.lastIndexOf(":"), 0)))
      this.#templates.set(part, true);
    this.#expander.noteWrite(name);
  }
}
