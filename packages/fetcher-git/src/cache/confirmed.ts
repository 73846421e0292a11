import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Context } from "@bb-fetch2/fetcher-core";
import type { GitSource } from "../details";

// Asking git takes two processes and a walk over the whole tree. So a plain yes is kept: the clone has the revision on
// its branch, its tag agrees, and no content lies outside git. It holds until the clone's refs or packs change.

const KEPT_ANSWERS = 32;

export function isConfirmed(source: GitSource, context: Context): boolean {
  const key = keyOf(source);
  return inMemory(context).has(key) || recorded(source, context).includes(key);
}

export function confirm(source: GitSource, context: Context): void {
  inMemory(context).add(keyOf(source));
}

/** Keeps the answer for later runs. The source's lock must be held. */
export function record(source: GitSource, context: Context): void {
  const [key, path, earlier] = [keyOf(source), recordPath(source, context), recorded(source, context)];
  if (!inMemory(context).has(key) || earlier.includes(key)) return;
  orNothing(() => {
    mkdirSync(dirname(path), { recursive: true });
    rmSync(path, { force: true });
    writeFileSync(path, [key, ...earlier].slice(0, KEPT_ANSWERS).join("\n"));
  });
}

export function forget(source: GitSource, context: Context): void {
  rmSync(recordPath(source, context), { force: true });
}

function inMemory(context: Context): Set<string> {
  return context.shared("git confirmed", () => new Set());
}

function recorded(source: GitSource, context: Context): string[] {
  return orNothing(() => readFileSync(recordPath(source, context), "utf8").split("\n")) ?? [];
}

function recordPath({ localpath }: GitSource, { dlDir }: Context): string {
  return join(dlDir, ".bb-fetch2/v1/git", basename(localpath));
}

/** Stands for what is wanted, and for the state of the clone. */
function keyOf({ localpath, details: { heads, tag, shallow, lfs, annex } }: GitSource): string {
  const namesIn = (folder: string): string[] => orNothing(() => readdirSync(join(localpath, folder))) ?? [];
  const refs = [...heads.map(({ branch }) => `refs/heads/${branch}`), tag ?? ""].filter(Boolean);
  const files = [
    "HEAD",
    "config",
    "packed-refs",
    "reftable/tables.list",
    ...refs,
    ...namesIn("objects/pack").map((name) => `objects/pack/${name}`),
  ];
  const states = files.map((file) => {
    const stats = orNothing(() => statSync(join(localpath, file), { throwIfNoEntry: false }));
    return [file, stats?.ino, stats?.size, stats?.mtimeMs];
  });
  const all = [localpath, heads, tag, shallow, lfs, annex, namesIn("objects"), states];
  return createHash("sha256").update(JSON.stringify(all)).digest("hex");
}

/** All of this only saves time, so a folder that cannot be read or written is no failure. */
function orNothing<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
