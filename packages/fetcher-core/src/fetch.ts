import type { DataStore } from "@bb-fetch2/datastore";
import { FetchError, ParameterError } from "@bb-fetch2/errors";
import { srcUriOf } from "./1-describe/src-uri";
import type { DownloadResult } from "./4-download/result";
import type { UpstreamVersion } from "./contract/fetcher";
import type { FetchOptions } from "./contract/options";
import { fileFetcher } from "./file-scheme/file-fetcher";
import type { StatusResult } from "./methods/checkstatus";
import type { SourceFacts } from "./methods/describe";
import type { PlannedSource } from "./methods/plan";
import type { FloatingRevisions, Operation, Session } from "./operation/operation";
import type * as Engine from "./methods";

/**
 * Fetches and unpacks sources. Each call reads the datastore afresh, but a floating revision is resolved only once.
 * Methods that take `urls` work on all of this object's where it is absent or empty.
 */
export class Fetch {
  /** The URLs given, or else those of `SRC_URI`. */
  readonly urls: readonly string[];
  readonly d: DataStore;
  readonly #session: Session;

  /** Does no I/O. */
  constructor(urls: readonly string[], d: DataStore, options: FetchOptions = {}) {
    if (typeof (d as Partial<DataStore> | undefined)?.getVar !== "function") {
      throw new ParameterError("Fetch needs a DataStore.", {
        hint: "Write new Fetch(urls, new DataStore({ DL_DIR })).",
      });
    }
    this.d = d;
    this.urls = listOf(urls) ?? srcUriOf(d);
    const fetchers = [...(options.fetchers ?? []), fileFetcher];
    this.#session = { d, options, fetchers, revisions: new Map(), warnings: new Set() };
  }

  /**
   * Brings each source into `DL_DIR`: from the cache, else `PREMIRRORS`, upstream, then `MIRRORS`. A source that fails
   * stops no other. Where several fail, the error has the class of the first, and `errors` lists them all.
   */
  download(urls?: readonly string[]): Promise<DownloadResult[]> {
    return this.#run("resolve-and-record", (engine, op) => engine.download(op, this.#choose(urls)));
  }

  /** Unpacks downloaded sources into `rootdir`, with the result of doing so in order. Writes nothing outside it. */
  unpack(rootdir: string, urls?: readonly string[]): Promise<void> {
    return this.#run("resolve", (engine, op) => engine.unpackAll(op, rootdir, this.#choose(urls), false));
  }

  /** Moves existing git checkouts to the wanted revision. Local commits are rebased onto it; local changes are refused. */
  unpackUpdate(rootdir: string, urls?: readonly string[]): Promise<void> {
    return this.#run("resolve", (engine, op) => engine.unpackAll(op, rootdir, this.#choose(urls), true));
  }

  /** Checks that some premirror, upstream or mirror has each source, and rejects if none does. Downloads nothing. */
  checkstatus(urls?: readonly string[]): Promise<StatusResult[]> {
    return this.#run("resolve", (engine, op) => engine.checkstatus(op, this.#choose(urls)));
  }

  /** Removes the sources, their stamps, mirror tarballs and dependencies from `DL_DIR`. */
  clean(urls?: readonly string[]): Promise<void> {
    return this.#run("resolve", (engine, op) => engine.clean(op, this.#choose(urls)));
  }

  /** The absolute path at which a source is, or will be once it is downloaded. */
  async localpath(url: string): Promise<string> {
    return (await this.#localpaths([url]))[0] as string;
  }

  /** `localpath` of each URL, in order. */
  localpaths(): Promise<string[]> {
    return this.#localpaths(this.urls);
  }

  /** What the recipe says about each source, in URL order. Writes nothing, and never uses the network. */
  describe(urls?: readonly string[]): Promise<SourceFacts[]> {
    return this.#run("skip", (engine, op) => engine.describeAll(op, this.#choose(urls)));
  }

  /** What `download` would do, in URL order. Writes nothing, and uses the network only to resolve a floating revision. */
  plan(urls?: readonly string[]): Promise<PlannedSource[]> {
    return this.#run("resolve", (engine, op) => engine.plan(op, this.#choose(urls)));
  }

  /** Like `plan`, with each source followed by those it brings along. Submodules are known only after `download`. */
  expandedUrldata(urls?: readonly string[]): Promise<PlannedSource[]> {
    return this.#run("resolve", (engine, op) => engine.planWithDependencies(op, this.#choose(urls)));
  }

  /**
   * The newest release upstream, from git's tags, a web listing or a registry, or `undefined` if none is found.
   *
   * @param filterRegex a Python regular expression that the version must match.
   */
  latestVersionstring(url: string, filterRegex?: string): Promise<UpstreamVersion | undefined> {
    return this.#run("skip", (engine, op) => engine.latestVersion(op, url, filterRegex));
  }

  /** The revisions as a version holds them, such as `AUTOINC+0123456789`, joined by `SRCREV_FORMAT`. Empty if none. */
  getPkgvString(): Promise<string> {
    return this.#run("resolve-and-record", async (engine, op) =>
      engine.pkgvString(await engine.revisionsOf(op, this.urls), this.d.getVar("SRCREV_FORMAT")),
    );
  }

  /** Like `getPkgvString`, but rejects where no source has a revision. */
  async getSrcrev(): Promise<string> {
    const srcrev = await this.getPkgvString();
    if (srcrev) return srcrev;
    throw new FetchError("No source has a revision.", {
      code: "REVISION_MISSING",
      hint: "Use getPkgvString for a recipe that may have none.",
    });
  }

  /** The full revisions, with spaces between them. */
  getHashvalue(): Promise<string> {
    return this.#run("resolve-and-record", async (engine, op) =>
      (await engine.revisionsOf(op, this.urls)).map(({ revision }) => revision).join(" "),
    );
  }

  #localpaths(urls: readonly string[]): Promise<string[]> {
    return this.#run("resolve", (engine, op) => engine.forEachSource(op, urls, (source) => source.localpath));
  }

  #choose(urls: readonly string[] | undefined): readonly string[] {
    return listOf(urls) ?? this.urls;
  }

  async #run<Result>(
    floating: FloatingRevisions,
    work: (engine: typeof Engine, op: Operation) => Promise<Result>,
  ): Promise<Result> {
    const engine = await import("./methods");
    return engine.Operation.run(this.#session, floating, (op) => work(engine, op));
  }
}

function listOf(urls: unknown): string[] | undefined {
  if (urls === undefined || urls === null) return undefined;
  if (Array.isArray(urls) && urls.every((url) => typeof url === "string"))
    return urls.length > 0 ? [...urls] : undefined;
  throw new ParameterError("The URLs must be an array of strings.", {
    hint: "Write [url] for one, or [] for all of SRC_URI.",
  });
}
