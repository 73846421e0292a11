import { lstatSync } from "node:fs";
import { dirname, join } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { isPrivate, namesIn, statOf, workPath } from "@bb-fetch2/dl-dir";
import { ParameterError } from "@bb-fetch2/errors";
import { asFetchError } from "@bb-fetch2/fetcher-core/pipeline";
import type { Pipeline } from "@bb-fetch2/fetcher-core/pipeline";
import { stampMismatch } from "../inventory/damage";
import { operateOnDlDir } from "../inventory/fetcher-entries";
import { sizeOf, takeInventory } from "../inventory/inventory";
import type { Entry, Inventory } from "../inventory/inventory";
import { keepBuildNeeds } from "./build-needs";
import { isWorthReading, KeptEntries } from "./kept-entries";
import { keepNeeds } from "./recipe-needs";
import type { Needs } from "./recipe-needs";
import { removeEntry, stampTime } from "./remove";
import type { Garbage, GarbageOptions, GarbageReport, KeptEntry, Reason } from "./types";

const DAY_MS = 24 * 60 * 60 * 1000;
const REPLACED: Reason = { why: "foreign", reason: "It has been replaced since it was downloaded." };
const UNPROVEN: Reason = { why: "unproven", reason: "A recipe whose sources are not known may need it." };

export async function collectGarbage(d: DataStore, options: GarbageOptions): Promise<GarbageReport> {
  checkCriteria(options);
  const { keep = [], unusedDays } = options;
  const asksOnly = !options.delete && !options.trash;
  return operateOnDlDir(d, { ...options, asksOnly }, async (op) => {
    // Rounded up, or a stamp that was written earlier in this millisecond would seem newer.
    const start = Date.now() + 1;
    const inventory = await takeInventory(op);
    // Taken now, since a clone's stamp may be removed before its tarball is judged.
    const lastUses = new Map([...inventory.entries, ...inventory.fetcherEntries].map((e) => [e.path, lastUse(op, e)]));
    const staying = new KeptEntries(op, inventory);
    const needs = await keepNeeds(keep, op.dlDir, staying, options);
    const { failed, unreadable, skipped, gaps } = needs;
    const isProven = failed.length + unreadable.length === 0;
    if (keep.length > 0 && isProven && !needs.hasDownloads) throw nothingNeeded();

    const oldestKept = unusedDays === undefined ? Infinity : start - unusedDays * DAY_MS;
    await keepRecent(inventory, staying, (path) => (lastUses.get(path) ?? 0) > oldestKept);
    keepBuildNeeds(op, staying);
    await keepForeign(op, inventory, staying);

    const kept: KeptEntry[] = inventory.others.map((other) => ({ ...other, why: "foreign" }));
    const garbage: Garbage[] = [];
    const unproven: Garbage[] = [];
    for (const entry of [...inventory.entries, ...abandoned(op, needs, Math.min(oldestKept, start - DAY_MS))]) {
      await op.yieldToEventLoop();
      const path = entry.kind === "stamp" ? `${entry.path}.done` : entry.path;
      const reason = staying.reasonFor(entry.path);
      if (reason ?? !isProven) kept.push({ path, ...(reason ?? UNPROVEN) });
      if (reason) continue;
      const lastUsed = new Date(lastUses.get(entry.path) ?? lastUse(op, entry));
      const item = { path, bytes: await sizeOf(path), lastUsed, deleted: false };
      if (!isProven) unproven.push(item);
      else garbage.push(asksOnly ? item : { ...item, ...(await discard(op, entry, start, options)) });
    }
    const others = kept.filter(({ why }) => why === "foreign").map(({ path }) => path);
    return { garbage, kept, unproven, others, failed, unreadable, skipped, ...(gaps && { gaps }) };
  });
}

