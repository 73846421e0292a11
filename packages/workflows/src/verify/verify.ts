import { availableParallelism } from "node:os";
import type { DataStore } from "@bb-fetch2/datastore";
import { remove, stampOrLockOf, statOf } from "@bb-fetch2/dl-dir";
import type { BBFetchException } from "@bb-fetch2/errors";
import type { FetchOptions } from "@bb-fetch2/fetcher-core";
import { asFetchError } from "@bb-fetch2/fetcher-core/pipeline";
import type { Pipeline } from "@bb-fetch2/fetcher-core/pipeline";
import { isArchive } from "@bb-fetch2/unpack";
import { operateOnDlDir } from "../inventory/fetcher-entries";
import { takeInventory, withEntryLocks } from "../inventory/inventory";
import type { Entry, Inventory } from "../inventory/inventory";
import { setAsideAsDamaged, setAsideByChecksum } from "../inventory/set-aside";
import { inspect } from "./inspect";
import type { Remedy } from "./inspect";

/** A file or clone in `DL_DIR`, and whether it is whole. */
export interface VerifiedEntry {
  /** Absolute. */
  readonly path: string;
  /** `unchecked`: there is nothing to check it against, or the check could not be made. */
  readonly state: "sound" | "damaged" | "unchecked";
  /** Given unless it is sound. */
  readonly reason?: string;
  /** True if `repair` has dealt with it. */
  readonly repaired?: boolean;
  /** Where `repair` has moved it to. Not given if only its stamp had to go. */
  readonly setAsideAs?: string;
  /** Why it could not be checked or repaired, such as a missing tool or permission. */
  readonly error?: BBFetchException;
}

/** The options of `verifyDlDir`. */
export interface VerifyOptions extends Pick<FetchOptions, "fetchers" | "limits"> {
  /** Set damaged entries aside for the next fetch to replace, and remove the stamps of files that are gone. */
  readonly repair?: boolean;
  /** How many files and clones are read at once. Default: one for each core. */
  readonly concurrency?: number;
  readonly signal?: AbortSignal;
  /** Told of each entry as it is done, with how many there are in all. */
  readonly onEntry?: (entry: VerifiedEntry, total: number) => void;
}

type Outcome = Omit<VerifiedEntry, "path">;

export function verifyDlDir(d: DataStore, options: VerifyOptions): Promise<VerifiedEntry[]> {
  const { concurrency = availableParallelism(), onEntry, repair = false } = options;
  return operateOnDlDir(d, { ...options, concurrency, asksOnly: !repair }, async (op) => {
    const wanted = entriesToVerify(await takeInventory(op));
    const one = async (entry: Entry): Promise<VerifiedEntry> => {
      const verified = { path: entry.path, ...(await judge(op, entry, repair)) };
      onEntry?.(verified, wanted.length);
      return verified;
    };
    return Promise.all(wanted.map((entry) => op.queue(() => one(entry))));
  });
}

/** All that a fetch could use. That includes clones on another disk, and archives that were copied in by hand. */
function entriesToVerify({ entries, others, fetcherEntries }: Inventory): Entry[] {
  const copiedIn = others
    .filter(({ path }) => isArchive(path.replace(/\.crate$/, ".tgz")) && statOf(path)?.isFile())
    .map(({ path }): Entry => ({ path, kind: "download" }));
  const all = [...entries.filter(({ kind }) => kind !== "leftover"), ...copiedIn, ...fetcherEntries];
  return [...new Map(all.map((entry) => [entry.path, entry])).values()];
}

/** What looks damaged may only be changing, so it is looked at again under its locks. A sound entry holds up no build. */
async function judge(op: Pipeline, entry: Entry, repair: boolean): Promise<Outcome> {
  const failed = (thrown: unknown): BBFetchException => {
    op.signal.throwIfAborted();
    return asFetchError(thrown);
  };
  try {
    const first = await inspect(op, entry).catch(() => undefined);
    if (first && !first.remedy) return first;
    return await withEntryLocks(op, entry, async () => {
      const { remedy, ...verdict } = await inspect(op, entry);
      if (!repair || !remedy) return verdict;
      return { ...verdict, ...(await apply(op, entry, remedy).catch((thrown) => ({ error: failed(thrown) }))) };
    });
  } catch (thrown) {
    const error = failed(thrown);
    const reason = ["It could not be checked.", error.reason, error.hint].filter(Boolean).join(" ");
    return { state: "unchecked", reason, error };
  }
}

async function apply(op: Pipeline, { path }: Entry, remedy: Remedy): Promise<Partial<Outcome>> {
  if (remedy === "by hand") return { repaired: false };
  if (remedy === "set aside") return { repaired: true, setAsideAs: setAsideAsDamaged(op, path) };
  if (remedy === "set aside by checksum") return { repaired: true, setAsideAs: await setAsideByChecksum(op, path) };
  remove(stampOrLockOf(op.dlDir, path, ".done"));
  return { repaired: true };
}
