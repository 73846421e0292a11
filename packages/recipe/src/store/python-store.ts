import { Unknown } from "@bb-fetch2/python";
import type { Span, Value } from "@bb-fetch2/python";
import { LiveCopy } from "./live-copy";
import { RecordingStore } from "./recording-store";
import { StoredObjects } from "./stored-objects";
import { mayBe } from "./unknown-values";
import type { UnknownValue, WildcardWrite } from "./unknown-values";

/** With the variables that have been set for sure since. */
type Wildcard = { readonly write: WildcardWrite; readonly except: readonly string[] };

/** What Python leaves in a store besides text: objects, writes to names that are not known, and live copies. */
export abstract class PythonStore extends RecordingStore {
  writeLog: string[] | undefined;
  link: LiveCopy<PythonStore> | undefined;
  #objects = StoredObjects.NONE;
  #wildcards: readonly Wildcard[] = [];

  constructor(original?: PythonStore) {
    super(original);
    if (original) [this.#objects, this.#wildcards] = [original.#objects, original.#wildcards];
  }

  protected abstract refuse(what: string, unknown: UnknownValue): never;

  /** Whether variables may exist that `keys` does not list. */
  get wildcardWrite(): UnknownValue | undefined {
    return this.#wildcards.find(({ write }) => write.flag === undefined)?.write;
  }

  /** The unexpanded text of a variable or a flag, with any markers of unknown values that it holds. */
  peek(name: string, flag?: string): string | undefined {
    return flag === undefined ? super.getVar(name, false) : super.getVarFlag(name, flag, false);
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

  /** As in BitBake, a flag that has only a weak default keeps it. */
  override delVarFlag(name: string, flag: string): void {
    const flags = this.tables.flags.all(name);
    // Where there is no such variable, a live copy goes on reading through.
    if (this.link && flags.size === 0 && !this.tables.variables.knows(name)) return;
    if (!flags.get(flag)?.weak) super.delVarFlag(name, flag);
  }

  /** Sets a flag such as `export`, as BitBake itself does: to the integer 1. */
  markFlag(name: string, flag: string): void {
    this.setVarFlag(name, flag, "1");
    this.tables.flags.mark(name, flag);
  }

  /** Python's `setVar(name, None)`. It leaves the flags, and an override stays one. */
  setToNone(name: string): void {
    this.setVar(name, "");
    this.tables.variables.adopt(name);
    this.noteChange(name);
  }

  /** Makes a name such as `A:x` an override of `A`. Even without a value, it hides the overrides that it beats. */
  registerOverride(name: string): void {
    if (!name.includes(":")) return;
    this.tables.variables.register(name);
    this.noteChange(name);
  }

  /** Python's `setVarFlag(name, flag, None)`, which also hides a weak default. */
  setFlagToNone(name: string, flag: string): void {
    super.delVarFlag(name, flag);
    this.keepObject(name, "_hadNone", null);
  }

  /** Whether a flag is or was `None`: Python lists such a one and keeps its place, and we do not. */
  hasNoneFlag(name: string): boolean {
    return this.#objects.flagsOf(name).some((flag) => this.objectIn(name, flag) === null);
  }

  /** Whether Python has stored a number or a truth value here, on which BitBake's text operations fail. */
  holdsNumber(name: string): boolean {
    const value = this.#objects.get(name, undefined)?.value;
    return typeof value === "number" || typeof value === "boolean";
  }

  /** In the order in which they were set, which an object does not keep for names such as `64`. */
  flagNames(name: string): string[] {
    this.getVarFlags(name);
    return [...this.tables.flags.all(name).keys()];
  }

  /** Whether it has a value of its own, and no `:append` or the like. */
  isPlain(name: string): boolean {
    return this.tables.variables.isPlain(name);
  }

  /** What Python finds here, if that is no string. */
  objectIn(name: string, flag?: string): Value | undefined {
    const isMark = flag !== undefined && this.tables.flags.all(name).get(flag)?.isMark;
    const kept = isMark ? { text: "1", value: 1 } : this.#objects.get(name, flag);
    if (!kept || kept.text !== this.peek(name, flag)) return undefined;
    this.beforeRead(name, flag);
    return kept.value;
  }

  /**
   * Call after setting the text that stands for the object, or with `undefined` after setting a plain text.
   * Gives the number of objects that had to be copied.
   */
  keepObject(name: string, flag: string | undefined, value: Value | undefined): number {
    if (value === undefined && !this.#objects.get(name, flag)) return 0;
    this.#objects = this.#objects.with(
      name,
      flag,
      value === undefined ? value : { text: this.peek(name, flag), value },
    );
    return this.#objects.size;
  }

  addWildcardWrite(write: WildcardWrite): void {
    this.#wildcards = [...this.#wildcards, { write, except: [] }];
    this.writeLog?.push("");
    this.forgetExpansions();
  }

  /** Makes a variable unknown, with its overrides and its flags. */
  makeUnknown(name: string, { cause }: Unknown): void {
    for (const flag of [undefined, new Unknown(cause)])
      this.addWildcardWrite({ name: new Unknown(cause, `${name}:`), flag, cause, site: cause.at });
  }

  /** Makes this copy see what is later written to its original. */
  follow(original: PythonStore, site: Span | undefined): this {
    this.link = new LiveCopy<PythonStore>(this, original, site);
    return this;
  }

  /** Takes what another store has under one name. */
  adopt(name: string, original: PythonStore): void {
    this.tables.variables.adopt(name, original.tables.variables);
    this.tables.flags.adopt(name, original.tables.flags);
    this.#objects = this.#objects.adopting(name, original.#objects);
    this.noteChange(name);
  }

  adoptUnknowns(original: PythonStore): void {
    for (const { write } of original.#wildcards)
      if (!this.#wildcards.some((own) => own.write === write)) this.addWildcardWrite(write);
  }

  override mayAffect(written: string, read: readonly string[]): boolean {
    return this.#wildcards.length > 0 || super.mayAffect(written, read);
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

  protected override noteChange(name: string): void {
    super.noteChange(name);
    this.writeLog?.push(name);
    this.link?.noteWrite(name);
  }

  /** Refuses a variable or a flag that may have been written under a name that is not known. */
  protected beforeRead(name: string, flag: string | undefined): void {
    this.link?.noteRead(name);
    for (let at = 0; at < this.#wildcards.length; at++) {
      const { write, except } = this.#wildcards[at] as Wildcard;
      if (!mayBe(write.flag, flag) || !mayBe(write.name, name)) continue;
      const key = flag === undefined ? name : `${name}[${flag}]`;
      if (write.lasting || !except.includes(key)) this.refuse(key, write);
    }
  }

  protected assertFlagsKnown(name: string): void {
    const found = this.#wildcards.find(({ write }) => write.flag !== undefined && mayBe(write.name, name));
    if (found) this.refuse(`The list of flags of ${name}`, found.write);
  }

  #nowSure(key: string): void {
    if (this.#wildcards.length === 0) return;
    this.#wildcards = this.#wildcards.map((one) =>
      one.except.includes(key) ? one : { ...one, except: [...one.except, key] },
    );
  }
}
