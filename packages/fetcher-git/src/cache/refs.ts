import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { bestEffort, statOf } from "@bb-fetch2/dl-dir";
import { FetchError } from "@bb-fetch2/errors";
import type { Git } from "../tool/git";

/** The object that each ref names. */
export type Refs = ReadonlyMap<string, string>;

/** Holds the refs that upstream does not have. */
export const OWN_REFS = "refs/bb-fetch2";
/** What a ref once named stays reachable as `<KEPT>/heads/main/<hash>`, `<KEPT>/tags/v1/<hash>` and so on. */
export const KEPT = `${OWN_REFS}/kept`;
/** `<JOINS>/<hash>` names the tip that a join stands for, so that a list of refs alone tells one from a real commit. */
export const JOINS = `${OWN_REFS}/joins`;
/** Stands in for the ref of a commit that is wanted by its hash alone. */
export const UNNAMED = "refs/unnamed";

const HASH = "[0-9a-f]{40}(?:[0-9a-f]{24})?";
// A name may hold any space but the plain one.
const HASH_AND_REF = new RegExp(String.raw`^(${HASH}) (refs/[^ \r\n]+)$`);

export function keptName(ref: string, hash: string): string {
  return `${KEPT}/${ref.slice("refs/".length)}/${hash}`;
}

/** What each ref named before it was rewritten. */
export function keptTips(refs: Refs): Map<string, string[]> {
  const tips = new Map<string, string[]>();
  for (const [name, hash] of refs) {
    if (!name.startsWith(`${KEPT}/`)) continue;
    const ref = `refs${name.slice(KEPT.length, name.lastIndexOf("/"))}`;
    tips.set(ref, [...(tips.get(ref) ?? []), hash]);
  }
  return tips;
}

/** The refs that cannot exist beside `ref`, as `a` cannot beside `a/b`. */
export function clashesWith(ref: string, refs: Refs): string[] {
  return [...refs.keys()].filter((other) => other.startsWith(`${ref}/`) || ref.startsWith(`${other}/`));
}

/** Reads lines of a hash and a ref, and leaves out any other line. */
export function parseRefLines(text: string): [ref: string, hash: string][] {
  return text.split("\n").flatMap((line) => {
    const [, hash, ref] = HASH_AND_REF.exec(line) ?? [];
    return hash && ref ? [[ref, hash]] : [];
  });
}

export function formatRefLines(refs: Iterable<readonly [ref: string, hash: string]>): string {
  return Array.from(refs, ([ref, hash]) => `${hash} ${ref}\n`).join("");
}

/** All the refs of a repository. This starts no process, unless they are stored as a reftable. */
export async function readRefs(git: Git): Promise<Refs> {
  const { store } = git;
  if (existsSync(join(store, "reftable"))) {
    return new Map(parseRefLines(await git.run(["for-each-ref", "--format=%(objectname) %(refname)"])));
  }
  const packed = textOf(join(store, "packed-refs")).replace(/^[#^].*\n/gm, "");
  const refs = parseRefLines(packed);
  if (refs.length < packed.split("\n").filter(Boolean).length) {
    throw new FetchError("Its file packed-refs has a line that is not a ref.", { code: "DAMAGED_CLONE" });
  }
  const loose = filesUnder(store, "refs").filter((name) => !name.endsWith(".lock"));
  const lines = loose.map((name) => `${textOf(join(store, name)).trim()} ${name}`);
  return new Map([...refs, ...parseRefLines(lines.join("\n"))]);
}

/** The content of `HEAD`, or a harmless one where that is damaged. */
export function readHead(gitDir: string): string {
  const head = textOf(join(gitDir, "HEAD"));
  return new RegExp(String.raw`^(ref: refs/[^ \r\n]+|${HASH})\n$`).test(head) ? head : "ref: refs/heads/master\n";
}

/** Sets refs, or deletes those that have no hash, all at once. */
export async function updateRefs(git: Git, changes: readonly (readonly [ref: string, hash?: string])[]): Promise<void> {
  const commands = [...new Map(changes.map(([ref, hash]) => [ref, hash ? `update ${ref} ${hash}` : `delete ${ref}`]))];
  if (commands.length === 0) return;
  await git.run(["update-ref", "--no-deref", "--stdin"], { input: commands.map(([, line]) => `${line}\n`).join("") });
}

/** The plain files below a folder of a repository, as paths from its top. Links are not followed. */
export function filesUnder(gitDir: string, folder: string): string[] {
  if (!statOf(join(gitDir, folder))?.isDirectory()) return [];
  return readdirSync(join(gitDir, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory() ? filesUnder(gitDir, path) : entry.isFile() ? [path] : [];
  });
}

/** Empty where the file cannot be read. */
export function textOf(path: string): string {
  let text = "";
  bestEffort(() => (text = readFileSync(path, "utf8")));
  return text;
}
