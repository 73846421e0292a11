import { join } from "node:path";
import { flush, moveInto, remove, stampOrLockOf, writeStamp } from "@bb-fetch2/dl-dir";
import { packFolder } from "@bb-fetch2/host-tools";
import type { PackOptions } from "@bb-fetch2/host-tools";
import type { DescribedSource } from "../1-describe/described-source";
import type { RepositoryContext } from "../contract/context";
import { joinInside } from "../contract/join-inside";
import type { Operation } from "../operation/operation";
import { SourceContext } from "../operation/source-context";
import type { ContextOptions } from "../operation/source-context";

/** The context of a fetcher's work on a source whose lock is held. */
export class LockedContext extends SourceContext implements RepositoryContext {
  constructor(op: Operation, source: DescribedSource, options: ContextOptions = {}) {
    super(op, source.given, source.url, { locked: source.localpath, ...options });
  }

  readonly packMirrorTarball = async (name: string, folder: string, options?: PackOptions): Promise<void> => {
    const tarball = joinInside(this.dlDir, name);
    const stamp = stampOrLockOf(this.dlDir, tarball, ".done");
    const packed = join(await this.scratch(), "packed.tar.gz");
    await packFolder(this.run, folder, packed, { ...options, signal: this.signal });
    await flush(packed);
    remove(stamp);
    await moveInto(packed, tarball);
    writeStamp(stamp);
  };
}
