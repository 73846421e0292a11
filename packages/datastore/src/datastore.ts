import { type AssignmentOperator, checkAssignment, combine } from "./assignment";
import { cycle, DEFAULT_LIMITS, ExpansionError, type ExpansionLimits, expandText, tooDeep } from "./expansion";
import { baseName, ExpansionCache, type ExpansionStack, type Expanded } from "./expansion-cache";
import { Flags } from "./flags";
import { LayeredMap } from "./layered-map";
import { type Overrides, settleOverrides } from "./overrides";
import { withoutRemovals } from "./removals";
import { type Resolved, Variables } from "./variables";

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
  readonly #limits: Required<ExpansionLimits>;
  /** The names that hold a `${…}`. Some may be gone since. */
  readonly #templates: LayeredMap<boolean>;
  readonly #stack: ExpansionStack;
  #cache: ExpansionCache;
  /** The names that are being expanded, outermost first. */
  #expanding: string[] = [];
  #overrides: Overrides | undefined;
  /** Knows which variables `#overrides` was worked out from. */
  #overrideInputs: ExpansionCache | undefined;
  #isSettling = false;

  /** Starts with the given variables, or as a copy of another store. */
  constructor(vars: Readonly<Record<string, string | undefined>> | DataStore = {}, limits: ExpansionLimits = {}) {
    const overrides = (): Overrides => {
      this.#cache.read(this.#cache.overrides);
      return this.#overrides ?? this.#settleOverrides();
    };
    const original = vars instanceof DataStore ? vars.whole() : undefined;
    const { maxDepth, maxLength } = original ? original.#limits : DEFAULT_LIMITS;
    this.#limits = { maxDepth: limits.maxDepth ?? maxDepth, maxLength: limits.maxLength ?? maxLength };
    this.#variables = original ? original.#variables.copy(overrides) : new Variables(overrides);
    this.#flags = original ? original.#flags.copy() : new Flags();
    this.#templates = original ? original.#templates.copy() : new LayeredMap();
    this.#stack = original ? original.#stack : [];
    this.#cache = new ExpansionCache(this.#stack);
    this.#overrides = original && original.#overrides;
    this.#overrideInputs = original && original.#overrideInputs;
    for (const [name, value] of vars instanceof DataStore ? [] : Object.entries(vars)) {
      if (value === undefined) continue;
      checkAssignment(name, value);
      this.#variables.assign(name, value);
      this.#changed(name);
    }
  }

  /** The value with its overrides applied. `AUTOREV` is `AUTOINC` unless it is set. */
  getVar(name: string, expand = true): string | undefined {
    const value = expand ? this.#expanded(name) : this.#unexpanded(name);
    return value ?? (name === "AUTOREV" ? "AUTOINC" : undefined);
  }

  /** Sets the final value: earlier overrides and appends no longer count. `name` may end in `:append` and the like. */
  setVar(name: string, value: string): void {
    checkAssignment(name, value);
    this.#variables.replace(name, value);
    this.#changed(name);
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
    this.#changed(newName);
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
      this.#flags.set(name, flag, combine(this.#flags.assigned(name, flag), operator, text), operator === "??=");
    } else if (operator === "??=") this.#variables.assignWeakly(name, text);
    else this.#variables.assign(name, combine(this.#variables.assigned(name), operator, text));
    this.#changed(name);
  }

  /** The value of `name[flag]`. */
  getVarFlag(name: string, flag: string, expand = true): string | undefined {
    this.#noteRead(name);
    const text = this.#flags.get(name, flag);
    if (!expand || !text?.includes("${")) return text;
    const key = `${name}[${flag}]`;
    const entry = this.#cache.entry(name, key);
    if (entry.version === entry.dependency.version) return entry.value;
    return this.#expandOnce(key, { text, removals: [], variant: undefined }, entry);
  }

  /** Sets `name[flag]`. */
  setVarFlag(name: string, flag: string, value: string): void {
    this.assign(name, "=", value, flag);
  }

  /** Removes `name[flag]`. */
  delVarFlag(name: string, flag: string): void {
    this.#flags.delete(name, flag);
    this.#changed(name);
  }

  /** All flags of a variable, unexpanded, in a new object. */
  getVarFlags(name: string): Record<string, string> {
    this.#noteRead(name);
    return this.#flags.all(name);
  }

  /** Removes all flags of a variable, and keeps its value. */
  delVarFlags(name: string): void {
    this.#flags.deleteAll(name);
    this.#changed(name);
  }

  /** Replaces each `${VAR}` in the text. One that is not set stays as written. */
  expand(text: string): string {
    return this.#expandText(text, undefined);
  }

  /** A copy that costs next to nothing. Later writes on either side do not show on the other. */
  createCopy(): DataStore {
    return new DataStore(this);
  }

  /** The names of the variables that have a value or a flag; with `wanted`, only those that it accepts. */
  keys(wanted?: (name: string) => boolean): string[] {
    this.#cache.readUnnamed();
    return [...new Set([...this.#variables.names(wanted), ...this.#flags.names(wanted)])];
  }

  /** The overrides, active or not, that give a variable another value or change it: `arm`, `class-native:arm`. */
  overridesOf(name: string): string[] {
    this.#noteRead(name);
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
    this.#cache.readUnnamed();
    return this.#variables.namesWithVariants();
  }

  /** `a` and `a:b` for `VAR:a` and `VAR:a:b`. */
  protected overrideSuffixes(name: string): readonly string[] {
    this.#noteRead(name);
    return this.#variables.variantsOf(name);
  }

  /** The store that holds the variables, for a subclass that only stands in for one. */
  protected whole(): DataStore {
    return this;
  }

  /** Whether a write to a variable could change one of some others, or their flags, which have just been read. */
  protected mayAffect(written: string, read: readonly string[]): boolean {
    return Boolean(this.#overrideInputs?.mayHaveRead(written)) || this.#cache.leadsTo(written, read);
  }

  /** Makes every value be expanded anew, for a subclass whose own state has a part in them. */
  protected forgetExpansions({ keepOverrides = false } = {}): void {
    this.#cache.clear();
    if (!keepOverrides && !this.#isSettling) this.#overrides = undefined;
  }

  #noteRead(name: string): void {
    if (this.#stack.length > 0) this.#cache.read(this.#cache.variable(name));
  }

  #changed(name: string): void {
    // `A:${B}:append:c` is a change of `A:${B}`.
    for (let part = name; part.includes("${"); part = part.slice(0, Math.max(part.lastIndexOf(":"), 0)))
      this.#templates.set(part, true);
    const base = baseName(name);
    this.#cache.written(base);
    if (!this.#overrides || this.#isSettling || !this.#overrideInputs?.mayHaveRead(base)) return;
    this.#overrides = undefined;
    this.#cache.overrides.change();
  }

  #expanded(name: string): string | undefined {
    let entry = this.#cache.find(name);
    // Most names that Python asks for are not set, and need no entry unless a value is being made from them.
    if (!entry && this.#isOutermost() && !this.#variables.knows(name)) return undefined;
    entry ??= this.#cache.entry(name);
    this.#cache.read(entry.dependency);
    if (entry.version === entry.dependency.version) return entry.value;
    const resolved = this.#resolve(name, entry);
    return resolved && this.#expandOnce(name, resolved, entry);
  }

  #unexpanded(name: string): string | undefined {
    if (this.#isOutermost()) return this.#variables.resolve(name)?.text;
    const entry = this.#cache.entry(name);
    this.#cache.read(entry.dependency);
    return this.#resolve(name, entry)?.text;
  }

  #isOutermost(): boolean {
    return this.#stack.length === 0 && !this.#isSettling;
  }

  /** Whether the value depends on the overrides is noted too. */
  #resolve(name: string, { dependency }: Expanded): Resolved | undefined {
    this.#stack.push(dependency);
    try {
      return this.#variables.resolve(name);
    } finally {
      this.#stack.pop();
    }
  }

  #expandOnce(key: string, resolved: Resolved, entry: Expanded): string {
    const stack = this.#expanding;
    if (stack.includes(key)) throw cycle([...stack.slice(stack.indexOf(key)), key]);
    if (stack.length > this.#limits.maxDepth) throw tooDeep(stack[0] ?? key, this.#limits.maxDepth);
    stack.push(key);
    this.#stack.push(entry.dependency);
    try {
      let value = this.#expandText(resolved.text, key);
      if (value && (resolved.removals.length > 0 || resolved.variant))
        value = withoutRemovals(value, resolved, (text) => this.#expandText(text, key));
      if (value && !key.endsWith("]")) value = this.filterValue(key, value);
      entry.version = entry.dependency.version;
      return (entry.value = value);
    } finally {
      this.#stack.pop();
      stack.pop();
    }
  }

  #expandText(text: string, variable: string | undefined): string {
    if (!text.includes("${")) return text;
    return expandText(
      text,
      variable ?? "the text",
      this.#limits,
      (name) => this.getVar(name),
      (expression) => this.evaluatePython(expression, variable),
    );
  }

  /** This has a cache of its own, since the values on the way are not the final ones. */
  #settleOverrides(): Overrides {
    const [expanding, cache, outer] = [this.#expanding, this.#cache, this.#stack.splice(0)];
    const inputs = (this.#overrideInputs = this.#cache = new ExpansionCache(this.#stack));
    [this.#expanding, this.#isSettling] = [[], true];
    let settled: Overrides | undefined;
    try {
      return (settled = settleOverrides((assumed) => {
        this.#overrides = assumed;
        inputs.overrides.change();
        return this.getVar("OVERRIDES") ?? "";
      }));
    } finally {
      [this.#overrides, this.#isSettling, this.#expanding, this.#cache] = [settled, false, expanding, cache];
      this.#stack.push(...outer);
      // Which write would mend a failure is not known.
      if (!settled) cache.readUnnamed();
    }
  }
}
