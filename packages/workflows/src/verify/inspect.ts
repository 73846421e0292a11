import { lstatSync, readlinkSync, realpathSync } from "node:fs";
import { readStamp, stampOrLockOf, statOf } from "@bb-fetch2/dl-dir";
import type { Pipeline } from "@bb-fetch2/fetcher-core/pipeline";
import { contentDamage, gzipDamage, hasGzipChecksum, stampedDigest, stampMismatch } from "../inventory/damage";
import type { Entry } from "../inventory/inventory";

/** What a repair has to do. `by hand` is for a file that is not known to be ours. */
export type Remedy = "remove the stamp" | "set aside" | "set aside by checksum" | "by hand";

export interface Verdict {
  readonly state: "sound" | "damaged" | "unchecked";
  readonly reason?: string;
  readonly remedy?: Remedy;
}

const SOUND: Verdict = { state: "sound" };

/** Judges one entry by its content. Throws if it cannot be read, or if the tool that checks it fails. */
export async function inspect(op: Pipeline, entry: Entry): Promise<Verdict> {
  const { path } = entry;
  const link = lstatSync(path, { throwIfNoEntry: false });
  if (!link && !statOf(stampOrLockOf(op.dlDir, path, ".done"))) return unchecked("It is gone.");
  if (!link) return { ...unchecked("It is gone, and only its .done stamp is left."), remedy: "remove the stamp" };
  const stats = statOf(path);
  if (!stats) return damaged(`It is a link to ${readlinkSync(path)}, which does not exist.`, "set aside");

  const verdict = stats.isFile() ? await inspectFile(op, entry) : await askFetcher(op, entry);
  if (verdict.state !== "damaged" || verdict.remedy === "remove the stamp" || !link.isSymbolicLink()) return verdict;
  const advice = `It is a link to ${realpathSync(path)}, which a repair does not change: mend or remove that too.`;
  return { ...verdict, reason: `${verdict.reason} ${advice}` };
}

async function inspectFile(op: Pipeline, entry: Entry): Promise<Verdict> {
  const { path, cache } = entry;
  const stamp = stampOrLockOf(op.dlDir, path, ".done");
  const isStamped = statOf(stamp) !== undefined;
  const hasDigest = stampedDigest(op, path) !== undefined;

  const mismatch = await stampMismatch(op, path);
  // A file that is newer than its stamp may be somebody's own, so it gets the name that gc never removes.
  const isNewer = (statOf(path)?.mtimeMs ?? 0) >= (statOf(stamp)?.mtimeMs ?? 0);
  if (mismatch) return damaged(mismatch, cache || isNewer ? "set aside" : "set aside by checksum");
  const broken = hasDigest ? undefined : await gzipDamage(op, path, path);
  if (broken && (isStamped || cache)) return damaged(broken, "set aside");
  if (broken) return damaged(`${broken} It has no stamp, so it may be yours: replace or remove it.`, "by hand");

  const content = cache?.check ? await askFetcher(op, entry) : undefined;
  if (content?.state === "damaged") return content;
  if (isStamped && !readStamp(stamp)) return damaged("Its .done stamp cannot be read.", "remove the stamp");
  if (content || hasDigest || hasGzipChecksum(path, path)) return SOUND;
  return unchecked(isStamped ? "Its stamp holds no checksum." : "It has no stamp.");
}

async function askFetcher(op: Pipeline, entry: Entry): Promise<Verdict> {
  const { kind, cache } = entry;
  if (kind === "workingCopy") return unchecked("It is a working copy.");
  if (!cache?.check || (kind !== "clone" && kind !== "tarball")) return unchecked("It is a folder.");
  const damage = await contentDamage(op, { ...entry, kind }, cache);
  return damage === undefined ? SOUND : damaged(damage, "set aside");
}

function damaged(reason: string, remedy: Remedy): Verdict {
  return { state: "damaged", reason, remedy };
}

function unchecked(reason: string): Verdict {
  return { state: "unchecked", reason };
}
