import type { DataStore } from "@bb-fetch2/datastore";
import { Fetch as CoreFetch } from "@bb-fetch2/fetcher-core";
import type { FetchOptions } from "@bb-fetch2/fetcher-core";
import { builtinFetchers } from "./builtin-fetchers";

/**
 * Fetches and unpacks the sources of a recipe, as BitBake's `bb.fetch2.Fetch` does.
 *
 * @example
 * const d = new DataStore({ DL_DIR: "downloads", SRC_URI: "https://example.org/hello-2.1.tar.xz" });
 * const fetcher = new Fetch([], d); // no URLs: those of SRC_URI
 * await fetcher.download();
 * await fetcher.unpack("work");
 */
export class Fetch extends CoreFetch {
  /** Does no I/O. */
  constructor(urls: readonly string[], d: DataStore, options: FetchOptions = {}) {
    super(urls, d, withBuiltinFetchers(options));
  }
}

export function withBuiltinFetchers<Options extends Pick<FetchOptions, "fetchers">>(options: Options): Options {
  return { ...options, fetchers: [...(options.fetchers ?? []), ...builtinFetchers] };
}
