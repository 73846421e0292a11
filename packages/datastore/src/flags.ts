import { LayeredMap } from "./layered-map";

interface Flag {
  readonly text: string;
  /** From `??=`. */
  readonly weak: boolean;
  /** BitBake set it itself, and so Python sees the integer 1. */
  readonly isMark?: boolean;
}

const NONE: ReadonlyMap<string, Flag> = new Map();

/** The flags of a store's variables, unexpanded. */
export class Flags {
  constructor(private readonly table = new LayeredMap<Map<string, Flag>>()) {}

  copy(): Flags {
    return new Flags(this.table.copy());
  }

  names(wanted?: (name: string) => boolean): string[] {
    return this.table.keys((name, flags) => flags.size > 0 && (wanted?.(name) ?? true));
  }

  get(name: string, flag: string): string | undefined {
    return this.table.get(name)?.get(flag)?.text;
  }

  /** What `=` left, which is all that `+=` and `?=` look at. */
  assigned(name: string, flag: string): string | undefined {
    const found = this.table.get(name)?.get(flag);
    return found?.weak ? undefined : found?.text;
  }

  /** In the order in which they were set. */
  all(name: string): ReadonlyMap<string, Flag> {
    return this.table.get(name) ?? NONE;
  }

  set(name: string, flag: string, text: string, weak = false): void {
    const old = this.all(name).get(flag);
    if (weak && old?.weak === false) return;
    if (!weak && old?.weak) this.delete(name, flag);
    this.#writable(name).set(flag, { text, weak });
  }

  mark(name: string, flag: string): void {
    this.#writable(name).set(flag, { text: "1", weak: false, isMark: true });
  }

  /** Takes the flags that a variable has in another store. */
  adopt(name: string, other: Flags): void {
    this.table.set(name, new Map(other.all(name)));
  }

  delete(name: string, flag: string): void {
    if (this.get(name, flag) !== undefined) this.#writable(name).delete(flag);
  }

  deleteAll(name: string): void {
    if (this.table.get(name)) this.table.set(name, undefined);
  }

  #writable(name: string): Map<string, Flag> {
    const own = this.table.getUnshared(name);
    if (own) return own;
    const flags = new Map(this.table.get(name));
    this.table.set(name, flags);
    return flags;
  }
}
