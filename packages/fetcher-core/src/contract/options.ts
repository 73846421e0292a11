import type { FetchConnectionCache } from "../network/connection-cache";
import type { FetchEvent } from "./events";
import type { Fetcher } from "./fetcher";
import type { HeadersOption, Limits } from "./settings";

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
