import { closeSync, constants, openSync, writeSync } from "node:fs";
import { join } from "node:path";
import { bestEffort } from "@bb-fetch2/dl-dir";
import type { GitDetails } from "../details";
import type { Git } from "../tool/git";
import { formatRefLines, keptName, keptTips, parseRefLines, readRefs, textOf, UNNAMED, updateRefs } from "./refs";

// BitBake fetches into the same clone with --force, and a fetch with --prune deletes even the refs that keep old
// history. So each revision that was confirmed on a branch or under a tag is also noted in a file that git ignores.

export const PINS_FILE = "bb-fetch2-pins";

export type Pin = readonly [ref: string, hash: string];

export function pinsOf({ heads, tag }: GitDetails): Pin[] {
  const pins = heads.map(({ branch, revision }): Pin => [branch ? `refs/heads/${branch}` : UNNAMED, revision]);
  return tag ? [...pins, [tag, heads[0].revision]] : pins;
}

export function notedPins(clone: string): Pin[] {
  return parseRefLines(textOf(join(clone, PINS_FILE)));
}

/** The source's lock must be held. A clone that cannot be written is left as it is. */
export function notePins(clone: string, pins: readonly Pin[]): void {
  const noted = textOf(join(clone, PINS_FILE));
  const lines = formatRefLines(pins.filter((pin) => !noted.includes(formatRefLines([pin]))));
  if (!lines) return;
  bestEffort(() => {
    const { O_WRONLY, O_CREAT, O_APPEND, O_NOFOLLOW } = constants;
    const file = openSync(join(clone, PINS_FILE), O_WRONLY | O_CREAT | O_APPEND | O_NOFOLLOW);
    try {
      writeSync(file, noted === "" || noted.endsWith("\n") ? lines : `\n${lines}`);
    } finally {
      closeSync(file);
    }
  });
}

/** Gives a ref of its own to each noted pin that its branch or tag no longer leads to. */
export async function keepNotedPins(git: Git): Promise<void> {
  const pins = notedPins(git.store);
  if (pins.length === 0) return;
  const refs = await readRefs(git);
  const kept = keptTips(refs);
  const lost: Pin[] = [];
  for (const ref of new Set(pins.map(([name]) => name))) {
    const tips = [refs.get(ref) ?? [], kept.get(ref) ?? []].flat();
    const hashes = pins.flatMap(([name, hash]) => (name === ref && !tips.includes(hash) ? [hash] : []));
    if (hashes.length === 0) continue;
    for (const hash of await notReached(git, ref, hashes, tips)) lost.push([keptName(ref, hash), hash]);
  }
  await updateRefs(git, lost);
}

/** Those of `hashes` that the repository has, and that the tips of `ref` do not serve. */
async function notReached(
  git: Git,
  ref: string,
  hashes: readonly string[],
  tips: readonly string[],
): Promise<string[]> {
  const commitsOf = async (objects: readonly string[]): Promise<string[]> => {
    const input = objects.map((hash) => `${hash}^{commit}\n`).join("");
    return (await git.run(["cat-file", "--batch-check=%(objectname)"], { input })).split("\n");
  };
  const commits = await commitsOf([...hashes, ...tips]);
  const wanted = commits.slice(0, hashes.length).filter((line) => !line.endsWith(" missing"));
  if (ref.startsWith("refs/tags/")) return wanted.filter((commit) => !commits.includes(commit, hashes.length));
  if (wanted.length === 0) return [];
  const input = [...wanted, ...tips.map((tip) => `^${tip}`)].map((line) => `${line}\n`).join("");
  const others = ref === UNNAMED ? ["--not", "--all"] : [];
  const beyond = await git.attempt(["rev-list", "--stdin", ...others], { input });
  return beyond.exitCode === 0 ? wanted.filter((commit) => beyond.stdout.includes(commit)) : [];
}
