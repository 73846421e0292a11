import { join } from "node:path";
import type { Place } from "@bb-fetch2/errors";
import type { DownloadContext, PackOptions, ReceiveOptions, RepositoryContext } from "../contract/context";
import type { Digests } from "../contract/source";
import { flush, moveInto, remove } from "../dl-dir/files";
import { PartialFile } from "../dl-dir/partial-file";
import { companionOf, writeStamp } from "../dl-dir/stamp";
import type { Operation } from "../operation";
import { digestNames, hasChecksum } from "../sources/checksums";
import type { Described } from "../sources/described";
import { joinInside } from "../sources/placement";
import { packFolder } from "../tools/pack";
import { SourceContext } from "./context";

const PROGRESS_INTERVAL_MS = 100;

/** The context of a fetcher's work on a source whose lock is held. */
export class LockedContext extends SourceContext implements RepositoryContext {
  constructor(op: Operation, source: Described, place?: Place) {
    super(op, source.given, source.url, { place, locked: source.localpath });
  }

  readonly packMirrorTarball = async (name: string, folder: string, options?: PackOptions): Promise<void> => {
    const tarball = joinInside(this.dlDir, name);
    const stamp = companionOf(this.dlDir, tarball, ".done");
    const packed = join(await this.scratch(), "packed.tar.gz");
    await packFolder(this, folder, packed, options);
    await flush(packed);
    remove(stamp);
    await moveInto(packed, tarball);
    writeStamp(stamp);
  };
}

/** A file that a fetcher has handed over, and that is not verified yet. */
export interface Delivery {
  readonly path: string;
  /** Those that were computed on the way. */
  readonly digests: Digests;
  /** `stream`: it is flushed. `link`: it is a mirror's own file, which is linked to and never moved. */
  readonly form: "stream" | "file" | "link";
  readonly resumed?: boolean;
  readonly modified?: Date;
}

/** The context of one try at one place. */
export class AttemptContext extends LockedContext implements DownloadContext {
  readonly partial: DownloadContext["partial"];
  readonly partialFile: PartialFile;
  delivery: Delivery | undefined;
  #lastProgress = -Infinity;

  constructor(
    op: Operation,
    private readonly wanted: Described,
    via: Described,
    readonly place: Place,
  ) {
    super(op, { ...wanted, url: via.url }, place);
    this.partialFile = partialFileOf(op, wanted, via);
    this.partial = this.partialFile.resumable(hasChecksum(wanted));
  }

  readonly receive = async (body: AsyncIterable<Uint8Array>, options: ReceiveOptions = {}): Promise<void> => {
    const reception = { digestNames: digestNames(this.wanted), signal: this.signal, progress: this.progress };
    const digests = await this.partialFile.receive(body, options, reception);
    const { path, size } = this.partialFile;
    if (options.total === undefined) this.progress(size, size);
    this.delivery = { path, digests, form: "stream", resumed: Boolean(options.offset), modified: options.modified };
  };

  readonly targetFile = async (): Promise<string> => {
    if (this.delivery?.form !== "file")
      this.delivery = { path: join(await this.scratch(), "download"), digests: {}, form: "file" };
    return this.delivery.path;
  };

  readonly pack = async (folder: string, options?: PackOptions): Promise<void> =>
    packFolder(this, folder, await this.targetFile(), options);

  readonly progress = (bytes: number, total?: number): void => {
    const now = performance.now();
    if (bytes !== total && now - this.#lastProgress < PROGRESS_INTERVAL_MS) return;
    this.#lastProgress = now;
    this.op.emit({ type: "progress", url: this.given, bytes, total });
  };
}

export function partialFileOf(op: Operation, wanted: Described, via: Described): PartialFile {
  return new PartialFile(op.dlDir, wanted.localpath, via.remote.split(";")[0] ?? "");
}
