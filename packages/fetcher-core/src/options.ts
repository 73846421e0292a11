import type { DataStore } from "@bb-fetch2/datastore";
import { ParameterError } from "@bb-fetch2/errors";
import type { Fetcher } from "./contract/fetcher";
import type { FetchEvent } from "./events";
import type { FetchConnectionCache } from "./network/connection-cache";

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

/** A file or link that `unpack` wrote, and the source that it came from. */
export interface TracedFile {
  /** Relative to the unpack root. */
  readonly path: string;
  /** The source's URL, with its secrets masked. For a file of a submodule or an npm package, that dependency's. */
  readonly url: string;
}

/** The options of `Fetch`. */
export interface FetchOptions {
  /** Further fetchers. For a scheme that several claim, the first here wins. */
  readonly fetchers?: readonly Fetcher[];
  /** How many sources download at once. Default: `BB_NUMBER_THREADS`, else 32. */
  readonly concurrency?: number;
  /** How many of those may use one host. Default 16. */
  readonly connectionsPerHost?: number;
  /** How often a passing failure is retried at one place. Default 3. */
  readonly retries?: number;
  /** The wait before the first retry. It doubles each time, with jitter. Default 250. */
  readonly retryDelayMs?: number;
  /** How long a server may be silent. A transfer that keeps moving has no time limit. Default 60,000. */
  readonly idleTimeoutMs?: number;
  readonly headers?: HeadersOption;
  readonly limits?: Limits;
  /** Told of progress and warnings. If it throws, the call stops and rejects with that error. */
  readonly onEvent?: (event: FetchEvent) => void;
  /** Told of each file that `unpack` writes, in `SRC_URI` order. With it, sources unpack one at a time. */
  readonly unpackTracer?: (file: TracedFile) => void;
  /** Stops transfers and child processes. The call then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Shares connections, and what is known of dead hosts, between calls and between `Fetch` objects. */
  readonly connectionCache?: FetchConnectionCache;
}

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

export function settingsOf(options: FetchOptions, d: DataStore): Settings {
  const { limits = {} } = options;
  for (const [name, value] of Object.entries(limits)) wholeNumber(`limits.${name}`, value as number | undefined, 0);
  return {
    concurrency:
      wholeNumber("concurrency", options.concurrency, 1) ??
      wholeNumber("BB_NUMBER_THREADS", d.getVar("BB_NUMBER_THREADS")?.trim() || undefined, 1) ??
      32,
    connectionsPerHost: wholeNumber("connectionsPerHost", options.connectionsPerHost, 1) ?? 16,
    retries: wholeNumber("retries", options.retries, 0) ?? 3,
    retryDelayMs: wholeNumber("retryDelayMs", options.retryDelayMs, 0) ?? 250,
    idleTimeoutMs: wholeNumber("idleTimeoutMs", options.idleTimeoutMs, 1) ?? 60_000,
    headers: options.headers,
    limits: { ...limits, redirects: limits.redirects ?? 20, nesting: limits.nesting ?? 32 },
  };
}

function wholeNumber(name: string, value: number | string | undefined, least: number): number | undefined {
  if (value === undefined) return undefined;
  const number = Number(value);
  if (number >= least && Math.floor(number) === number) return number;
  throw new ParameterError(`${name} is "${value}".`, { hint: `Set it to a whole number, ${least} or more.` });
}
