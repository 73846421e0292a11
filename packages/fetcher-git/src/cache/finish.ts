import { existsSync, lstatSync, renameSync } from "node:fs";
import { basename, join } from "node:path";
import { fileIdentity, isWritable, remove } from "@bb-fetch2/dl-dir";
import { BBFetchException, FetchError, UnpackError } from "@bb-fetch2/errors";
import { joinInside } from "@bb-fetch2/fetcher-core";
import type { RepositoryContext } from "@bb-fetch2/fetcher-core";
import type { GitSource } from "../details";
import type { Git } from "../tool/git";
import { tidyClone } from "./config";
import { confirm, findingsOf, isConfirmed, record } from "./confirmed";
import { checkedCopy, checkHistory, isDamage, mergeInto } from "./copy";
import { cloneIsComplete, openShallow, shallowIsComplete, shallowTarballOf } from "./find";
import { looksLikeRepository } from "./holds";
import { findDamage } from "./integrity";
import { joinBranches } from "./joins";
import type { Rewritten } from "./joins";
import { openClone } from "./open";
import { notePins, PINS_FILE, pinsOf } from "./pins";
import { asTarballDamage, inventoryOf, knownContent, openTarball } from "./restore";
import type { TarballContent } from "./restore";
import { packShallow } from "./shallow";

/** Notes what has been confirmed, and brings the tarball that the recipe asks for up to date. */
export async function finish(source: GitSource, context: RepositoryContext): Promise<void> {
  const { localpath, details } = source;
  const shallow = shallowTarballOf(source, context);
  const inClone = !shallow || !existsSync(shallow) || (await cloneIsComplete(source, context));
  if (looksLikeRepository(localpath)) {
    const wasConfirmed = isConfirmed(source, context);
    tidyClone(localpath, details.remote.address);
    if (wasConfirmed) confirm(source, context);
    record(source, context);
    if (inClone) notePins(localpath, pinsOf(details));
  }

  const wantsShallow = shallow !== undefined && details.shallow?.writeTarball;
  if (wantsShallow || (inClone && details.writeTarball)) {
    if (!isWritable(context.dlDir))
      context.warn("NOT_WRITABLE", "DL_DIR is read-only, so no mirror tarball is written.");
    else if (wantsShallow) await updateShallowTarball(shallow, inClone, source, context);
    else await updateTarball(await openClone(localpath, context), source, context);
  }
  if (shallow) record(source, context, shallow);
}

async function updateShallowTarball(
  path: string,
  inClone: boolean,
  source: GitSource,
  context: RepositoryContext,
): Promise<void> {
  const findings = findingsOf(source, context);
  const finding = (): string => `publishable ${fileIdentity(path)}`;
  const isComplete = await shallowIsComplete(path, source, context);
  if (isComplete && findings.has(finding())) return;
  const opened = isComplete ? await openShallow(path, source, context) : undefined;
  const damage = opened && (await findDamage(opened.git.gitDir, context.signal));
  if (opened && !damage) {
    if (opened.hadLogin) await context.packMirrorTarball(basename(path), opened.folder);
  } else if (inClone) await packShallow(source, context, await openClone(source.localpath, context));
  else {
    const hint = "Remove it, and fetch again.";
    throw new FetchError(`The shallow tarball ${path} is damaged. ${damage}`, { code: "DAMAGED_TARBALL", hint });
  }
  confirm(source, context, path);
  findings.add(finding());
}

