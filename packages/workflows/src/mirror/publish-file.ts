import { stampOrLockOf, statOf } from "@bb-fetch2/dl-dir";
import type { Digests } from "@bb-fetch2/dl-dir";
import { FetchError } from "@bb-fetch2/errors";
import type { StoredFile } from "@bb-fetch2/fetcher-core";
import type { SourceHandle, Pipeline } from "@bb-fetch2/fetcher-core/pipeline";
import { gzipDamage, stampMismatch } from "../inventory/damage";
import { setAsideAsDamaged, setAsideByChecksum } from "../inventory/set-aside";
import { REPAIR_HINT, setAsideError } from "./damaged-in-cache";
import type { MirrorFile } from "./mirror-file";
import { assertHoldsNoLogin } from "./stored-login";
import type { MirroredSource } from "./types";

/** Whether its checksum, or its name, says which bytes are meant. If not, only the cache or upstream can. */
export function isPinned(source: SourceHandle): boolean {
  return source.checksum === "given" || (source.description.kind === "snapshot" && !source.isVolatile);
}

/** Tells whether the mirror has a pinned file or snapshot already. Throws if it has another file of that name. */
export async function findFile(file: MirrorFile, stored: StoredFile | undefined): Promise<MirroredSource | undefined> {
  if (!stored?.size) return undefined;
  if (file.source.checksum !== "given")
    return (await isWhole(file, stored)) ? file.result("present", stored.size) : undefined;
  if (await hasDigests(file, stored, file.source.checksums)) return file.result("present", stored.size);
  throw anotherFile(file, "Its checksum is not the one that the recipe gives.");
}

/** For a file with no checksum that can no longer be downloaded: the mirror's copy is then all that there is. */
export async function findLastCopy(file: MirrorFile): Promise<MirroredSource | undefined> {
  const stored = await file.look();
  return stored?.size && (await isWhole(file, stored)) ? file.result("present", stored.size) : undefined;
}

/** Puts a downloaded file or snapshot on the mirror. A file that is there and that could serve anybody is never lost. */
export function publishFile(file: MirrorFile): Promise<MirroredSource> {
  const { source, op } = file;
  return file.untilSettled(async () => {
    const stored = await file.look();
    const present = isPinned(source) ? await findFile(file, stored) : undefined;
    if (present) return present;

    const { path, size, sha256 } = await verifiedCopy(file);
    if (!stored?.size) return file.write(path, size, stored);
    if (await hasDigests(file, stored, { sha256 })) return file.result("present", stored.size);
    if (source.description.kind !== "snapshot") {
      throw anotherFile(file, "The recipe gives no checksum, and the file that its URL gave is a different one.");
    }

    const theirs = await file.download();
    if (theirs?.version !== stored.version) return undefined;
    const kept = await file.keep(theirs, source.isVolatile ? "older" : "damaged");
    const result = await file.write(path, size, theirs);
    const [code, was] = source.isVolatile ? ["FILE_SET_ASIDE", "an older checkout"] : ["DAMAGED_TARBALL", "damaged"];
    if (result) op.warn(source.given, code, `${file.url} was ${was}. It has been replaced, and is kept as ${kept}.`);
    return result;
  });
}

/** A changed file that is newer than its stamp may be the user's own, so it is neither published nor set aside. */
export async function assertUnchanged(op: Pipeline, { localpath }: SourceHandle): Promise<void> {
  const [stats, stamp] = [statOf(localpath), statOf(stampOrLockOf(op.dlDir, localpath, ".done"))];
  if (!stats?.isFile() || !stamp || stamp.mtimeMs > stats.mtimeMs) return;
  const mismatch = await stampMismatch(op, localpath);
  if (!mismatch) return;
  throw new FetchError(`${localpath} has changed since it was downloaded. ${mismatch}`, {
    code: "DAMAGED_CACHE",
    hint: `${REPAIR_HINT} If you changed it on purpose, put its checksum in the recipe.`,
  });
}

/** Reads the bytes that would be published. A stamp says what they should be, never what they are. */
function verifiedCopy(file: MirrorFile): Promise<{ path: string; size: number; sha256: string }> {
  const { op, source } = file;
  const { localpath } = source;
  return source.withLock(async () => {
    const stats = statOf(localpath);
    if (!stats) throw new FetchError(`Another process has just removed ${localpath}.`, { hint: "Run it again." });
    if (!stats.isFile()) {
      throw new FetchError("It is a folder, and a flat mirror holds only files.", {
        code: "NO_FILE",
        hint: "Name an archive of the folder in SRC_URI.",
      });
    }
    const path = await file.stage(localpath);
    const digests = await source.digestsOf(path);
    if (Object.entries(source.checksums).some(([name, hex]) => digests[name] !== hex)) {
      const damage = "Its checksum is not the one that the recipe gives.";
      throw setAsideError(localpath, damage, await setAsideByChecksum(op, localpath));
    }
    const damage =
      source.checksum === "given"
        ? undefined
        : ((await stampMismatch(op, localpath)) ??
          (source.description.kind === "snapshot" ? await gzipDamage(op, file.name, path) : undefined));
    if (damage) throw setAsideError(localpath, damage, setAsideAsDamaged(op, localpath));
    await assertHoldsNoLogin(op, source, path);
    return { path, size: stats.size, sha256: digests.sha256 ?? "" };
  });
}

async function hasDigests(file: MirrorFile, stored: StoredFile, wanted: Digests): Promise<boolean> {
  let found = await file.digestsAtHand(stored);
  if (Object.keys(wanted).some((name) => !found[name]))
    found = await file.digestsAtHand((await file.download()) ?? stored);
  return Object.entries(wanted).every(([name, hex]) => found[name] === hex);
}

async function isWhole(file: MirrorFile, stored: StoredFile): Promise<boolean> {
  if (file.isKnownToServe((await file.digestsAtHand(stored)).sha256)) return true;
  const copy = await file.download();
  if (!copy || (await gzipDamage(file.op, file.name, copy.path))) return false;
  file.noteThatItServes(copy.sha256);
  return true;
}

function anotherFile(file: MirrorFile, evidence: string): FetchError {
  return new FetchError(`The mirror has another file named ${file.name}, which is left as it is. ${evidence}`, {
    code: "NAME_CLASH",
    hint: `If ${file.url} is damaged, move it away and mirror again. If it is another source's, or an older release, add ;downloadfilename=<another name> to this URL.`,
  });
}
