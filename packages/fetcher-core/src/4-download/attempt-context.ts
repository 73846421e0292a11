import { join } from "node:path";
import { PartialFile } from "@bb-fetch2/dl-dir";
import type { Digests, ReceiveOptions } from "@bb-fetch2/dl-dir";
import type { Place } from "@bb-fetch2/errors";
import { packFolder } from "@bb-fetch2/host-tools";
import type { PackOptions } from "@bb-fetch2/host-tools";
import { digestNames, hasChecksum } from "../1-describe/checksums";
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
    private readonly wanted: DescribedSource,
    via: DescribedSource,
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
    packFolder(this.run, folder, await this.targetFile(), options);

  readonly progress = (bytes: number, total?: number): void => {
    const now = performance.now();
    if (bytes !== total && now - this.#lastProgress < PROGRESS_INTERVAL_MS) return;
    this.#lastProgress = now;
    this.op.emit({ type: "progress", url: this.given, bytes, total });
  };
}

export function partialFileOf(op: Operation, wanted: DescribedSource, via: DescribedSource): PartialFile {
  return new PartialFile(op.dlDir, wanted.localpath, via.remote.split(";")[0] ?? "");
}
