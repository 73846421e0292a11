/** Past any of these, work is refused with the code `LIMIT_EXCEEDED`. */
export interface Limits {
  /** Bytes unpacked from one archive. */
  readonly unpackedBytes?: number;
  /** Entries in one archive. */
  readonly entries?: number;
  /** Redirects for one request. Default 20. */
  readonly redirects?: number;
  /** Levels of submodules or other dependencies. Default 32. */
  readonly nesting?: number;
  /** Places that `PREMIRRORS`, or `MIRRORS`, give for one URL. Default 1,000. */
  readonly mirrorCandidates?: number;
}

/**
 * Extra HTTP headers, by `host` or `host:port`, or from a function that is asked before each request, redirects included.
 *
 * @example
 * { "example.org": { Authorization: `Bearer ${token}` } }
 */
export type HeadersOption =
  | Readonly<Record<string, Readonly<Record<string, string>>>>
  | ((url: URL) => Record<string, string> | undefined | Promise<Record<string, string> | undefined>);

/** The options that bear on a fetcher's own work, with their defaults filled in. */
export interface Settings {
  readonly concurrency: number;
  readonly connectionsPerHost: number;
  readonly retries: number;
  readonly retryDelayMs: number;
  readonly idleTimeoutMs: number;
  readonly headers: HeadersOption | undefined;
  readonly limits: Limits & { readonly redirects: number; readonly nesting: number };
}
