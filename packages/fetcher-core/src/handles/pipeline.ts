import type { DataStore } from "@bb-fetch2/datastore";
import type { BBFetchException, Place } from "@bb-fetch2/errors";
import { describe, describeAssuming } from "../1-describe/describe";
import { parseSourceUrl } from "../1-describe/source-url";
import { download, downloadEach } from "../4-download/download";
import type { DownloadResult } from "../4-download/result";
import { unpackAll } from "../5-unpack/unpack";
import type { Context } from "../contract/context";
import type { Fetcher } from "../contract/fetcher";
import type { FloatingRevisions, Operation } from "../operation/operation";
import { SourceContext } from "../operation/source-context";
import { handleOf } from "./source-handle";
import type { SourceHandle } from "./source-handle";

export type { FloatingRevisions };

/** Runs `work` as one call of a `Fetch` would run, on the recipe or on a changed copy `d` of it. */
export type RunPipeline = <Result>(
  floating: FloatingRevisions,
  work: (op: Pipeline) => Promise<Result>,
  d?: DataStore,
) => Promise<Result>;

/** The pipeline for one datastore. It is good until the work that it was given to settles. */
export interface Pipeline {
  readonly d: DataStore;
  readonly dlDir: string;
  readonly signal: AbortSignal;
  readonly fetchers: readonly Fetcher[];

  describe(url: string): Promise<SourceHandle>;
  /** The source that a URL would be if its revision, and each variable in it that is not set, had this value. */
  describeAssuming(url: string, value: string): Promise<SourceHandle>;
  /** Downloads a URL and what it depends on. It queues its own work, so it is never called within `queue`. */
  download(url: string): Promise<DownloadResult>;
  /** The same for several, with a promise for each. What they share is downloaded once. */
  downloadEach(urls: readonly string[]): Promise<DownloadResult>[];
  unpack(rootdir: string, urls: readonly string[], keepForeignFolders?: boolean): Promise<void>;
  /** Why a URL on the network may not be contacted. `place` is given for a download. */
  refusal(url: string, place?: Place): BBFetchException | undefined;

  /** Runs one source's work when its turn comes. `work` must not wait for another source's. */
  queue<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Lets the event loop turn if it is due, and stops here after an abort. */
  readonly yieldToEventLoop: Operation["yieldToEventLoop"];
  warn(url: string, code: string, message: string): void;
  /** Holds a BitBake lock during `work`. */
  withLock<Result>(lockfile: string, work: () => Promise<Result>): Promise<Result>;
  /**
   * Lends what a fetcher's functions are given, for work on a URL that is no source.
   *
   * @param scratchFor puts scratch folders in `DL_DIR`, as those of this path, and not in the system's temporary folder.
   */
  withContext<Result>(url: string, work: (context: Context) => Promise<Result>, scratchFor?: string): Promise<Result>;
}

export function pipelineOf(op: Operation): Pipeline {
  return {
    d: op.d,
    get dlDir() {
      return op.dlDir;
    },
    signal: op.signal,
    fetchers: op.session.fetchers,
    describe: async (url) => handleOf(op, await describe(op, url)),
    describeAssuming: async (url, value) => handleOf(op, await describeAssuming(op, url, value)),
    download: async (url) => (await download(op, [url]))[0] as DownloadResult,
    downloadEach: (urls) => downloadEach(op, urls),
    unpack: (rootdir, urls, keepForeignFolders) => unpackAll(op, rootdir, urls, false, keepForeignFolders),
    refusal: (url, place) => op.policy.refusal(url, place),
    queue: op.queue.bind(op),
    yieldToEventLoop: op.yieldToEventLoop,
    warn: op.warn.bind(op),
    withLock: (lockfile, work) => op.locks.hold(lockfile, work),
    withContext(url, work, scratchFor) {
      const context = new SourceContext(op, url, parseSourceUrl(url), { locked: scratchFor });
      return context.during(() => work(context));
    },
  };
}
