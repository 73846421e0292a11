import { type AssignmentOperator, checkAssignment, combine } from "./assignment";
import { cycle, DEFAULT_LIMITS, ExpansionError, type ExpansionLimits, expandText, tooDeep } from "./expansion";
import { Flags } from "./flags";
import { type Resolved, Variables } from "./variables";

/** `OVERRIDES` may depend on overridden variables, so it is expanded until it stays the same. */
const MAX_OVERRIDE_ROUNDS = 6;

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
  /** Expanded values since the last write. */
  #expanded = new Map<string, string>();
  /** What is being expanded, outermost first. */
  #expanding: string[] = [];
  #overrides: readonly string[] | undefined;
  /** The variables that `#overrides` was worked out from. */
  #overrideInputs: ReadonlySet<string> = new Set();
  #reads: Set<string> | undefined;

  /** Starts with the given variables, or as a copy of another store. */
  constructor(vars: Readonly<Record<string, string | undefined>> | DataStore = {}, limits: ExpansionLimits = {}) {
    const overrides = (): readonly string[] => this.#overrides ?? this.#settleOverrides();
    const original = vars instanceof DataStore ? vars : undefined;
    const { maxDepth, maxLength } = original ? original.#limits : DEFAULT_LIMITS;
    this.#limits = { maxDepth: limits.maxDepth ?? maxDepth, maxLength: limits.maxLength ?? maxLength };
    this.#variables = original ? original.#variables.copy(overrides) : new Variables(overrides);
    this.#flags = original ? original.#flags.copy() : new Flags();
    if (vars instanceof DataStore) {
      this.#overrides = vars.#reads ? undefined : vars.#overrides;
      this.#overrideInputs = vars.#overrideInputs;
      return;
    }
    for (const [name, value] of Object.entries(vars)) {
      if (value === undefined) continue;
      checkAssignment(name, value);
      this.#variables.assign(name, value);
    }
  }

  /** The value with its overrides applied. `AUTOREV` is `AUTOINC` unless it is set. */
  getVar(name: string, expand = true): string | undefined {
    this.#reads?.add(baseName(name));
    const known = expand ? this.#expanded.get(name) : undefined;
    if (known !== undefined) return known;
    const resolved = this.#variables.resolve(name);
    if (!resolved) return name === "AUTOREV" ? "AUTOINC" : undefined;
    return expand ? this.#expandOnce(name, resolved) : resolved.text;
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
    this.#reads?.add(baseName(name));
    const text = this.#flags.get(name, flag);
    if (!expand || !text?.includes("${")) return text;
    const key = `${name}[${flag}]`;
    return this.#expanded.get(key) ?? this.#expandOnce(key, { text, removals: [], variant: undefined });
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
    this.#reads?.add(baseName(name));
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
    return [...new Set([...this.#variables.names(wanted), ...this.#flags.names(wanted)])];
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

  /** Makes every value be expanded anew, for a subclass whose own state has a part in them. */
  protected forgetExpansions(): void {
    this.#expanded = new Map();
    this.#overrides = this.#reads && this.#overrides;
  }

  #changed(name: string): void {
    if (this.#expanded.size > 0) this.#expanded = new Map();
    if (this.#overrides && !this.#reads && this.#overrideInputs.has(baseName(name))) this.#overrides = undefined;
  }

  #expandOnce(key: string, resolved: Resolved): string {
    const stack = this.#expanding;
    if (stack.includes(key)) throw cycle([...stack.slice(stack.indexOf(key)), key]);
    if (stack.length > this.#limits.maxDepth) throw tooDeep(stack[0] ?? key, this.#limits.maxDepth);
    stack.push(key);
    try {
      let value = this.#expandText(resolved.text, key);
      if (value && (resolved.removals.length > 0 || resolved.variant)) {
        const unwanted = new Set(this.#removals(resolved, key).flat());
        value = value.replace(/\S+/g, (word) => (unwanted.has(word) ? "" : word));
      }
      this.#expanded.set(key, value);
      return value;
    } finally {
      stack.pop();
    }
  }

  /** The words of each `:remove`. That of an override counts for the whole value once it hits a word of the override. */
  #removals({ removals, variant }: Resolved, key: string): string[][] {
    const words = (text: string): string[] => this.#expandText(text, key).match(/\S+/g) ?? [];
    if (!variant) return removals.map(words);
    const present = new Set(words(variant.text));
    return [
      ...removals.map(words),
      ...this.#removals(variant, key).filter((list) => list.some((is) => present.has(is))),
    ];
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

  #settleOverrides(): readonly string[] {
    const [expanding, expanded] = [this.#expanding, this.#expanded];
    this.#overrideInputs = this.#reads = new Set();
    this.#expanding = [];
    let settled: readonly string[] | undefined;
    try {
      let text = "";
      for (let round = 0; round < MAX_OVERRIDE_ROUNDS; round++) {
        this.#overrides = text ? text.split(":") : [];
        this.#expanded = new Map();
        const next = this.getVar("OVERRIDES") ?? "";
        if (next === text) return (settled = this.#overrides);
        text = next;
      }
      throw new ExpansionError(`OVERRIDES never settles: applying "${text}" changes it again.`, {
        code: "EXPANSION_CYCLE",
        hint: "Look for an override of a variable that OVERRIDES is made from.",
      });
    } finally {
      [this.#overrides, this.#reads, this.#expanding, this.#expanded] = [settled, undefined, expanding, expanded];
    }
  }
}

function baseName(name: string): string {
  const colon = name.indexOf(":");
  return colon < 0 ? name : name.slice(0, colon);
}
