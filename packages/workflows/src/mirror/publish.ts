import { basename, join } from "node:path";
import { isWithin, Scratch, statOf } from "@bb-fetch2/dl-dir";
import { BBFetchException, FetchError, redact } from "@bb-fetch2/errors";
import type { WritableFolder } from "@bb-fetch2/fetcher-core";
import {
  asFetchError,
  completeDigests,
  deliver,
  describe,
  describeMirror,
  hasChecksum,
  isCached,
  isDiskFault,
  isVolatile,
  LockedContext,
  mismatches,
  originOf,
  tarballsInDlDir,
  tryPlace,
  withSourceLock,
} from "@bb-fetch2/fetcher-core/engine";
import type { Delivery, DescribedSource, Operation } from "@bb-fetch2/fetcher-core/engine";
import { quotePath } from "@bb-fetch2/uri-parser";
import type { RecipeRun } from "../recipes/each-recipe";
import type { MirrorAddress } from "./mirror-store";

/** A source that is on the mirror now. */
export interface MirroredSource {
  readonly url: string;
  /** The file's name on the mirror. */
  readonly name: string;
  readonly bytes: number;
  /** `updated`: the tarball there lacked the revision. `present`: nothing had to be written. */
  readonly action: "added" | "updated" | "present";
}

/** Puts one recipe's sources on a mirror. A file that is there stays, unless it is a tarball that lacks a revision. */
export class Publisher {
  constructor(
    private readonly run: RecipeRun,
    private readonly op: Operation,
    private readonly address: MirrorAddress,
    private readonly folder: WritableFolder,
    /** Which source, of any recipe, has each name. */
    private readonly claims: Map<string, DescribedSource>,
  ) {}

  /** Tells, without a download, that the mirror has a file already. */
  async findPresent(source: DescribedSource): Promise<MirroredSource | undefined> {
    if (source.description.kind === "repository" || isVolatile(source)) return undefined;
    const name = basename(source.localpath);
    this.#claim(name, source);
    const bytes = await this.folder.size(name);
    if (!bytes) return undefined;
    if (await this.#isAnotherFile(source, name, bytes)) {
      throw new FetchError(`The mirror has another file named ${name}.`, {
        code: "NAME_CLASH",
        hint: "If that one is damaged or no longer needed, remove it. If not, add ;downloadfilename= to this URL.",
      });
    }
    return { url: redact(source.given), name, bytes, action: "present" };
  }

  /** @param changed whether upstream has just sent something. */
  publish(source: DescribedSource, changed: boolean): Promise<MirroredSource> {
    return withSourceLock(this.op, source, async () => {
      if (source.description.kind === "repository") return this.#publishTarball(source, changed);
      const present = await this.findPresent(source);
      if (present) return present;
      if (await isCached(this.op, source)) return this.#put(source, source.localpath, "added");
      throw new FetchError(`Another process has just changed ${source.localpath}.`, { hint: "Run it again." });
    });
  }

  async #publishTarball(source: DescribedSource, changed: boolean): Promise<MirroredSource> {
    const [path] = tarballsInDlDir(this.op, source);
    if (!path) {
      throw new FetchError(`The ${source.url.scheme} fetcher makes no tarball for a mirror.`, { code: "NO_FILE" });
    }
    const name = basename(path);
    const bytes = await this.folder.size(name);
    if (!bytes) return this.#put(source, path, "added");
    // Another job may have put a newer tarball there, which ours must not replace.
    const serves = (!changed && bytes === statOf(path)?.size) || (await this.#tarballServes(source, name));
    return serves ? { url: redact(source.given), name, bytes, action: "present" } : this.#put(source, path, "updated");
  }

  async #put(source: DescribedSource, path: string, action: "added" | "updated"): Promise<MirroredSource> {
    const name = basename(path);
    await this.folder.put(name, path);
    return { url: redact(source.given), name, bytes: statOf(path)?.size ?? 0, action };
  }

  /** A file in a folder is hashed. Of one in a bucket only the size is known, and only worth comparing if ours is pinned. */
  async #isAnotherFile(source: DescribedSource, name: string, bytes: number): Promise<boolean> {
    if (!hasChecksum(source)) return false;
    const { folder } = this.address;
    if (folder)
      return mismatches(source, await completeDigests(source, join(folder, name), {}, this.op.signal)).length > 0;
    return bytes !== statOf(source.localpath)?.size && isCached(this.op, source);
  }

  #claim(name: string, source: DescribedSource): void {
    const other = this.claims.get(name) ?? source;
    this.claims.set(name, other);
    const shared = Object.keys(source.checksums).filter((digest) => digest in other.checksums);
    const agree = shared.every((digest) => source.checksums[digest] === other.checksums[digest]);
    if (shared.length > 0 ? agree : source.description.kind !== "file" || originOf(source) === originOf(other)) return;
    throw new FetchError(`Its name on a mirror, ${name}, is also that of ${other.given}.`, {
      code: "NAME_CLASH",
      hint: "Add ;downloadfilename=<another name> to one of the two URLs. If they are one file, give both its checksum.",
    });
  }

  /** Restores the mirror's tarball into an empty `DL_DIR`, to see whether it holds the revision. */
  async #tarballServes(source: DescribedSource, name: string): Promise<boolean> {
    const scratch = new Scratch({ dlDir: this.op.dlDir, localpath: source.localpath });
    try {
      const d = this.run.d.createCopy();
      d.setVar("DL_DIR", await scratch.make());
      for (const variable of ["GITDIR", "HGDIR"]) d.delVar(variable);
      return await this.run.operate("resolve", (op) => this.#probe(op, source, name), d);
    } finally {
      await scratch.dispose();
    }
  }

  async #probe(op: Operation, original: DescribedSource, name: string): Promise<boolean> {
    const source = await describe(op, original.given, original.isDependency);
    const { repository } = source.fetcher;
    if (!repository || !isWithin(op.dlDir, source.localpath)) return false;
    const context = new LockedContext(op, source);
    const holdsRevision = ({ path }: Delivery): Promise<boolean> =>
      context
        .during(async () => {
          await repository.restore(source, { name, path }, context);
          return Boolean(await repository.findCached(source, context));
        })
        .catch((error: unknown) => {
          // Only a fault of the tarball itself is a reason to replace it.
          const failure = asFetchError(error);
          if (op.signal.aborted || isDiskFault(failure) || failure.code === "MISSING_TOOL") throw error;
          return false;
        });
    const url = this.address.url + quotePath(name);
    const via = await describeMirror(op, url, source);
    const work = { isDownload: true, run: () => deliver(op, source, via, "premirror", holdsRevision) };
    const outcome = await tryPlace(op, source, { place: "premirror", url, rules: [], via }, work, true);
    if (outcome instanceof BBFetchException) throw outcome;
    return outcome.value;
  }
}
