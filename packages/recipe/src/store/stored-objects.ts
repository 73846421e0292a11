import type { Value } from "@bb-fetch2/python";
import { replacing } from "./shared-map";

interface Stored {
  /** What stands for the object in the datastore. */
  readonly text: string | undefined;
  readonly value: Value;
}

/** The values that Python stored and that are not strings. It never changes, so copies of a store can share it. */
export class StoredObjects {
  static readonly NONE = new StoredObjects(new Map(), 0);

  private constructor(
    /** By name, and then by flag, so that the many reads that find nothing have no key to build. */
    private readonly table: ReadonlyMap<string, ReadonlyMap<string | undefined, Stored>>,
    readonly size: number,
  ) {}

  get(name: string, flag: string | undefined): Stored | undefined {
    return this.size > 0 ? this.table.get(name)?.get(flag) : undefined;
  }

  flagsOf(name: string): string[] {
    return [...(this.table.get(name)?.keys() ?? [])].filter((flag) => flag !== undefined);
  }

  /** With what another has for a variable and its flags. */
  adopting(name: string, other: StoredObjects): StoredObjects {
    const [before, after] = [this.table.get(name), other.table.get(name)];
    if (before === after) return this;
    return new StoredObjects(replacing(this.table, name, after), this.size + (after?.size ?? 0) - (before?.size ?? 0));
  }

  with(name: string, flag: string | undefined, stored: Stored | undefined): StoredObjects {
    const before = this.table.get(name) ?? new Map<string | undefined, Stored>();
    const after = replacing(before, flag, stored);
    return new StoredObjects(replacing(this.table, name, after), this.size + after.size - before.size);
  }
}