/** Each fetch touches the stamp: of a repository, only the clone's. With no stamp, the entry's last change counts. */
function lastUse(op: Pipeline, { path, clone }: Entry): number {
  const own = stampTime(op, path) ?? lstatSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0;
  return Math.max(own, (clone && stampTime(op, clone)) || 0);
}

async function keepRecent(
  inventory: Inventory,
  staying: KeptEntries,
  isRecent: (path: string) => boolean,
): Promise<void> {
  for (const { path } of inventory.entries) {
    if (isRecent(path)) staying.keep(path, { why: "recent", reason: "It was used recently." });
  }
  if (inventory.entries.every(({ path }) => staying.reasonFor(path))) return;
  // BitBake does not touch the stamps of submodules that are up to date, so they look unused while they are not.
  const reason: Reason = { why: "recent", reason: "A repository that was used recently may depend on it." };
  for (const entry of inventory.fetcherEntries.filter((each) => isRecent(each.path) && isWorthReading(each))) {
    await staying.keepWhatItLeadsTo(entry, reason);
  }
}

async function keepForeign(op: Pipeline, { entries, others }: Inventory, staying: KeptEntries): Promise<void> {
  for (const { path, reason } of others) {
    if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() && statOf(path)?.isFile()) {
      staying.keep(path, { why: "foreign", reason: `The link ${path} leads to it. ${reason}` });
    }
  }
  for (const { path } of entries) {
    if (!staying.reasonFor(path) && (await wasReplaced(op, path))) staying.keep(path, REPLACED);
  }
}

/** Whether somebody has put another file in a download's place. After a `cp -r` the times say so too, but not the bytes. */
async function wasReplaced(op: Pipeline, path: string): Promise<boolean> {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.ctimeMs < (stampTime(op, path) ?? Infinity)) return false;
  return stampMismatch(op, path).then(Boolean, () => true);
}

/** Partial files and scratch folders have no lock that could be found from their names, so they must be old. */
function abandoned(op: Pipeline, needs: Needs, before: number): Entry[] {
  return (["partial", "scratch"] as const).flatMap((area) => {
    const folder = workPath(op.dlDir, area);
    const isLinked = [folder, dirname(folder), dirname(dirname(folder))].some((path) =>
      lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink(),
    );
    return (isLinked ? [] : namesIn(folder))
      .filter((name) => !needs.keys.has(name.split("-")[0] ?? ""))
      .map((name): Entry => ({ path: join(folder, name), kind: "leftover" }))
      .filter((entry) => lastUse(op, entry) < before);
  });
}

async function discard(
  op: Pipeline,
  entry: Entry,
  since: number,
  { trash }: GarbageOptions,
): Promise<Pick<Garbage, "deleted" | "trashed" | "error">> {
  const toTrash = Boolean(trash) && entry.kind !== "stamp" && !isPrivate(op.dlDir, entry.path);
  try {
    await removeEntry(op, entry, since, toTrash);
    return toTrash ? { deleted: false, trashed: true } : { deleted: true };
  } catch (error) {
    op.signal.throwIfAborted();
    return { deleted: false, error: asFetchError(error) };
  }
}

function checkCriteria({ keep, unusedDays, ...removal }: GarbageOptions): void {
  if (removal.trash && removal.delete) {
    throw new ParameterError("Garbage cannot go to the trash and be deleted too.", { hint: "Choose one of the two." });
  }
  if (unusedDays !== undefined && !(unusedDays >= 0)) {
    throw new ParameterError(`unusedDays is "${unusedDays}".`, { hint: "Set it to a number, 0 or more." });
  }
  if (keep ? keep.length > 0 : unusedDays !== undefined) return;
  throw new ParameterError("Nothing says what to keep.", {
    hint: "Give at least one recipe whose sources are needed, or a number of days.",
  });
}

function nothingNeeded(): ParameterError {
  return new ParameterError("The recipes to keep name no download at all, so the whole cache would be removed.", {
    hint: "An image has no sources of its own: select it with --target, which adds the recipes that it is built from, and name no task.",
  });
}
