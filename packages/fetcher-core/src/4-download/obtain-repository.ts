import { lstatSync } from "node:fs";
import {
  PartialFile,
  Scratch,
  sniff,
  stampOrLockOf,
  statOf,
  touchStamp,
  TrashItem,
  writeStamp,
} from "@bb-fetch2/dl-dir";
import { FetchError, type BBFetchException } from "@bb-fetch2/errors";
import { encodeurl } from "@bb-fetch2/uri-parser";
import { describeMirror } from "../1-describe/describe";
import type { DescribedSource } from "../1-describe/described-source";
import { stampOf } from "../2-cache/cached-file";
import { functionsOf } from "../2-cache/cached-repository";
import { takeBack } from "../2-cache/from-trash";
import { LockedContext } from "../2-cache/locked-context";
import { withSourceLock } from "../2-cache/source-lock";
import { htmlPage } from "../2-cache/verify";
import { INCREMENTAL_ORDER, USUAL_ORDER } from "../3-places/candidates";
import type { RemotePlace } from "../3-places/candidates";
import { tryPlaces } from "../3-places/try-places";
import type { RepositoryFunctions } from "../contract/fetcher";
import { joinInside } from "../contract/join-inside";
import { asFetchError, isDiskFault, withDetails } from "../operation/failures";
import type { Operation } from "../operation/operation";
import { AttemptContext, partialFileOf } from "./attempt-context";
import { deliver, install } from "./delivery";
import type { Obtained } from "./result";

/** Brings a repository in the cache up to the wanted revision. */
export function obtainRepository(op: Operation, source: DescribedSource): Promise<Obtained> {
  return withSourceLock(op, source, async () => {
    await Scratch.sweep(op.dlDir, source.localpath);
    const context = new LockedContext(op, source);
    return context.during(() => new RepositoryRun(op, source, context).obtain());
  });
}

class RepositoryRun {
  readonly #functions: RepositoryFunctions<unknown>;
  /** Tarballs in `DL_DIR` that are whole, though they lack the revision. */
  readonly #soundTarballs = new Set<string>();
  /** Those of them that were there before, and are no links. Each may be the last copy of what it holds. */
  readonly #ownTarballs = new Set<string>();
  #cacheFailure: BBFetchException | undefined;
  #downloaded = false;
  #isFromTrash = false;

  constructor(
    private readonly op: Operation,
    private readonly source: DescribedSource,
    private readonly context: LockedContext,
  ) {
    this.#functions = functionsOf(source);
  }

  async obtain(): Promise<Obtained> {
    const { op, source } = this;
    const hadClone = statOf(source.localpath) !== undefined;
    const cached =
      (await this.#findCached()) ??
      (await this.#takeFromTrash()) ??
      (await this.#restoreFromDlDir()) ??
      (await this.#copyFromTrash());
    const obtained: Obtained = cached
      ? { localpath: cached, place: "cache" }
      : await this.#fromElsewhere(hadClone || this.#isFromTrash).catch((error: unknown) => this.#salvage(error));
    await this.#functions.finish?.(source, this.#downloaded, this.context);
    touchStamp(stampOf(op, source));
    return obtained;
  }

  async #salvage(failure: unknown): Promise<Obtained> {
    this.op.signal.throwIfAborted();
    const localpath = await this.#functions.salvage?.(this.source, this.context);
    if (localpath) return { localpath, place: "cache" };
    throw failure;
  }

  #findCached(): Promise<string | undefined> {
    return this.#functions.findCached(this.source, this.context);
  }

  /** Puts back the clone and the tarballs whose places are free. They are then judged like any in the cache. */
  async #takeFromTrash(): Promise<string | undefined> {
    const { op, source } = this;
    for (const path of [source.localpath, ...source.mirrorTarballs.map((name) => joinInside(op.dlDir, name))]) {
      const [item] = TrashItem.of(op.dlDir, path);
      if (!item) continue;
      const take = (): Promise<boolean> => Promise.resolve(takeBack(op, source, item));
      if (await (path === source.localpath ? take() : withSourceLock(op, source, take, path))) this.#isFromTrash = true;
    }
    return this.#isFromTrash ? this.#findCached() : undefined;
  }

  /** BitBake knows no trash, so it may have made a new clone that lacks what upstream has dropped since. */
  async #copyFromTrash(): Promise<string | undefined> {
    const { op, source } = this;
    const { scheme, params } = source.url;
    const clones = TrashItem.of(op.dlDir, source.localpath).map(({ content: path }) => async () => {
      const url = encodeurl({ scheme, path, params: { ...params, protocol: "file" } });
      await this.#fromRepository(await describeMirror(op, url, source), "premirror");
    });
    const tarballs = source.mirrorTarballs.flatMap((name) =>
      TrashItem.of(op.dlDir, joinInside(op.dlDir, name)).map(
        ({ content: path }) =>
          () =>
            this.#functions.restore(source, { name, path }, this.context),
      ),
    );
    for (const copy of [...clones, ...tarballs]) {
      // One that is damaged, or lacks the revision too, leaves it to the other places.
      await copy().catch(() => op.signal.throwIfAborted());
      const found = await this.#findCached();
      if (found) return found;
    }
    return undefined;
  }

  async #restoreFromDlDir(): Promise<string | undefined> {
    for (const name of this.source.mirrorTarballs) {
      const path = joinInside(this.op.dlDir, name);
      if (!statOf(path)) continue;
      try {
        await this.#functions.restore(this.source, { name, path }, this.context);
        this.#soundTarballs.add(name);
        if (!lstatSync(path).isSymbolicLink()) this.#ownTarballs.add(name);
        this.#cacheFailure = this.#lacksRevision(name);
      } catch (thrown) {
        this.op.signal.throwIfAborted();
        const error = asFetchError(thrown);
        if (isDiskFault(error)) throw error;
        this.#cacheFailure = withDetails(error, { reason: `${name} cannot be used. ${error.reason}` });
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

  async #fromRepository(via: DescribedSource, place: RemotePlace): Promise<string> {
    const context = new AttemptContext(this.op, this.source, via, place);
    this.#downloaded = true;
    await context.during(() => via.fetcher.download(via, context));
    const found = await this.#findCached();
    if (!found) throw this.#lacksRevision("The repository");
    return found;
  }

  async #fromTarball(via: DescribedSource, place: RemotePlace, name: string): Promise<string> {
    const { op, source } = this;
    const path = joinInside(op.dlDir, name);
    const stamp = stampOrLockOf(op.dlDir, path, ".done");
    const fetchAndRestore = (): Promise<string | undefined> =>
      deliver(op, source, via, place, async (delivery) => {
        if (sniff(delivery.path) === "html") throw htmlPage();
        await this.#functions.restore(source, { name, path: delivery.path }, this.context);
        const found = await this.#findCached();
        // A tarball that does not help must not replace one that may be newer.
        if (!found && this.#soundTarballs.has(name)) return undefined;
        if (this.#ownTarballs.has(name)) return found;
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
