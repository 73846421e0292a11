import { basename, resolve } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { isWithin, TrashItem } from "@bb-fetch2/dl-dir";
import { didYouMean, ParameterError } from "@bb-fetch2/errors";
import type { BBFetchException } from "@bb-fetch2/errors";
import { asFetchError } from "@bb-fetch2/fetcher-core/pipeline";
import type { Pipeline } from "@bb-fetch2/fetcher-core/pipeline";
import { operateOnDlDir } from "../inventory/fetcher-entries";
import { assertDlDirExists, sizeOf, withLocks } from "../inventory/inventory";

const DAY_MS = 24 * 60 * 60 * 1000;

/** A file, link or clone that `collectGarbage` has moved to the trash. */
export interface TrashedEntry {
  /** Where it was in `DL_DIR`. Absolute. */
  readonly path: string;
  /** Where the trash has it, or had it. */
  readonly storedAs: string;
  readonly bytes: number;
  readonly trashedAt: Date;
  /** Why it could not be restored or deleted. */
  readonly error?: BBFetchException;
}

/** Which entries of the trash are meant. */
export interface TrashOptions {
  /** File names, or paths in `DL_DIR` of entries or of the folders that held them. Default: all. */
  readonly names?: readonly string[];
  readonly signal?: AbortSignal;
}

/** The options of `emptyTrash`. */
export interface EmptyTrashOptions extends TrashOptions {
  /** Only what has been in the trash for this many days is deleted. With 0, all is. */
  readonly olderThanDays: number;
}

export function listTrash(d: DataStore, options: TrashOptions): Promise<TrashedEntry[]> {
  return operateOnDlDir(d, { ...options, asksOnly: true }, async (op) => {
    const entries: TrashedEntry[] = [];
    for (const item of chosen(op, options)) if (item.hasContent) entries.push(await entryOf(op, item));
    return entries;
  });
}

export function restoreTrash(d: DataStore, options: TrashOptions): Promise<TrashedEntry[]> {
  return operateOnDlDir(d, options, (op) => {
    const items = chosen(op, options).filter((item) => item.hasContent);
    // Of several that had one path, the newest gets it back.
    const newest = new Map(items.toReversed().map((item) => [item.path, item]));
    return changeEach(op, [...newest.values()], (item) => item.restore());
  });
}

export async function emptyTrash(d: DataStore, options: EmptyTrashOptions): Promise<TrashedEntry[]> {
  const days = (options as Partial<EmptyTrashOptions> | undefined)?.olderThanDays;
  if (typeof days !== "number" || !(days >= 0)) {
    throw new ParameterError(`olderThanDays is "${days}".`, { hint: "Set it to a number, or to 0 for all." });
  }
  return operateOnDlDir(d, options, (op) => {
    const isOld = ({ trashedAt }: TrashItem): boolean =>
      days === 0 || Date.now() - trashedAt.getTime() >= days * DAY_MS;
    return changeEach(op, chosen(op, options).filter(isOld), (item) => item.delete());
  });
}

async function changeEach(
  op: Pipeline,
  items: readonly TrashItem[],
  change: (item: TrashItem) => void | Promise<void>,
): Promise<TrashedEntry[]> {
  const entries: TrashedEntry[] = [];
  for (const item of items) {
    const entry = await entryOf(op, item);
    try {
      await withLocks(op, item.lockfiles, async () => {
        // A fetch may have taken it back, or a killed run have left only its record.
        if (!item.hasContent) return item.delete();
        await change(item);
        entries.push(entry);
      });
    } catch (error) {
      op.signal.throwIfAborted();
      entries.push({ ...entry, error: asFetchError(error) });
    }
  }
  return entries;
}

function chosen(op: Pipeline, { names = [] }: TrashOptions): TrashItem[] {
  assertDlDirExists(op);
  const items = TrashItem.all(op.dlDir);
  const isNamed = (name: string, { path }: TrashItem): boolean =>
    name !== "" && (basename(path) === name || isWithin(resolve(op.dlDir, name), path));
  const unknown = names.find((name) => !items.some((item) => item.hasContent && isNamed(name, item)));
  if (unknown === undefined) return items.filter((item) => !names.length || names.some((name) => isNamed(name, item)));
  const known = items.map(({ path }) => basename(path));
  throw new ParameterError(`The trash has no "${unknown}".`, {
    code: "NOT_FOUND",
    hint: `${didYouMean(unknown, known)}bb-fetch2 trash lists what it has.`,
  });
}

async function entryOf(op: Pipeline, { path, content, trashedAt }: TrashItem): Promise<TrashedEntry> {
  await op.yieldToEventLoop();
  return { path, storedAs: content, bytes: await sizeOf(content), trashedAt };
}
