import type { Digests } from "@bb-fetch2/dl-dir";
import type { Attempt, BBFetchException, Place } from "@bb-fetch2/errors";

/** What happens to a source, as it happens. `url` is the source's, and no field holds a secret. */
export type FetchEvent = { readonly url: string } & (
  | { readonly type: "start" }
  /** Another process holds the source's lock. */
  | { readonly type: "waiting"; readonly lockfile: string }
  /** A place is being tried; `from` is its URL. */
  | { readonly type: "attempt"; readonly place: Place; readonly from: string }
  /** At most ten a second for each source, and one at the end of a transfer. */
  | { readonly type: "progress"; readonly bytes: number; readonly total?: number }
  | { readonly type: "retry"; readonly attempt: Attempt; readonly delayMs: number }
  /** A place did not serve the source. The next one is tried. */
  | { readonly type: "miss"; readonly attempt: Attempt }
  | { readonly type: "done"; readonly place: Place; readonly localpath: string }
  | { readonly type: "failed"; readonly error: BBFetchException }
  /** The recipe gives no checksum. `lines` are the ones to add to it. */
  | { readonly type: "missing-checksum"; readonly digests: Digests; readonly lines: readonly string[] }
  | { readonly type: "unpacked"; readonly rootdir: string }
  | { readonly type: "warning"; readonly code: string; readonly message: string }
);