/** Afterwards the tarball holds all that the clone holds, and all that it held before: `DL_DIR` may itself be a mirror. */
async function updateTarball(clone: Git, source: GitSource, context: RepositoryContext): Promise<void> {
  const path = joinInside(context.dlDir, source.mirrorTarballs.at(-1) ?? "");
  const inventory = await inventoryOf(clone);
  // Pins that BitBake's own fetch has cut off from their branch are in the clone, but not in its inventory.
  const cutOff = isConfirmed(source, context) ? [] : pinsOf(source.details);
  const finding = (): string => JSON.stringify([fileIdentity(path), inventory, cutOff]);
  const findings = findingsOf(source, context);
  if (existsSync(path) && findings.has(finding())) return;

  const covers = (content: TarballContent | undefined, lines: string[]): boolean =>
    content?.isPublishable === true && lines.every((line) => content.inventory.has(line));
  if (cutOff.length === 0 && covers(knownContent(path, context), inventory)) return findings.add(finding());
  const old = existsSync(path) ? await openOld(path, source, context) : undefined;
  if (cutOff.length === 0 && covers(old, inventory)) return findings.add(finding());

  const union = await soundCopyOf(clone, source, context);
  if (old) await mergeInto(union, old.copy, source.details);
  if (!covers(old, await inventoryOf(union))) {
    if (!old) setAside(path, context);
    await pack(union, basename(path), context);
  }
  findings.add(finding());
}

/** Resolves to `undefined` if the tarball is damaged. */
async function openOld(
  path: string,
  source: GitSource,
  context: RepositoryContext,
): Promise<(TarballContent & { copy: Git }) | undefined> {
  try {
    const opened = await openTarball(path, source, context);
    await asTarballDamage(checkHistory(opened.copy));
    return { ...opened, inventory: new Set(await inventoryOf(opened.copy)) };
  } catch (error) {
    if (!(error instanceof BBFetchException)) throw error;
    const isOurLimit = ["DISK_FULL", "LIMIT_EXCEEDED", "MISSING_TOOL", "NOT_WRITABLE"].includes(error.code);
    if (error.code === "DAMAGED_TARBALL" || (error instanceof UnpackError && !isOurLimit)) return undefined;
    throw error;
  }
}

function setAside(path: string, context: RepositoryContext): void {
  if (!existsSync(path) || !lstatSync(path).isFile()) return;
  const kept = `${path}_damaged_${Date.now()}`;
  renameSync(path, kept);
  context.warn(
    "DAMAGED_TARBALL",
    `The mirror tarball was damaged, and is packed anew. The old one is kept as ${kept}.`,
  );
}

async function soundCopyOf(clone: Git, { details }: GitSource, context: RepositoryContext): Promise<Git> {
  try {
    const copy = await checkedCopy(clone, details, context);
    await checkHistory(copy);
    return copy;
  } catch (error) {
    if (!isDamage(error)) throw error;
    throw new FetchError(`The clone ${clone.store} is damaged, so no mirror tarball is made of it. ${error.reason}`, {
      code: error.code,
      hint: 'Run "bb-fetch2 verify --repair", or move the clone away, and fetch again.',
    });
  }
}

async function pack(copy: Git, name: string, context: RepositoryContext): Promise<void> {
  const time = Number(await copy.run(["log", "--all", "--no-show-signature", "--max-count=1", "--format=%ct"]));
  const rewritten = await joinBranches(copy, time);
  for (const leftover of ["FETCH_HEAD", PINS_FILE]) remove(join(copy.gitDir, leftover));
  await context.packMirrorTarball(name, copy.gitDir, { mtime: new Date(time * 1000) });
  warnOfRewrites(name, rewritten, context);
}

function warnOfRewrites(name: string, { joined, hidden }: Rewritten, context: RepositoryContext): void {
  if (joined.length > 0) {
    const how = "a merge commit that joins the old history to the new, so that BitBake finds the revisions of both";
    context.warn("HISTORY_JOINED", `Upstream has rewritten ${joined.join(", ")}. In ${name}, each points at ${how}.`);
  }
  if (hidden.length > 0) {
    const limit = "BitBake finds the earlier commits only with ;nobranch=1 and without tag=";
    const what = `${name} keeps both versions and bb-fetch2 can use both, but ${limit}`;
    context.warn("HISTORY_REWRITTEN", `Upstream has moved or replaced ${hidden.join(", ")}. ${what}.`);
  }
}
