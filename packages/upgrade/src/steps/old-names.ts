import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { statOf } from "@bb-fetch2/dl-dir";
import { wordsOf } from "@bb-fetch2/source-tree";
import { versionPattern } from "./version";
import type { Work } from "./work";

const foldersOf = (d: DataStore): string[] => (d.getVar("FILESPATH") ?? "").split(":").filter(Boolean);

/** The folders of local files that the recipe no longer searches, since their names hold the old version. */
export function lostFolders(old: DataStore, now: DataStore): string[] {
  const searched = new Set(foldersOf(now));
  return foldersOf(old).filter((folder) => !searched.has(folder) && statOf(folder)?.isDirectory());
}

/** Names the appends that no longer apply, the folders that are no longer searched, and the preferences that fail. */
export function nameWhatIsLeftBehind({ old, from, to, concerns, notes }: Work, now: DataStore): void {
  const applied = wordsOf(now.getVar("__BBAPPEND"));
  const appends = wordsOf(old.d.getVar("__BBAPPEND")).filter((path) => !applied.includes(path));
  const folders = lostFolders(old.d, now).map((folder) => folder.replace(/\/+$/, ""));
  const outermost = [...new Set(folders)].filter((folder) => !folders.includes(dirname(folder)));
  for (const subject of [...appends, ...outermost]) {
    const name = basename(subject).replace(versionPattern(from), () => to);
    const effect = appends.includes(subject) ? "no longer applies" : "is no longer searched for files";
    const advice = name === basename(subject) ? "Rename it." : `Rename it to ${name}.`;
    concerns.push({ kind: "old-name", subject, message: `Its name holds the old version, so it ${effect}. ${advice}` });
  }
  const name = now.getVar("PN") ?? "";
  const settings = ["PREFERRED", "REQUIRED"].flatMap((kind) =>
    [name, `${name}-native`, `nativesdk-${name}`].map((pn) => `${kind}_VERSION_${pn}`),
  );
  for (const subject of settings) {
    const wanted = now.getVar(subject) ?? "";
    const matches = (d: DataStore, pv = d.getVar("PV") ?? ""): boolean =>
      wanted.endsWith("%") ? pv.startsWith(wanted.slice(0, -1)) : pv === wanted;
    if (matches(old.d) && !matches(now))
      concerns.push({ kind: "old-name", subject, message: `It is "${wanted}", which no longer matches.` });
  }
  if ((now.getVar("PR") ?? "r0") !== "r0")
    notes.push(`PR is still ${now.getVar("PR")}. A new version usually starts without one.`);
}

/** The files beside a recipe whose names hold its version, such as an include file. */
export function versionedNeighbours(file: string, version: string): string[] {
  const names = readdirSync(dirname(file)).filter(
    (name) => name.endsWith(".inc") && name.search(versionPattern(version)) >= 0,
  );
  return names.map((name) => join(dirname(file), name));
}
