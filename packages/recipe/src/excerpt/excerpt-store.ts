import { DataStore } from "@bb-fetch2/datastore";
import type { AssignmentOperator } from "@bb-fetch2/datastore";
import type { MetadataStore, RecipeWarning, VariableChange } from "../api/types";
import { valueIn, variableOf } from "./excerpt";
import type { Excerpt } from "./excerpt";

/** What a store and its copies share. */
interface Origin {
  readonly excerpt: Excerpt;
  readonly configured: ReadonlySet<string>;
  readonly configuration: DataStore;
  readonly recipe: () => MetadataStore;
  /** The values that have been given. Fetchers ask for the same ones for each source. */
  readonly given: Map<string, [string | undefined] | undefined>;
}

/** A recipe's variables, from an excerpt for as long as that has the answers, and from then on from the recipe. */
export class ExcerptStore extends DataStore implements MetadataStore {
  /** A recipe that has a warning has no excerpt. */
  readonly warnings: readonly RecipeWarning[] = [];
  readonly skipped = undefined;
  readonly #origin: Origin;
  /** The writes that the recipe has yet to get. `undefined` deletes. */
  #writes: readonly (readonly [name: string, value: string | undefined])[] = [];
  #whole: MetadataStore | undefined;

  private constructor(origin: Origin) {
    super();
    this.#origin = origin;
  }

  /** @param load is called at most once. */
  static of(excerpt: Excerpt, configuration: DataStore, load: () => MetadataStore): ExcerptStore {
    let loaded: MetadataStore | undefined;
    const configured = new Set(excerpt.configured.split("\n").filter(Boolean));
    return new ExcerptStore({
      excerpt,
      configured,
      configuration,
      recipe: () => (loaded ??= load()),
      given: new Map(),
    });
  }

  override getVar(name: string, expand = true): string | undefined {
    const known = expand && variableOf(name) === name ? this.#known(name) : undefined;
    return known ? known[0] : this.wholeStore().getVar(name, expand);
  }

  override getVarFlag(name: string, flag: string, expand = true): string | undefined {
    if (this.#whole || !expand || name.includes("[")) return this.wholeStore().getVarFlag(name, flag, expand);
    const flags = own(this.#origin.excerpt.flags, name);
    if (flags === null) return this.#origin.configuration.getVarFlag(name, flag);
    const kept = flags && own(flags, flag);
    const known = flags ? [typeof kept === "object" ? kept[1] : kept] : this.#known(`${name}[${flag}]`);
    return known ? known[0] : this.wholeStore().getVarFlag(name, flag);
  }

  override expand(text: string): string {
    return text.includes("${") ? this.wholeStore().expand(text) : text;
  }

  override setVar(name: string, value: string): void {
    const isPlain = typeof value === "string" && !value.includes("${");
    if (!isPlain || !this.#putsOff(name, value)) this.wholeStore().setVar(name, value);
  }

  override delVar(name: string): void {
    if (!this.#putsOff(name, undefined)) this.wholeStore().delVar(name);
  }

  override createCopy(): MetadataStore {
    if (this.#whole) return this.#whole.createCopy();
    const copy = new ExcerptStore(this.#origin);
    copy.#writes = this.#writes;
    return copy;
  }

  override assign(name: string, operator: AssignmentOperator, value: string, flag?: string): void {
    this.wholeStore().assign(name, operator, value, flag);
  }

  override renameVar(name: string, newName: string): void {
    this.wholeStore().renameVar(name, newName);
  }

  override setVarFlag(name: string, flag: string, value: string): void {
    this.wholeStore().setVarFlag(name, flag, value);
  }

  override delVarFlag(name: string, flag: string): void {
    this.wholeStore().delVarFlag(name, flag);
  }

  override getVarFlags(name: string): Record<string, string> {
    const flags = this.#whole ? undefined : own(this.#origin.excerpt.flags, name);
    if (!flags) return (flags === null ? this.#origin.configuration : this.wholeStore()).getVarFlags(name);
    return Object.fromEntries(
      Object.entries(flags).map(([flag, kept]) => [flag, typeof kept === "object" ? kept[0] : kept]),
    );
  }

  override delVarFlags(name: string): void {
    this.wholeStore().delVarFlags(name);
  }

  override keys(wanted?: (name: string) => boolean): string[] {
    return this.wholeStore().keys(wanted);
  }

  override overridesOf(name: string): string[] {
    return this.wholeStore().overridesOf(name);
  }

  tasks(): Map<string, string[]> {
    return this.wholeStore().tasks();
  }

  history(name: string, flag?: string): VariableChange[] {
    return this.wholeStore().history(name, flag);
  }

  protected override wholeStore(): MetadataStore {
    if (this.#whole) return this.#whole;
    const d = this.#origin.recipe().createCopy();
    for (const [name, value] of this.#writes) {
      if (value === undefined) d.delVar(name);
      else d.setVar(name, value);
    }
    return (this.#whole = d);
  }

  /** The value, in a list since it may be unset, or nothing if only the recipe knows. */
  #known(key: string): [string | undefined] | undefined {
    if (this.#whole) return undefined;
    const write = this.#writes.findLast(([written]) => written === key);
    if (write) return [write[1]];
    const { given } = this.#origin;
    if (!given.has(key)) given.set(key, keptValue(this.#origin, key));
    return given.get(key);
  }

  #putsOff(name: string, value: string | undefined): boolean {
    if (this.#whole || !this.#origin.excerpt.writable.includes(name)) return false;
    this.#writes = [...this.#writes, [name, value]];
    return true;
  }
}

function keptValue({ excerpt, configured, configuration }: Origin, key: string): [string | undefined] | undefined {
  if (configured.has(key)) return [valueIn(configuration, key)];
  const kept = own(excerpt.values, key);
  if (kept === undefined) return undefined;
  return [kept === null ? undefined : typeof kept === "string" ? kept : kept.join(valueIn(configuration, key))];
}

function own<Value>(table: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}
