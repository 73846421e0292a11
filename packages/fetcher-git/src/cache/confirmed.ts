import { join } from "node:path";
import { bestEffort, fileIdentity, Findings, namesIn, statOf } from "@bb-fetch2/dl-dir";
import type { Context } from "@bb-fetch2/fetcher-core";
import type { GitSource } from "../details";

// Asking git takes two processes and a walk over the whole tree. So a plain yes is kept: the clone has the revision on
// its branch, its tag agrees, and no content lies outside git. It holds until the clone's refs or packs change.
// The same is kept for a shallow tarball, when `tarball` is given.

export function isConfirmed(source: GitSource, context: Context, tarball?: string): boolean {
  const finding = findingOf(source, tarball);
  return inMemory(context).has(finding) || findingsOf(source, context).has(finding);
}

export function confirm(source: GitSource, context: Context, tarball?: string): void {
  inMemory(context).add(findingOf(source, tarball));
}

/** Keeps the answer for later runs. The source's lock must be held. */
export function record(source: GitSource, context: Context, tarball?: string): void {
  const finding = findingOf(source, tarball);
  if (inMemory(context).has(finding)) findingsOf(source, context).add(finding);
}

export function findingsOf({ localpath }: GitSource, { dlDir }: Context): Findings {
  return new Findings(dlDir, "git", localpath);
}

function inMemory(context: Context): Set<string> {
  return context.shared("git confirmed", () => new Set());
}

/** Names what is wanted, and the state of the clone or tarball. */
function findingOf({ localpath, details: { heads, tag, shallow, lfs, annex } }: GitSource, tarball?: string): string {
  const wanted = [localpath, heads, tag, shallow, lfs, annex];
  if (tarball) return JSON.stringify([wanted, fileIdentity(tarball)]);
  let state: unknown;
  bestEffort(() => {
    const refs = [...heads.map(({ branch }) => `refs/heads/${branch}`), tag ?? ""].filter(Boolean);
    const packs = namesIn(join(localpath, "objects/pack")).map((name) => `objects/pack/${name}`);
    const files = ["HEAD", "config", "packed-refs", "reftable/tables.list", ...refs, ...packs].map((file) => {
      const stats = statOf(join(localpath, file));
      return [file, stats?.ino, stats?.size, stats?.mtimeMs];
    });
    state = [namesIn(join(localpath, "objects")), files];
  });
  return JSON.stringify([wanted, state]);
}
