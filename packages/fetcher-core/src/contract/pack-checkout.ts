import { existsSync } from "node:fs";
import { mkdir, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { BBFetchException } from "@bb-fetch2/errors";
import type { PackOptions } from "@bb-fetch2/host-tools";
import type { DownloadContext } from "./context";
import { assertSparesDlDir } from "./spare-dl-dir";

/** A working copy that stays in the cache between downloads, so that the next revision costs only its changes. */
export interface Checkout {
  readonly folder: string;
  /** The tool's own folder in it, such as `.svn`. Without this and `update`, it is made anew each time. */
  readonly marker?: string;
  /** Guards the working copy, which sources of different revisions share. */
  readonly lockfile: string;
  /** Makes it. Its parent folder exists, and `folder` does not. */
  create(): Promise<unknown>;
  /** Brings it to the wanted revision. */
  update?(): Promise<unknown>;
  /** What to pack: entries of `from`. */
  readonly pack: PackOptions & { readonly from: string };
}

/** Updates or makes a working copy, and packs it as the snapshot. One that the tool cannot update is made anew. */
export function packCheckout(context: DownloadContext, checkout: Checkout): Promise<void> {
  const { folder, marker, lockfile, pack } = checkout;
  const remove = (): Promise<void> => rm(folder, { recursive: true, force: true });
  return context.withLock(lockfile, async () => {
    assertSparesDlDir(folder, context.dlDir);
    const exists = marker !== undefined && existsSync(join(folder, marker));
    if (!exists || !(await checkout.update?.().then(() => true, falseIfToolFailed))) {
      await remove();
      await mkdir(dirname(folder), { recursive: true });
      await checkout.create().catch(async (error: unknown) => {
        await remove();
        throw error;
      });
    }
    await context.pack(pack.from, pack);
  });
}

/** A server that cannot be reached says nothing against the working copy. */
function falseIfToolFailed(error: unknown): false {
  if (error instanceof BBFetchException && error.code === "TOOL_FAILED") return false;
  throw error;
}
