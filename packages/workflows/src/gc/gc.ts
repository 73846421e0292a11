import { lstatSync, rmdirSync } from "node:fs";
import { rm } from "node:fs/promises";
import { dirname } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { bestEffort, namesIn, privatePath } from "@bb-fetch2/dl-dir";
import { FetchError, ParameterError } from "@bb-fetch2/errors";
import type { BBFetchException } from "@bb-fetch2/errors";
import { asFetchError, forgetOrigins } from "@bb-fetch2/fetcher-core/engine";
import type { Operation } from "@bb-fetch2/fetcher-core/engine";
import { isFromRecipes, sizeOf, takeInventory } from "../inventory/inventory";
import type { Entry } from "../inventory/inventory";
import { operateOn } from "../recipes/each-recipe";
import type { Recipe, RecipeFailure, RecipesOptions } from "../recipes/types";
import { KeptEntries } from "./kept-entries";
import { Needs, needsOf } from "./needs";
import { Usage } from "./usage";

const DAY_MS = 24 * 60 * 60 * 1000;

/** The options of `collectGarbage`. Give `keep`, `unusedDays` or both; with both, garbage must meet both. */
export interface GarbageOptions extends RecipesOptions {
  /** What these recipes need is not garbage. */
  readonly keep?: readonly Recipe[];
  /** What a fetch, by either tool, has used within this many days is not garbage. */
  readonly unusedDays?: number;
  /** Remove the garbage. Without this it is only listed. */
  readonly delete?: boolean;
}

/** A file, link or clone in `DL_DIR` that is not needed. */
export interface Garbage {
  /** Absolute. */
  readonly path: string;
  readonly bytes: number;
  readonly lastUsed: Date;
  readonly deleted: boolean;
  /** Why it could not be deleted. */
  readonly error?: BBFetchException;
}

/** What `collectGarbage` found. */
export interface GarbageReport {
  readonly garbage: readonly Garbage[];
  /** Not known to be needed, but kept, since a recipe in `failed` or `unreadable` might need it. */
  readonly unproven: readonly Garbage[];
  /** Paths that are not known to be recipes' downloads, and so are never removed. */
  readonly others: readonly string[];
  readonly failed: readonly RecipeFailure[];
  readonly unreadable: readonly RecipeFailure[];
}

export async function collectGarbage(d: DataStore, options: GarbageOptions): Promise<GarbageReport> {
  checkCriteria(options);
  const { keep, unusedDays } = options;
  return operateOn(d, options, async (op) => {
    const { dlDir } = op;
    const now = Date.now();
    const inventory = await takeInventory(op);
    const needs = keep ? await needsOf(keep, dlDir, options) : new Needs();
    const usage = new Usage(dlDir, inventory.entries);
    const isRecent = (entry: Entry): boolean =>
      unusedDays !== undefined && usage.lastUsed(entry) > now - unusedDays * DAY_MS;
    const kept = new KeptEntries(op, needs);
    const unneeded = await kept.unneeded(
      inventory.entries,
      (entry) => isRecent(entry) || !isFromRecipes(dlDir, entry.path),
    );
    // An unfinished transfer has no lock that could be found from its name, so it must have been left for a while.
    const abandoned = unfinished(dlDir, needs).filter(
      (entry) => !isRecent(entry) && usage.lastUsed(entry) < now - DAY_MS,
    );

    const garbage: Garbage[] = [];
    const unproven: Garbage[] = [];
    for (const entry of [...unneeded, ...abandoned]) {
      await op.yieldToEventLoop();
      const path = entry.kind === "stamp" ? `${entry.path}.done` : entry.path;
      const lastUsed = usage.lastUsed(entry);
      const item = { path, bytes: await sizeOf(path), lastUsed: new Date(lastUsed), deleted: false };
      if (needs.mayAlsoNeed === "everything" || (needs.mayAlsoNeed && usage.mayBeRepository(entry)))
        unproven.push(item);
      else garbage.push(options.delete ? { ...item, ...(await discard(op, usage, entry, now)) } : item);
    }
    const special = inventory.entries.map(({ path }) => path).filter((path) => !isFromRecipes(dlDir, path));
    const { failed, unreadable } = needs;
    return { garbage, unproven, others: [...inventory.others, ...special], failed, unreadable };
  });
}

/** The partial files and scratch folders of sources that are not needed. */
function unfinished(dlDir: string, needs: Needs): Entry[] {
  return (["partial", "scratch"] as const).flatMap((area) => {
    const folder = privatePath(dlDir, area);
    const isLinked = [folder, dirname(folder), dirname(dirname(folder))].some((path) =>
      lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink(),
    );
    const names = isLinked ? [] : namesIn(folder).filter((name) => !needs.keys.has(name.split("-")[0] ?? ""));
    return names.map((name): Entry => ({ path: privatePath(dlDir, area, name), kind: "leftover" }));
  });
}

/** A link is removed, and never what it points at. */
async function discard(
  op: Operation,
  usage: Usage,
  entry: Entry,
  since: number,
): Promise<Pick<Garbage, "deleted" | "error">> {
  const { path } = entry;
  async function under([lockfile, ...rest]: string[]): Promise<void> {
    if (lockfile) return op.locks.hold(lockfile, () => under(rest));
    if (usage.wasUsedSince(entry, since)) throw new FetchError("A fetch has just used it.", { code: "IN_USE" });
    await rm(`${path}.done`, { force: true });
    await rm(path, { recursive: true, force: true });
    forgetOrigins(op.dlDir, { localpath: path });
  }
  try {
    await under(usage.locksOf(entry));
    if (entry.kind === "svn" || entry.kind === "hg") removeEmptyFolders(op.dlDir, dirname(path));
    return { deleted: true };
  } catch (error) {
    op.signal.throwIfAborted();
    return { deleted: false, error: asFetchError(error) };
  }
}

function removeEmptyFolders(dlDir: string, deepest: string): void {
  bestEffort(() => {
    for (let folder = deepest; dirname(folder) !== dlDir && folder !== dlDir; folder = dirname(folder))
      rmdirSync(folder);
  });
}

function checkCriteria({ keep, unusedDays }: GarbageOptions): void {
  if (unusedDays !== undefined && !(unusedDays >= 0)) {
    throw new ParameterError(`unusedDays is "${unusedDays}".`, { hint: "Set it to a number, 0 or more." });
  }
  if (keep ? keep.length > 0 : unusedDays !== undefined) return;
  throw new ParameterError("Nothing says what to keep.", {
    hint: "Give at least one recipe whose sources are needed, or a number of days.",
  });
}
