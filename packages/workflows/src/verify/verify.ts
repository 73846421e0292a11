import { lstatSync, readlinkSync, realpathSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import {
  hashFile,
  isSoundGzip,
  isWithin,
  namesIn,
  readStamp,
  sniff,
  stampOrLockOf,
  STANDARD_DIGESTS,
  statOf,
} from "@bb-fetch2/dl-dir";
import { asFetchError } from "@bb-fetch2/fetcher-core/engine";
import type { Operation } from "@bb-fetch2/fetcher-core/engine";
import { gitDamage, hgDamage } from "../inventory/clones";
import { takeInventory } from "../inventory/inventory";
import type { Entry } from "../inventory/inventory";
import { operateOn } from "../recipes/each-recipe";

/** A file or clone in `DL_DIR`, and whether it is whole. */
export interface VerifiedEntry {
  /** Absolute. */
  readonly path: string;
  /** `unchecked`: there is nothing to check it against, or no tool to do it. */
  readonly state: "sound" | "damaged" | "unchecked";
  /** Given unless it is sound. */
  readonly reason?: string;
}

/** The options of `verifyDlDir`. */
export interface VerifyOptions {
  /** How many files and clones are read at once. Default: one for each core. */
  readonly concurrency?: number;
  readonly signal?: AbortSignal;
  /** Told of each entry as it is done, with how many there are in all. */
  readonly onEntry?: (entry: VerifiedEntry, total: number) => void;
}

type Verdict = Omit<VerifiedEntry, "path">;

export function verifyDlDir(d: DataStore, options: VerifyOptions): Promise<VerifiedEntry[]> {
  const { signal, concurrency = availableParallelism(), onEntry } = options;
  return operateOn(d, { signal, concurrency }, async (op) => {
    const { entries } = await takeInventory(op);
    const wanted = [...entries, ...clonesElsewhere(op)].filter(({ kind }) => kind !== "stamp" && kind !== "leftover");
    const one = async (entry: Entry): Promise<VerifiedEntry> => {
      const verified = { path: entry.path, ...(await judge(op, entry)) };
      onEntry?.(verified, wanted.length);
      return verified;
    };
    return Promise.all(wanted.map((entry) => op.queue(() => one(entry))));
  });
}

/** Teams often keep their clones on another disk, through `GITDIR` or a link named `git2`. */
function clonesElsewhere(op: Operation): Entry[] {
  const gitDir = resolve(op.d.getVar("GITDIR") || join(op.dlDir, "git2"));
  if (!statOf(gitDir) || isWithin(realpathSync(op.dlDir), realpathSync(gitDir))) return [];
  const paths = namesIn(gitDir).map((name) => join(gitDir, name));
  return paths.filter((path) => statOf(path)?.isDirectory()).map((path) => ({ path, kind: "git" }));
}

/** What looks damaged may only be changing, so it is looked at again under its lock. A sound entry holds up no build. */
async function judge(op: Operation, entry: Entry): Promise<Verdict> {
  const look = (): Promise<Verdict> =>
    inspect(op, entry).catch((thrown: unknown): Verdict => {
      op.signal.throwIfAborted();
      const { code, reason, hint } = asFetchError(thrown);
      if (code === "MISSING_TOOL") return { state: "unchecked", reason: `${reason} ${hint}` };
      return { state: "damaged", reason: `It cannot be read. ${reason}` };
    });
  const verdict = await look();
  return verdict.state === "damaged" ? op.locks.hold(stampOrLockOf(op.dlDir, entry.path, ".lock"), look) : verdict;
}

async function inspect(op: Operation, { path, kind }: Entry): Promise<Verdict> {
  const stats = statOf(path);
  if (!stats && !lstatSync(path, { throwIfNoEntry: false })) return { state: "unchecked", reason: "It is gone." };
  if (!stats) return verdictOf(`It is a link to ${readlinkSync(path)}, which does not exist.`);
  if (stats.isFile()) return inspectFile(op, path);
  if (kind === "git" || statOf(join(path, "objects"))) return verdictOf(await gitDamage(op, path));
  if (statOf(join(path, ".hg"))) return verdictOf(await hgDamage(op, path));
  return { state: "unchecked", reason: kind === "svn" ? "It is a working copy." : "It is a folder." };
}

async function inspectFile(op: Operation, path: string): Promise<Verdict> {
  const stamp = stampOrLockOf(op.dlDir, path, ".done");
  const recorded = readStamp(stamp);
  if (!recorded && statOf(stamp)) return verdictOf("Its .done stamp cannot be read.");

  const name = recorded?.sha256 ? "sha256" : STANDARD_DIGESTS.findLast((digest) => recorded?.[digest]);
  if (name) {
    const found = (await hashFile(path, [name], op.signal))[name];
    const expected = recorded?.[name];
    return verdictOf(found === expected ? undefined : `Its ${name} is ${found}, but its stamp says ${expected}.`);
  }
  // Tarballs of checkouts have no checksum anywhere, but gzip has its own.
  if (/\.(tar\.gz|tgz)$/.test(path) && [undefined, "html", ".tar.gz"].includes(sniff(path))) {
    return verdictOf((await isSoundGzip(path, op.signal)) ? undefined : "The tarball is damaged or cut short.");
  }
  return { state: "unchecked", reason: recorded ? "Its stamp holds no checksum." : "It has no stamp." };
}

function verdictOf(damage: string | undefined): Verdict {
  return damage === undefined ? { state: "sound" } : { state: "damaged", reason: damage };
}
