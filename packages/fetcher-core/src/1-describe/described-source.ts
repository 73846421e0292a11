import type { Fetcher } from "../contract/fetcher";
import type { Description, Source } from "../contract/source";

/** One revision of a source, and how the recipe came to it. */
export interface NamedRevision {
  /** The name in `SRCREV_<name>`; `default` where the URL has none. */
  readonly name: string;
  readonly revision: string;
  /** Whether a server had to be asked, so that another day may give another revision. */
  readonly floating: boolean;
  /** Whether newer revisions sort after older ones. */
  readonly ordered: boolean;
}

/** A source with all that the pipeline, and no fetcher, needs to know of it. */
export interface DescribedSource extends Source {
  /** The URL as the caller gave it. */
  readonly given: string;
  readonly fetcher: Fetcher;
  readonly description: Description;
  readonly usesNetwork: boolean;
  readonly revisions: readonly NamedRevision[];
  readonly isDependency: boolean;
}
