import { type BBFetchException, FetchError } from "@bb-fetch2/errors";
import type { RepositoryFunctions } from "../contract/fetcher";
import { statOf } from "../dl-dir/files";
import { sniff } from "../dl-dir/inspect";
import { PartialFile } from "../dl-dir/partial-file";
import { Scratch } from "../dl-dir/scratch";
import { companionOf, touchStamp, writeStamp } from "../dl-dir/stamp";
import type { Operation } from "../operation";
import type { Described } from "../sources/described";
import { joinInside } from "../sources/placement";
import { stampOf } from "./cached-file";
import { deliver, htmlPage, install } from "./delivery";
import { AttemptContext, LockedContext, partialFileOf } from "./download-context";
import { amend, asFetchError, isDiskFault } from "./failures";
import { INCREMENTAL_ORDER, USUAL_ORDER } from "./places";
import type { RemotePlace } from "./places";
import type { Obtained } from "./result";
import { withSourceLock } from "./source-lock";
import { tryPlaces } from "./try-places";

/** Brings a repository in the cache up to the wanted revision. */
export function obtainRepository(op: Operation, source: Described): Promise<Obtained> {
  return withSourceLock(op, source, async () => {
    await Scratch.sweep(op.dlDir, source.localpath);
    const context = new LockedContext(op, source);
    return context.during(() => new RepositoryRun(op, source, context).obtain());
  });
}

/** The path in the cache that holds a repository's wanted revision, if any does. */
export function findCachedRepository(op: Operation, source: Described): Promise<string | undefined> {
  const context = new LockedContext(op, source);
  return context.during(() => functionsOf(source).findCached(source, context));
}

function functionsOf({ fetcher }: Described): RepositoryFunctions<unknown> {
  return fetcher.repository as RepositoryFunctions<unknown>;
}

class RepositoryRun {
  readonly #functions: RepositoryFunctions<unknown>;
  /** Tarballs in `DL_DIR` that are whole, though they lack the revision. */
  readonly #soundTarballs = new Set<string>();
  #cacheFailure: BBFetchException | undefined;
  #downloaded = false;

  constructor(
    private readonly op: Operation,
    private readonly source: Described,
    private readonly context: LockedContext,
  ) {
    this.#functions = functionsOf(source);
  }

  async obtain(): Promise<Obtained> {
    const { op, source } = this;
    const hadClone = statOf(source.localpath) !== undefined;
    const cached = (await this.#findCached()) ?? (await this.#restoreFromDlDir());
    const obtained: Obtained = cached ? { localpath: cached, place: "cache" } : await this.#fromElsewhere(hadClone);
    await this.#functions.finish?.(source, this.#downloaded, this.context);
    touchStamp(stampOf(op, source));
    return obtained;
  }

  #findCached(): Promise<string | undefined> {
    return this.#functions.findCached(this.source, this.context);
  }

  async #restoreFromDlDir(): Promise<string | undefined> {
    for (const name of this.source.mirrorTarballs) {
      const path = joinInside(this.op.dlDir, name);
      if (!statOf(path)) continue;
      try {
        await this.#functions.restore(this.source, { name, path }, this.context);
        this.#soundTarballs.add(name);
        this.#cacheFailure = this.#lacksRevision(name);
      } catch (thrown) {
        this.op.signal.throwIfAborted();
        const error = asFetchError(thrown);
        if (isDiskFault(error)) throw error;
        this.#cacheFailure = amend(error, { reason: `${name} cannot be used. ${error.reason}` });
        this.context.warn("DAMAGED_TARBALL", this.#cacheFailure.reason);
        continue;
      }
      const found = await this.#findCached();
      if (found) return found;
    }
    return undefined;
  }

  async #fromElsewhere(hadClone: boolean): Promise<Obtained> {
    const { value: localpath, ...served } = await tryPlaces(this.op, this.source, {
      order: hadClone || this.#soundTarballs.size > 0 ? INCREMENTAL_ORDER : USUAL_ORDER,
      isDownload: true,
      cacheFailure: this.#cacheFailure,
      received: (via) => partialFileOf(this.op, this.source, via).size,
      run: (via, { place, tarball }) =>
        tarball ? this.#fromTarball(via, place, tarball) : this.#fromRepository(via, place),
    });
    PartialFile.discardAll(this.op.dlDir, this.source.localpath);
    return { localpath, ...served };
  }

  async #fromRepository(via: Described, place: RemotePlace): Promise<string> {
    const context = new AttemptContext(this.op, this.source, via, place);
    this.#downloaded = true;
    await context.during(() => via.fetcher.download(via, context));
    const found = await this.#findCached();
    if (!found) throw this.#lacksRevision("The repository");
    return found;
  }

  async #fromTarball(via: Described, place: RemotePlace, name: string): Promise<string> {
    const { op, source } = this;
    const path = joinInside(op.dlDir, name);
    const stamp = companionOf(op.dlDir, path, ".done");
    const fetchAndRestore = (): Promise<string | undefined> =>
      deliver(op, source, via, place, async (delivery) => {
        if (sniff(delivery.path) === "html") throw htmlPage();
        await this.#functions.restore(source, { name, path: delivery.path }, this.context);
        const found = await this.#findCached();
        // A tarball that does not help must not replace one that may be newer.
        if (!found && this.#soundTarballs.has(name)) return undefined;
        await install(delivery, path, stamp);
        writeStamp(stamp);
        this.#soundTarballs.add(name);
        return found ?? this.#findCached();
      });
    const found = await withSourceLock(op, source, fetchAndRestore, path);
    if (!found) throw this.#lacksRevision(name);
    return found;
  }

  #lacksRevision(what: string): FetchError {
    return new FetchError(`${what} lacks all or part of revision ${this.source.revision ?? ""}.`, {
      code: "REVISION_NOT_FOUND",
    });
  }
}
