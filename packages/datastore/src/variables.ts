import { LayeredMap } from "./layered-map";
import type { Overrides } from "./overrides";

/** An `:append`, `:prepend` or `:remove`, which counts while all parts of its `condition` are in `OVERRIDES`. */
interface Operation {
  readonly kind: string;
  readonly text: string;
  readonly condition: string | undefined;
}

/** It is changed in place while no copy of the store shares it. */
interface Variable {
  value: string | undefined;
  /** From `??=`. */
  weak: string | undefined;
  operations: readonly Operation[];
  /** `a` and `a:b` for `VAR:a` and `VAR:a:b`. */
  variants: string[];
}

/** A value before expansion. Removals wait for the expanded words. */
export interface Resolved {
  readonly text: string;
  readonly removals: readonly string[];
  /** The override that gave the value, if it has removals of its own. */
  readonly variant: Resolved | undefined;
}

const NONE: readonly never[] = [];
const OPERATION = /^(.*?):(append|prepend|remove)(?::([^A-Z]*))?$/;

/** The values of a store with their overrides, unexpanded. */
export class Variables {
  constructor(
    /** Asked only where a value depends on it, since working it out means expanding `OVERRIDES`. */
    private readonly overrides: () => Overrides,
    private readonly table = new LayeredMap<Variable>(),
  ) {}

  copy(overrides: () => Overrides): Variables {
    return new Variables(overrides, this.table.copy());
  }

  names(wanted?: (name: string) => boolean): string[] {
    return this.table.keys((name, variable) => (wanted?.(name) ?? true) && this.#hasValue(name, variable));
  }

  has(name: string): boolean {
    const variable = this.table.get(name);
    return variable !== undefined && this.#hasValue(name, variable);
  }

  /** Whether anything was ever assigned to the name or to an override of it, and not deleted since. */
  knows(name: string): boolean {
    return this.table.get(name) !== undefined;
  }

  conditions(name: string): string[] {
    const { variants = NONE, operations = NONE } = this.table.get(name) ?? {};
    const deeper = variants.flatMap((suffix) => this.conditions(`${name}:${suffix}`).map((is) => `${suffix}:${is}`));
    return [...new Set([...variants, ...operations.flatMap(({ condition }) => condition ?? []), ...deeper])];
  }

  /** `a` and `a:b` for `VAR:a` and `VAR:a:b`. */
  variantsOf(name: string): readonly string[] {
    return this.table.get(name)?.variants ?? NONE;
  }

  namesWithVariants(): string[] {
    return this.table.keys((_, { variants }) => variants.length > 0);
  }

  /** What `=` left, which is all that `+=` and `?=` look at. */
  assigned(name: string): string | undefined {
    return this.table.get(name)?.value;
  }

  /** As in a file: overrides and operations stay in force. */
  assign(name: string, value: string): void {
    const operation = name.includes(":") ? OPERATION.exec(name) : null;
    if (!operation) return void (this.register(name).value = value);
    const kind = operation[2] ?? "";
    this.#addOperations(operation[1] ?? "", [{ kind, text: value, condition: operation[3] || undefined }]);
  }

  assignWeakly(name: string, weak: string): void {
    this.register(name).weak = weak;
  }

  /** As from code: the value is final. */
  replace(name: string, value: string): void {
    const old = this.table.get(name);
    if (old && (old.operations.length > 0 || old.variants.length > 0)) {
      const active = old.variants.filter((suffix) => this.overrides().has(suffix));
      for (const suffix of active) this.delete(`${name}:${suffix}`);
      const variable = this.#writable(name);
      variable.operations = NONE;
      variable.variants = [];
    }
    this.assign(name, value);
  }

  delete(name: string): void {
    this.table.set(name, undefined);
    for (let at = overrideBefore(name, name.length); at > 0; at = overrideBefore(name, at)) {
      const base = name.slice(0, at);
      const index = this.table.get(base)?.variants.indexOf(name.slice(at + 1)) ?? -1;
      if (index >= 0) this.#writable(base).variants.splice(index, 1);
    }
  }

  /** Whether it has a value of its own, and no operation. */
  isPlain(name: string): boolean {
    const variable = this.table.get(name);
    return variable?.value !== undefined && variable.operations.length === 0;
  }

  /** Takes the value and the operations that a variable has in another store, or with no store, none. */
  adopt(name: string, other?: Variables): void {
    const { value, weak, operations = NONE } = other?.table.get(name) ?? {};
    Object.assign(this.#writable(name), { value, weak, operations });
  }

  /** Returns whether there was anything to move. */
  rename(from: string, to: string): boolean {
    const old = this.table.get(from);
    if (!old) return false;
    const { operations } = old;
    const text = old.value ?? old.weak;
    const variants = old.variants.slice();
    if (text === undefined && operations.length === 0 && variants.length === 0) return false;
    if (text !== undefined) this.assign(to, text);
    if (operations.length > 0) this.#addOperations(to, operations);
    if (variants.length > 0) this.register(to).variants = [...variants];
    for (const suffix of variants) this.rename(`${from}:${suffix}`, `${to}:${suffix}`);
    this.delete(from);
    return true;
  }

  resolve(name: string): Resolved | undefined {
    const variable = this.table.get(name);
    if (!variable) return undefined;
    const suffix = variable.variants.length > 0 ? this.overrides().winner(variable.variants) : undefined;
    const variant = suffix === undefined ? undefined : this.resolve(`${name}:${suffix}`);
    let text = variant?.text ?? variable.value ?? variable.weak;
    let removals: readonly string[] = NONE;
    for (let at = 0, operation; (operation = variable.operations[at]); at++) {
      if (operation.condition !== undefined && !this.overrides().has(operation.condition)) continue;
      if (operation.kind === "append") text = (text ?? "") + operation.text;
      else if (operation.kind === "prepend") text = operation.text + (text ?? "");
      else removals = [...removals, operation.text];
    }
    if (text === undefined) return undefined;
    return { text, removals, variant: variant?.removals.length || variant?.variant ? variant : undefined };
  }

  #hasValue(name: string, { value, weak, operations }: Variable): boolean {
    return value !== undefined || weak !== undefined || operations.length > 0 || this.resolve(name) !== undefined;
  }

  #addOperations(name: string, operations: readonly Operation[]): void {
    const variable = this.register(name);
    variable.operations = variable.operations.concat(operations);
  }

  /** Gives the variable to write to, and makes it known as an override of the variables that its name starts with. */
  register(name: string): Variable {
    for (let at = overrideBefore(name, name.length); at > 0; at = overrideBefore(name, at)) {
      const base = name.slice(0, at);
      const suffix = name.slice(at + 1);
      if (!this.table.get(base)?.variants.includes(suffix)) this.#writable(base).variants.push(suffix);
    }
    return this.#writable(name);
  }

  #writable(name: string): Variable {
    const own = this.table.getUnshared(name);
    if (own) return own;
    const old = this.table.get(name);
    const variable = {
      value: old?.value,
      weak: old?.weak,
      operations: old?.operations ?? NONE,
      variants: old ? old.variants.slice() : [],
    };
    this.table.set(name, variable);
    return variable;
  }
}

/** The last colon before `end`, if an override follows it, and else -1. Overrides start with a small letter or a digit. */
function overrideBefore(name: string, end: number): number {
  const at = name.lastIndexOf(":", end - 1);
  if (at < 0) return -1;
  const first = name.charCodeAt(at + 1);
  return (first >= 0x61 && first <= 0x7a) || (first >= 0x30 && first <= 0x39) ? at : -1;
}
