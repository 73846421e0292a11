import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { BBFetchException } from "@bb-fetch2/errors";
import type { Draft } from "./edit/draft";
import { escaped, refusal } from "./edit/refusal";
import { releaseIn } from "./outdated/versions";
import { planUpgrade } from "./plan-upgrade";
import type { RecipeReader } from "./recipe-reader";
import type { Reading } from "./steps/work";
import type { UpgradedRecipe, UpgradeOptions } from "./types";

/** What an upgrade may change of a recipe. */
export function identityOf({ d, sources }: Reading): string {
  const pins = sources.map(({ revision, checksums }) => [revision, checksums]);
  return JSON.stringify([releaseIn(d), d.getVar("SRC_URI"), d.getVar("LIC_FILES_CHKSUM"), pins]);
}

/** Recipes that share an edited file move together, or the others would no longer fetch or build. */
export async function planWithSharers(
  path: string,
  draft: Draft,
  reader: RecipeReader,
  options: UpgradeOptions,
  done: readonly UpgradedRecipe[],
): Promise<UpgradedRecipe[]> {
  const first = await planUpgrade(path, draft, reader, options);
  if (!first.commitMessage) return [first];
  const planned = [path, ...done.map(({ previousFile }) => previousFile)];
  const others = (await reader.layersWith()).recipes({ overlayed: true }).filter((other) => !planned.includes(other));
  const stem = escaped(basename(path).replace(/[_.].*/, ""));
  const requiring = new RegExp(String.raw`^(?:require|include)\s+(?:\S*/)?(${stem}(?:_\S*)?\.bb)\s*$`, "m");
  const mayShare = nearTo(draft.changes.map(({ to }) => to).filter((file) => !file.endsWith(".bb")));

  const sharers: UpgradedRecipe[] = [];
  const concerns = [...first.concerns];
  for (const other of others) {
    const required = requiring.exec(readFileSync(other, "utf8"))?.[1];
    if (required === basename(path) && first.file !== path) {
      const message = `It requires ${required} by that name. Change the line to ${basename(first.file)}.`;
      concerns.push({ kind: "old-name", subject: other, message });
      continue;
    }
    const before = required || mayShare(other) ? await reader.read(other).catch(unlessRefused) : undefined;
    if (!before) continue;
    const after = await reader.read(other, draft).catch(unlessRefused);
    const isAtSameVersion = releaseIn(before.d) === first.from;
    const followsByName = isAtSameVersion && required?.includes("${");
    if (!followsByName && after && identityOf(before) === identityOf(after)) continue;
    if (!isAtSameVersion) {
      throw refusal(
        `The edit would also change ${other}, which is at ${releaseIn(before.d)}, since the two share a file.`,
        "Give that recipe lines of its own first.",
      );
    }
    const version = first.from === first.to ? undefined : first.to;
    sharers.push(await planUpgrade(other, draft, reader, { ...options, version }));
  }
  return [{ ...first, concerns }, ...sharers];
}

/** To read every recipe would take long. One that shares a file lies beside it, or is named like it. */
function nearTo(files: readonly string[]): (recipe: string) => boolean {
  return (recipe) =>
    files.some(
      (file) => dirname(file) === dirname(recipe) || basename(recipe).includes(basename(file).replace(/[-_.].*/, "")),
    );
}

function unlessRefused(error: unknown): undefined {
  if (error instanceof BBFetchException) return undefined;
  throw error;
}
