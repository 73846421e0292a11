import { LayeredMap } from "./layered-map";

/** An `:append`, `:prepend` or `:remove`, which counts while all of its `conditions` are in `OVERRIDES`. */
interface Operation {
  readonly kind: string;
  readonly text: string;
  readonly conditions: readonly string[];
}

interface Variable {
  readonly value: string | undefined;
  /** From `??=`. */
  readonly weak: string | undefined;
  readonly operations: readonly Operation[];
  /** `a` and `a:b` for `VAR:a` and `VAR:a:b`. */
  readonly variants: readonly string[];
}

/** A value before expansion. Removals wait for the expanded words. */
export interface Resolved {
  readonly text: string;
  readonly removals: readonly string[];
  /** The override that gave the value, if it has removals of its own. */
  readonly variant: Resolved | undefined;
}

const NONE: readonly never[] = [];
const UNSET: Variable = { value: undefined, weak: undefined, operations: NONE, variants: NONE };
const OPERATION = /^(.*?):(append|prepend|remove)(?::([^A-Z]*))?$/;

/** The values of a store with their overrides, unexpanded. */
export class Variables {
  constructor(
    /** Asked only where a value depends on it, since working it out means expanding `OVERRIDES`. */
    private readonly overrides: () => readonly string[],
    private readonly table = new LayeredMap<Variable>(),
  ) {}

  copy(overrides: () => readonly string[]): Variables {
    return new Variables(overrides, this.table.copy());
  }

  names(wanted?: (name: string) => boolean): string[] {
    return this.table.keys(wanted).filter((name) => {
      const { value, weak, operations } = this.#get(name);
      return value !== undefined || weak !== undefined || operations.length > 0 || this.resolve(name) !== undefined;
    });
  }

  /** What `=` left, which is all that `+=` and `?=` look at. */
  assigned(name: string): string | undefined {
    return this.table.get(name)?.value;
  }

  /** As in a file: overrides and operations stay in force. */
  assign(name: string, value: string): void {
    const operation = name.includes(":") ? OPERATION.exec(name) : null;
    if (!operation) return this.#update(name, { value });
    const [, base = "", kind = "", conditions] = operation;
    this.#addOperations(base, [{ kind, text: value, conditions: conditions ? conditions.split(":") : NONE }]);
  }

  assignWeakly(name: string, weak: string): void {
    this.#update(name, { weak });
  }

  /** As from code: the value is final. */
  replace(name: string, value: string): void {
    const { operations, variants } = this.#get(name);
    if (operations.length > 0 || variants.length > 0) {
      for (const suffix of this.#activeVariants(variants)) this.delete(`${name}:${suffix}`);
      this.#update(name, { operations: NONE, variants: NONE });
    }
    this.assign(name, value);
  }

  delete(name: string): void {
    this.table.set(name, undefined);
    for (const [base, suffix] of basesOf(name)) {
      const variable = this.table.get(base);
      if (variable) this.table.set(base, { ...variable, variants: variable.variants.filter((is) => is !== suffix) });
    }
  }

  /** Returns whether there was anything to move. */
  rename(from: string, to: string): boolean {
    const { value, weak, operations, variants } = this.#get(from);
    const text = value ?? weak;
    if (text === undefined && operations.length === 0 && variants.length === 0) return false;
    if (text !== undefined) this.assign(to, text);
    if (operations.length > 0) this.#addOperations(to, operations);
    if (variants.length > 0) this.#update(to, { variants });
    for (const suffix of variants) this.rename(`${from}:${suffix}`, `${to}:${suffix}`);
    this.delete(from);
    return true;
  }

  resolve(name: string): Resolved | undefined {
    const variable = this.table.get(name);
    if (!variable) return undefined;
    const suffix = variable.variants.length > 0 ? this.#winner(variable.variants) : undefined;
    const variant = suffix === undefined ? undefined : this.resolve(`${name}:${suffix}`);
    let text = variant?.text ?? variable.value ?? variable.weak;
    let removals: readonly string[] = NONE;
    for (const operation of variable.operations) {
      if (!operation.conditions.every((condition) => this.overrides().includes(condition))) continue;
      if (operation.kind === "append") text = (text ?? "") + operation.text;
      else if (operation.kind === "prepend") text = operation.text + (text ?? "");
      else removals = [...removals, operation.text];
    }
    if (text === undefined) return undefined;
    return { text, removals, variant: variant?.removals.length || variant?.variant ? variant : undefined };
  }

  #get(name: string): Variable {
    return this.table.get(name) ?? UNSET;
  }

  #addOperations(name: string, operations: readonly Operation[]): void {
    this.#update(name, { operations: [...this.#get(name).operations, ...operations] });
  }

  #update(name: string, change: Partial<Variable>): void {
    this.table.set(name, { ...this.#get(name), ...change });
    for (const [base, suffix] of basesOf(name)) {
      const variable = this.#get(base);
      if (variable.variants.includes(suffix)) continue;
      this.table.set(base, { ...variable, variants: [...variable.variants, suffix] });
    }
  }

  #activeVariants(variants: readonly string[]): string[] {
    if (variants.length === 0) return [];
    const overrides = this.overrides();
    return variants.filter((suffix) =>
      suffix.includes(":") ? suffix.split(":").every((part) => overrides.includes(part)) : overrides.includes(suffix),
    );
  }

  /**
   * `OVERRIDES` is walked again and again, and each entry uses up the last part of the suffixes that end in it. The
   * suffix that is used up last wins: a later override beats an earlier one, and `a:b` beats `a`.
   */
  #winner(variants: readonly string[]): string | undefined {
    const active = this.#activeVariants(variants);
    if (active.length < 2) return active[0];
    const racing = new Map(active.map((suffix) => [suffix, suffix]));
    let winner: string | undefined;
    for (let shortened = true; shortened;) {
      shortened = false;
      for (const override of this.overrides()) {
        for (const rest of [...racing.keys()]) {
          const suffix = racing.get(rest) ?? rest;
          if (rest === override) winner = suffix;
          else if (rest.endsWith(`:${override}`)) racing.set(rest.slice(0, -override.length - 1), suffix);
          else continue;
          racing.delete(rest);
          shortened ||= rest !== override;
        }
      }
    }
    return winner;
  }
}

/** For `VAR:a:b`: `VAR:a` with `b`, and `VAR` with `a:b`. Overrides start with a small letter or a digit. */
function basesOf(name: string): readonly (readonly [base: string, suffix: string])[] {
  if (!name.includes(":")) return NONE;
  const bases: [string, string][] = [];
  for (let at = name.lastIndexOf(":"); at > 0; at = name.lastIndexOf(":", at - 1)) {
    if (!/[a-z0-9]/.test(name.charAt(at + 1))) break;
    bases.push([name.slice(0, at), name.slice(at + 1)]);
  }
  return bases;
}
