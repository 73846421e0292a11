/** How to follow and to stop the reading of recipes. */
export interface ResolveOptions {
  readonly signal?: AbortSignal;
  /** Called as the recipe files of a configuration are read, which is nearly all of the work. */
  readonly onProgress?: (progress: {
    readonly read: number;
    readonly total: number;
    readonly multiconfig?: string;
  }) => void;
  /**
   * How many threads read recipes, counting the caller's. Default: one for each core, and at most 4, of which the
   * caller's is none unless there are few recipes.
   */
  readonly threads?: number;
  /** The `DL_DIR` in which to keep what was read for the next run, or `false` for none. Default: that of the layers. */
  readonly cacheIn?: string | false;
  /**
   * Lets each recipe's `load` give a store that answers what fetchers commonly ask from what is known already, and reads
   * the recipe only when it is asked for more. An edit after the call may then go unseen.
   */
  readonly lazy?: boolean;
}
