import { ParameterError } from "@bb-fetch2/errors";
import type { CacheFunctions } from "./cache-entries";
import type { Context, DescribeContext, DownloadContext, RepositoryContext, UnpackContext } from "./context";
import type { Description, Source, SourceUrl } from "./source";

/** A URL parameter that a fetcher reads. */
export interface Parameter {
  readonly description: string;
  /** A URL without it is a `MissingParameterError`, before `describe` is called. */
  readonly required?: boolean;
}

/** The newest release that upstream has. */
export interface UpstreamVersion {
  readonly version: string;
  readonly revision?: string;
}

/** What the core must ask a fetcher whose sources are of the kind `repository`. None may use the network. */
export interface RepositoryFunctions<Details> {
  /** The path in the cache that holds all of the wanted revision, or `undefined`. Must work on a read-only cache. */
  findCached(source: Source<Details>, context: RepositoryContext): Promise<string | undefined>;
  /** Adds what one of its `mirrorTarballs` holds to `source.localpath`, and loses nothing there. Throws if damaged. */
  restore(source: Source<Details>, tarball: { name: string; path: string }, context: RepositoryContext): Promise<void>;
  /**
   * The last word, once every place has failed. Gives the path of something in the cache that will do after all, or
   * throws an error that says more than those of the places, or gives `undefined` to let them stand.
   */
  salvage?(source: Source<Details>, context: RepositoryContext): Promise<string | undefined>;
  /** Called after every success, with whether `download` ran: the time to write mirror tarballs, if wanted. */
  finish?(source: Source<Details>, downloaded: boolean, context: RepositoryContext): Promise<void>;
}

/**
 * A way to obtain the sources of some URL schemes. The core does the rest: cache, locks, mirrors, retries, checksums,
 * offline policy and progress. Fail by throwing; a `FetchError` with `transient: true` is retried.
 */
export interface Fetcher<Details = unknown> {
  readonly schemes: readonly string[];
  readonly parameters: Readonly<Record<string, Parameter>>;

  /** Says what a URL is and where it lands. Writes nothing, and uses the network only within `context.revision`. */
  describe(url: SourceUrl, context: DescribeContext): Description<Details> | Promise<Description<Details>>;
  /** Obtains the source from `source.url`, which may be a mirror. A repository is updated at `source.localpath`. */
  download(source: Source<Details>, context: DownloadContext): Promise<void>;

  /** Puts the source under `context.rootdir`, without the network. Default: extract an archive, copy anything else. */
  unpack?(source: Source<Details>, context: UnpackContext): Promise<void>;
  /** Whether `unpack` honours `context.update`. If not, `unpackUpdate` refuses the source. */
  readonly canUpdate?: boolean;
  /** Throws, with the reason, unless the source can be had from `source.url`. */
  checkstatus?(source: Source<Details>, context: Context): Promise<void>;
  /** Removes what the fetcher keeps besides `localpath` and the mirror tarballs, such as a checkout. */
  clean?(source: Source<Details>, context: Context): Promise<void>;
  /** The newest upstream release whose version `accept` lets through. Call `checkNetwork` for what you contact. */
  latestVersion?(
    source: Source<Details>,
    context: Context,
    accept: (version: string) => boolean,
  ): Promise<UpstreamVersion | undefined>;
  /**
   * The URLs of further sources that a downloaded one needs, such as submodules. Each goes through the whole pipeline,
   * and is pinned by its own parameters alone (`rev=`, `sha256sum=`).
   */
  dependencies?(source: Source<Details>, context: Context): Promise<readonly string[]>;
  /** Needed where `describe` gives the kind `repository`. */
  readonly repository?: RepositoryFunctions<Details>;
  /** Says which clones, working copies and tarballs in the cache are this fetcher's, and how to check one. */
  readonly cache?: CacheFunctions<Details>;
}

/**
 * Checks a fetcher, and infers the type of its details. Pass the result in the `fetchers` option of `Fetch`.
 *
 * @example
 * const vault = defineFetcher({
 *   schemes: ["vault"],
 *   parameters: {},
 *   describe: (url) => ({ kind: "file", localfile: basename(url.path) }),
 *   async download({ url }, context) {
 *     await context.run(["vault-get", "--", url.path, await context.targetFile()]);
 *   },
 * });
 */
export function defineFetcher<Details = undefined>(fetcher: Fetcher<Details>): Fetcher<Details> {
  const schemes: unknown = fetcher.schemes;
  const isScheme = (scheme: unknown): boolean => typeof scheme === "string" && /^[a-z][a-z0-9+.-]*$/.test(scheme);
  if (!Array.isArray(schemes) || schemes.length === 0 || !schemes.every(isScheme)) {
    throw new ParameterError("A fetcher needs at least one scheme, in lower case and without ://.", {
      hint: 'For example, schemes: ["fossil"].',
    });
  }
  if (typeof fetcher.describe !== "function" || typeof fetcher.download !== "function") {
    throw new ParameterError(`The fetcher for ${schemes.join(", ")} needs the functions describe and download.`);
  }
  const parameters: unknown = fetcher.parameters;
  if (typeof parameters !== "object" || parameters === null) {
    throw new ParameterError(`The fetcher for ${schemes.join(", ")} must list the parameters that its URLs take.`, {
      hint: "If they take none, write parameters: {}.",
    });
  }
  return fetcher;
}
