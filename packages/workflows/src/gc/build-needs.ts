import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { bestEffort, isWithin, namesIn, realPathOf, statOf } from "@bb-fetch2/dl-dir";
import type { Pipeline } from "@bb-fetch2/fetcher-core/pipeline";
import type { KeptEntries } from "./kept-entries";
import { orNothing } from "./readable-urls";

/** Keeps what a build has in `DL_DIR` though no recipe names it. */
export function keepBuildNeeds(op: Pipeline, kept: KeptEntries): void {
  for (const path of uninativeFolders(op)) {
    kept.keep(path, { why: "foreign", reason: "BitBake fetches it for itself, without a recipe." });
  }
  const layers = (orNothing(() => op.d.getVar("BBLAYERS")) ?? "").split(/\s+/).filter(Boolean);
  for (const checkout of checkoutsAround(layers)) {
    const reason = `The checkout ${checkout} has its history in it.`;
    for (const clone of borrowedBy(checkout)) kept.keep(clone, { why: "needed", reason });
  }
}

function uninativeFolders({ d, dlDir }: Pipeline): string[] {
  const folder = resolve(dlDir, orNothing(() => d.getVar("UNINATIVE_DLDIR")) ?? "uninative");
  const checksums = Object.values(d.getVarFlags("UNINATIVE_CHECKSUM") ?? {}).filter(Boolean);
  const own = isWithin(folder, dlDir) ? checksums.map((checksum) => join(folder, checksum)) : [folder];
  return [join(dlDir, "uninative"), ...own];
}

/** Those that hold the layers, and those beside them, such as BitBake's own. */
function checkoutsAround(layers: readonly string[]): string[] {
  const holders = new Set<string>();
  for (const layer of layers) {
    let folder = realPathOf(layer);
    while (!statOf(join(folder, ".git")) && folder !== dirname(folder)) folder = dirname(folder);
    if (folder !== dirname(folder)) holders.add(folder);
  }
  const checkouts = new Set(holders);
  for (const parent of new Set([...holders].map(dirname))) {
    bestEffort(() => namesIn(parent).forEach((name) => checkouts.add(join(parent, name))));
  }
  return [...checkouts];
}

/** bitbake-setup clones the layers into `DL_DIR`, and makes checkouts that have no objects of their own. */
function borrowedBy(checkout: string): string[] {
  const objects = join(checkout, ".git/objects");
  let lines: string[] = [];
  bestEffort(() => (lines = readFileSync(join(objects, "info/alternates"), "utf8").split("\n")));
  return lines.filter((line) => /^[^#]/.test(line)).map((line) => dirname(resolve(objects, line)));
}
