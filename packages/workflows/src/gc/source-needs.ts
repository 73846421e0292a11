import { basename, dirname } from "node:path";
import { isWithin, namesIn, SET_ASIDE, sourceKey, stampOrLockOf, statOf } from "@bb-fetch2/dl-dir";
import { BBFetchException, FetchError } from "@bb-fetch2/errors";
import type { Fetcher } from "@bb-fetch2/fetcher-core";
import type { SourceHandle, Pipeline } from "@bb-fetch2/fetcher-core/pipeline";
import { isSetAsideAsDamaged } from "../inventory/set-aside";
import type { KeptEntries } from "./kept-entries";
import { pathsOf, possiblePaths } from "./possible-paths";
import { knownPartsOfName, orNothing } from "./readable-urls";
import type { Reason } from "./types";

const ON_MIRROR: Reason = { why: "foreign", reason: "It is in a folder that a mirror rule names." };

/** Keeps what the URLs of one recipe need. Uses no network. */
export class SourceNeeds {
  constructor(
    private readonly op: Pipeline,
    private readonly kept: KeptEntries,
    /** The names under which the private folders know the sources that are needed. */
    private readonly keys: Set<string>,
    private readonly reason: Reason,
  ) {}

  /** Throws if what the source needs is unknown. */
  async add(url: string): Promise<void> {
    const source = await this.op.describe(url);
    const holders = await this.#keepSource(source);
    // Any revision that was once the latest may be the one that a build uses.
    if (source.isFloating) return this.addAnyRevision(url, holders);
    if (!source.fetcher.dependencies) return;

    const tree = await source.withDependencies().catch((error: unknown) => {
      if (error instanceof BBFetchException && source.fetcher.cache?.leadsTo) return undefined;
      throw error;
    });
    if (!tree) return this.addAnyRevision(url, holders);
    for (const each of tree) {
      const paths = await this.#keepSource(each);
      if (!each.fetcher.dependencies || (await each.isCached())) continue;
      if (each.description.kind === "local") throw unknownDependencies(`${each.localpath} does not exist.`);
      // A shallow tarball of another revision may be all that tells which submodules it has.
      if (each.fetcher.cache?.leadsTo) await this.addAnyRevision(each.given, paths);
      else await this.#keepPossibleDependencies(each.fetcher, paths);
    }
  }

  /** For a URL whose revision, or a variable of which, is unknown. */
  async addAnyRevision(url: string, known: readonly string[] = []): Promise<void> {
    const { fetcher, paths } = await possiblePaths(this.op, url);
    const found = paths.flatMap(({ start, end }) => (end === undefined ? [start] : this.kept.matching(start, end)));
    for (const path of found) this.#keepPath(path);
    if (fetcher.dependencies) await this.#keepPossibleDependencies(fetcher, [...new Set([...found, ...known])]);
  }

  /** For a URL that this configuration does not fetch, and that may not even name a fetcher. Never fails. */
  async addAsFarAsKnown(url: string): Promise<void> {
    const { d, signal } = this.op;
    try {
      await this.addAnyRevision(url);
    } catch {
      signal.throwIfAborted();
      const known = knownPartsOfName(url);
      const recipe = orNothing(() => d.getVar("BPN") ?? d.getVar("PN"));
      const parts = known.length > 0 || !recipe ? known : [recipe];
      if (parts.length > 0) await this.kept.keepNamedLike(parts, this.reason);
    }
  }

  /** Resolves to the paths that may hold the source, those on a local mirror included. */
  async #keepSource(source: SourceHandle): Promise<string[]> {
    const { op } = this;
    const { localpath, checksums } = source;
    const paths = pathsOf(op, source);
    for await (const { path, url } of source.places(
      source.description.kind === "local" ? [] : ["premirror", "mirror"],
    )) {
      if (path === undefined) continue;
      paths.push(path);
      // A mirror may be a folder inside DL_DIR, with the stamps of the DL_DIR that it was copied from.
      const folder = dirname(path);
      const isInside = ![op.dlDir, dirname(localpath)].includes(folder) && isWithin(op.dlDir, folder);
      if (isInside && url.startsWith("file:")) this.kept.keep(folder, ON_MIRROR);
    }
    for (const path of paths) this.#keepPath(path);
    if (source.description.kind !== "file") return paths;

    // Another file of the same name may have displaced this one. Only a sha256 tells which it is.
    const displaced = localpath + SET_ASIDE;
    const spares = checksums.sha256 ? [displaced + checksums.sha256] : this.kept.matching(displaced, "");
    for (const path of spares) this.kept.keep(path, this.reason);
    return paths;
  }

  #keepPath(path: string): void {
    const { dlDir } = this.op;
    for (const each of [path, `${path}.tmp`]) this.kept.keep(each, this.reason);
    // A clone that is kept outside DL_DIR has its stamp inside.
    const stamped = stampOrLockOf(dlDir, path, ".done").slice(0, -".done".length);
    if (stamped !== path && statOf(path)?.isDirectory()) this.kept.keep(stamped, this.reason);
    this.keys.add(sourceKey(dlDir, path));
  }

  /** The wanted revision is not at hand, so all that any other depends on stays. */
  async #keepPossibleDependencies({ cache }: Fetcher, [own = "", ...others]: readonly string[]): Promise<void> {
    const present = [own, ...others].filter((path) => statOf(path));
    // A source that was never fetched has brought nothing into the cache.
    if (present.length === 0 && !this.#wasFetched(own)) return;
    if (!cache?.leadsTo) throw unknownDependencies("The wanted revision is not downloaded.");
    const reason: Reason = { why: "possible", reason: `${basename(own)} may depend on it. ${this.reason.reason}` };
    if (present.length === 0) return this.kept.keepAllOf(cache, reason);
    for (const path of present) {
      await this.kept.keepWhatItLeadsTo({ path, kind: statOf(path)?.isFile() ? "tarball" : "clone", cache }, reason);
    }
  }

  #wasFetched(path: string): boolean {
    if (!path) return false;
    const wasSetAside = (name: string): boolean => name.startsWith(`${basename(path)}_`) && isSetAsideAsDamaged(name);
    return (
      statOf(stampOrLockOf(this.op.dlDir, path, ".done")) !== undefined || namesIn(dirname(path)).some(wasSetAside)
    );
  }
}

function unknownDependencies(cause: string): FetchError {
  return new FetchError(`The sources that it depends on are not known. ${cause}`, {
    code: "SUBMODULES_UNKNOWN",
    hint: "Fetch it first, or leave its recipe out.",
  });
}
