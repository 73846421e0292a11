import { join } from "node:path";
import { PartialFile } from "@bb-fetch2/dl-dir";
import type { Digests, ReceiveOptions } from "@bb-fetch2/dl-dir";
import type { Place } from "@bb-fetch2/errors";
import { packFolder } from "@bb-fetch2/host-tools";
import type { PackOptions } from "@bb-fetch2/host-tools";
import { createDownloadClient, watchStream } from "@bb-fetch2/http-client";
import type { DownloadTarget, HttpDownloadClient } from "@bb-fetch2/http-client";
import { completeDigests, digestNames, hasChecksum, mismatches } from "../1-describe/checksums";
import type { DescribedSource } from "../1-describe/described-source";
import { LockedContext } from "../2-cache/locked-context";
import type { DownloadContext } from "../contract/context";
import type { Operation } from "../operation/operation";

const PROGRESS_INTERVAL_MS = 100;

/** A file that a fetcher has handed over, and that is not verified yet. */
export interface Delivery {
  readonly path: string;
  /** Those that were computed on the way. */
  readonly digests: Digests;
  /** `stream`: `receive` wrote it. `link`: it is a mirror's own file, which is linked to and never moved. */
  readonly form: "stream" | "file" | "link";
  readonly resumed?: boolean;
  readonly modified?: Date;
}

/** The context of one try at one place. */
export class AttemptContext extends LockedContext implements DownloadContext {
  readonly partial: DownloadContext["partial"];
  readonly partialFile: PartialFile;
  override readonly http: HttpDownloadClient;
  delivery: Delivery | undefined;
  #lastProgress = -Infinity;

  constructor(
    op: Operation,
    private readonly wanted: DescribedSource,
    via: DescribedSource,
    readonly place: Place,
  ) {
    super(op, { ...wanted, url: via.url }, { place });
    this.partialFile = partialFileOf(op, wanted, via);
    this.partial = this.partialFile.resumable(hasChecksum(wanted));
    const target: DownloadTarget = {
      partial: this.partial,
      hasChecksum: hasChecksum(wanted),
      receive: (body, options) => this.receive(body, options),
      matchesChecksum: () => this.#matchesChecksum(),
      targetFile: this.targetFile,
    };
    this.http = createDownloadClient(this, target, via.url);
  }

  readonly receive = async (body: AsyncIterable<Uint8Array>, options: ReceiveOptions = {}): Promise<void> => {
    const reception = { digestNames: digestNames(this.wanted), signal: this.signal, progress: this.progress };
    const watched = watchStream(body, { idleTimeoutMs: this.settings.idleTimeoutMs, signal: this.signal });
    const digests = await this.partialFile.receive(watched, options, reception);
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
    packFolder(this.run, folder, await this.targetFile(), { ...options, signal: this.signal });

  readonly progress = (bytes: number, total?: number): void => {
    const now = performance.now();
    if (bytes !== total && now - this.#lastProgress < PROGRESS_INTERVAL_MS) return;
    this.#lastProgress = now;
    this.op.emit({ type: "progress", url: this.given, bytes, total });
  };

  async #matchesChecksum(): Promise<boolean> {
    const { wanted, delivery, signal } = this;
    if (!delivery || !hasChecksum(wanted)) return false;
    // A digest of an archive's content cannot be computed for a cut one.
    const digests = await completeDigests(wanted, delivery.path, delivery.digests, signal).catch(() => ({}));
    return mismatches(wanted, digests).length === 0;
  }
}

export function partialFileOf(op: Operation, wanted: DescribedSource, via: DescribedSource): PartialFile {
  return new PartialFile(op.dlDir, wanted.localpath, via.remote.split(";")[0] ?? "");
}
