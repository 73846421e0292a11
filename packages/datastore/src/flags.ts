import { LayeredMap } from "./layered-map";

interface Flag {
  readonly text: string;
  /** From `??=`. */
  readonly weak: boolean;
}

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

  all(name: string): Record<string, string> {
    const entries: [string, string][] = [];
    this.table.get(name)?.forEach(({ text }, flag) => entries.push([flag, text]));
    return Object.fromEntries(entries);
  }

  set(name: string, flag: string, text: string, weak = false): void {
    if (!weak || this.assigned(name, flag) === undefined) this.#writable(name).set(flag, { text, weak });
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
