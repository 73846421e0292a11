import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bestEffort, moveInto, remove } from "@bb-fetch2/dl-dir";
import { joinInside } from "@bb-fetch2/fetcher-core";
import type { Context, Source } from "@bb-fetch2/fetcher-core";
import { withoutLogin } from "@bb-fetch2/host-tools";
import { hg } from "./tool";

export interface HgDetails {
  readonly module: string;
  /** Never holds a password. */
  readonly address: string;
  readonly destination: string;
}

export type HgSource = Source<HgDetails>;

/** The files of a repository in which hg notes an address or a command line. */
const RECORDS = ["hgrc", "undo.desc", "journal.desc", "blackbox.log"];
const LOGIN = /:\/\/[^\s/]*@|^\s*[\w.-]+\.(username|password)\s*=/m;
const SSH_USER = /ssh:\/\/[^\s/:@]*@/g;

export function cloneOf({ localpath, details }: HgSource): string {
  return joinInside(localpath, details.module);
}

/** Whether a folder is a repository that has a revision. */
export async function holds(folder: string, context: Context, revision = "null"): Promise<boolean> {
  if (!existsSync(join(folder, ".hg", "store"))) return false;
  const args = ["--repository", folder, "log", `--rev=${revision}`, "--template={node}"];
  return (await hg(context, args, { allowFailure: true })).exitCode === 0;
}

/** A pull only ever adds changesets, also where upstream has stripped some or has started anew. */
export async function pull(clone: string, from: string, { url }: HgSource, context: Context): Promise<void> {
  // A killed pull leaves a journal, and hg refuses to go on until it is rolled back.
  if (existsSync(join(clone, ".hg/store/journal"))) await hg(context, ["--repository", clone, "recover"]);
  await hg(context, ["--repository", clone, "pull", "--force", "--", from], { login: url });
}

/** Makes a finished repository the cache's clone. */
export async function installClone(fresh: string, source: HgSource): Promise<void> {
  const clone = cloneOf(source);
  resetConfig(fresh, storedAddress(source));
  // What is there is no repository that hg can read, but it may hold what upstream has dropped.
  if (existsSync(join(clone, ".hg"))) {
    bestEffort(() => resetConfig(clone, storedAddress(source)));
    await moveInto(clone, `${source.localpath}_damaged_${Date.now()}`);
  }
  remove(clone);
  await moveInto(fresh, clone);
}

/** Removes the logins from a clone that BitBake or an older bb-fetch2 made. */
export function tidyClone(source: HgSource): void {
  if (hasLogin(cloneOf(source), SSH_USER)) resetConfig(cloneOf(source), storedAddress(source));
}

export function hasLogin(repository: string, except?: RegExp): boolean {
  const paths = RECORDS.map((name) => join(repository, ".hg", name)).filter((path) => existsSync(path));
  return paths.some((path) => LOGIN.test(readFileSync(path, "latin1").replace(except ?? "", "")));
}

/** BitBake pulls from the address in the clone. So an ssh user stays in it, which is no secret, and cannot be left out. */
function storedAddress({ details: { address } }: HgSource): string {
  return address.startsWith("ssh://") ? address : withoutLogin(address);
}

/** Leaves only the default path. */
export function resetConfig(repository: string, address: string): void {
  for (const name of RECORDS) remove(join(repository, ".hg", name));
  writeFileSync(join(repository, ".hg/hgrc"), `[paths]\ndefault = ${address}\n`);
}
