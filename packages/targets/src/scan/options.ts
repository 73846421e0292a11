/** How to follow and to stop the reading of recipes. */
export interface ResolveOptions {
  readonly signal?: AbortSignal;
  /** Called as recipe files are read. `total` leaves out those whose results are kept and still hold. */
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
  /** Told where a thread could not help, so that the reading takes longer. */
  readonly onWarning?: (warning: { readonly code: string; readonly message: string }) => void;
  /**
   * A `DL_DIR` in which to keep what was read for the next run, or `false` to use no cache and write none. Default: the
   * user's own cache, under `XDG_CACHE_HOME`.
   */
  readonly cacheIn?: string | false;
  /**
   * Lets each recipe's `load` give a store that answers what fetchers commonly ask from what is known already, and reads
   * the recipe only when it is asked for more. An edit after the call may then go unseen.
   */
  readonly lazy?: boolean;
}
