import type { Context } from "./context";
import type { Source } from "./source";

/** A clone, a working copy or a mirror tarball that a fetcher keeps in the cache. */
export interface CacheEntry {
  /** Absolute. */
  readonly path: string;
  /**
   * `clone`: the `localpath` of a repository. `tarball`: one of its `mirrorTarballs`. `workingCopy`: a folder that
   * snapshots are packed from, which has no stamp.
   */
  readonly kind: "clone" | "tarball" | "workingCopy";
  /** For a tarball, the path of its clone, even if that is absent. The clone's lock and last use count for it too. */
  readonly clone?: string;
  /** The locks that guard it, in the order in which a fetch takes them. Default: the one of a source at this path. */
  readonly lockfiles?: readonly string[];
}

/**
 * Tells `gc`, `verify` and `mirror` what a fetcher keeps besides plain files. None of these functions may use the
 * network or change an entry.
 */
export interface CacheFunctions<Details = unknown> {
  /** The fetcher's entries that exist now, whichever tool made them. Leave out what could be somebody else's. */
  list(context: Context): readonly CacheEntry[] | Promise<readonly CacheEntry[]>;
  /**
   * Reads a clone or a tarball in full, and resolves to a sentence that says what is damaged, or to `undefined`. Throw
   * if you cannot tell. The entry may be a copy in a scratch folder.
   */
  check?(entry: CacheEntry, context: Context): Promise<string | undefined>;
  /**
   * Those of `paths` that any revision in `entry` may depend on, such as the clones of its submodules. When in doubt,
   * include one: `gc` keeps them where it cannot tell which revision is wanted.
   */
  leadsTo?(entry: CacheEntry, paths: readonly string[], context: Context): Promise<readonly string[]>;
  /** The path of the working copy that a source uses. `gc` keeps it for as long as the source is needed. */
  workingCopyOf?(source: Source<Details>): string;
}
