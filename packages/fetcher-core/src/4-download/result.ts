import type { Digests } from "@bb-fetch2/dl-dir";
import type { Place } from "@bb-fetch2/errors";

/** How one URL was served. */
export interface DownloadResult {
  /** As it was given. */
  readonly url: string;
  /** The absolute path that holds it. For a shallow clone that is its tarball. */
  readonly localpath: string;
  readonly place: Place;
  /** The URL that served it, with its secrets masked. The cache has none. */
  readonly from?: string;
  /** For a file: its sha256, and the other digests that the recipe gives. */
  readonly digests?: Digests;
  readonly revision?: string;
  /** The results for its submodules, or for the packages of a lockfile. */
  readonly dependencies?: readonly DownloadResult[];
}

export type Obtained = Pick<DownloadResult, "localpath" | "place" | "from" | "digests">;
