import { cycle, DEFAULT_LIMITS, type ExpansionLimits, expandText, tooDeep } from "./expansion";
import { baseName, ExpansionCache, type ExpansionStack, type Expanded } from "./expansion-cache";
import { type Overrides, settleOverrides } from "./overrides";
import { withoutRemovals } from "./removals";
import { type Resolved, Variables } from "./variables";

/** What expansion asks of the store, whose subclasses have a say in each. */
export interface StoreHooks {
  readonly getVar: (name: string) => string | undefined;
  readonly python: (expression: string, variable: string | undefined) => string | undefined;
  readonly filter: (name: string, value: string) => string;
}

/** Works out the values and the overrides of one store, and remembers each until a write could change it. */
export class Expander {
  readonly variables: Variables;
  readonly #store: StoreHooks;
  readonly #limits: Required<ExpansionLimits>;
  readonly #stack: ExpansionStack;
  #cache: ExpansionCache;
  /** The names that are being expanded, outermost first. */
  #expanding: string[] = [];
  #overrides: Overrides | undefined;
  /** Knows which variables `#overrides` was worked out from. */
  #overrideInputs: ExpansionCache | undefined;
  #isSettling = false;

  constructor(store: StoreHooks, limits: ExpansionLimits, original: Expander | undefined) {
    const overrides = (): Overrides => {
      this.#cache.read(this.#cache.overrides);
      return this.#overrides ?? this.#settleOverrides();
    };
    const { maxDepth, maxLength } = original ? original.#limits : DEFAULT_LIMITS;
    this.variables = original ? original.variables.copy(overrides) : new Variables(overrides);
    this.#store = store;
    this.#limits = { maxDepth: limits.maxDepth ?? maxDepth, maxLength: limits.maxLength ?? maxLength };
    this.#stack = original ? original.#stack : [];
    this.#cache = new ExpansionCache(this.#stack);
    this.#overrides = original && original.#overrides;
    this.#overrideInputs = original && original.#overrideInputs;
  }

  /** Notes that the value that is being expanded depends on a variable or its flags. */
  noteRead(name: string): void {
    if (this.#stack.length > 0) this.#cache.read(this.#cache.variable(name));
  }

  /** The same for a value that any write could change. */
  noteReadOfAll(): void {
    this.#cache.readUnnamed();
  }

  noteWrite(name: string): void {
    const base = baseName(name);
    this.#cache.written(base);
    if (!this.#overrides || this.#isSettling || !this.#overrideInputs?.mayHaveRead(base)) return;
    this.#overrides = undefined;
    this.#cache.overrides.change();
  }

  mayAffect(written: string, read: readonly string[]): boolean {
    return Boolean(this.#overrideInputs?.mayHaveRead(written)) || this.#cache.leadsTo(written, read);
  }

  forget(keepOverrides: boolean): void {
    this.#cache.clear();
    if (!keepOverrides && !this.#isSettling) this.#overrides = undefined;
  }

  expandedFlag(name: string, flag: string, text: string): string | undefined {
    const key = `${name}[${flag}]`;
    const entry = this.#cache.entry(name, key);
    if (entry.version === entry.dependency.version) return entry.value;
    return this.#expandOnce(key, { text, removals: [], variant: undefined }, entry);
  }

  expanded(name: string): string | undefined {
    let entry = this.#cache.find(name);
    // Most names that Python asks for are not set, and need no entry unless a value is being made from them.
    if (!entry && this.#isOutermost() && !this.variables.knows(name)) return undefined;
    entry ??= this.#cache.entry(name);
    this.#cache.read(entry.dependency);
    if (entry.version === entry.dependency.version) return entry.value;
    const resolved = this.#resolve(name, entry);
    return resolved && this.#expandOnce(name, resolved, entry);
  }

  unexpanded(name: string): string | undefined {
    if (this.#isOutermost()) return this.variables.resolve(name)?.text;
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
      return this.variables.resolve(name);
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
      let value = this.expandText(resolved.text, key);
      if (value && (resolved.removals.length > 0 || resolved.variant))
        value = withoutRemovals(value, resolved, (text) => this.expandText(text, key));
      if (value && !key.endsWith("]")) value = this.#store.filter(key, value);
      entry.version = entry.dependency.version;
      return (entry.value = value);
    } finally {
      this.#stack.pop();
      stack.pop();
    }
  }

  expandText(text: string, variable: string | undefined): string {
    if (!text.includes("${")) return text;
    return expandText(text, variable ?? "the text", this.#limits, this.#store.getVar, (expression) =>
      this.#store.python(expression, variable),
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
        return this.#store.getVar("OVERRIDES") ?? "";
      }));
    } finally {
      [this.#overrides, this.#isSettling, this.#expanding, this.#cache] = [settled, false, expanding, cache];
      this.#stack.push(...outer);
      // Which write would mend a failure is not known.
      if (!settled) cache.readUnnamed();
    }
  }
}
