import { readFileSync } from "node:fs";
import { basename, isAbsolute, join } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { isFile } from "../files/is-file";
import { textOf } from "../licenses/check";
import { wordsOf } from "../recipes/words";
import type { SourceTree } from "../tree/extract";
import { licensesIn } from "./license-expression";

/** Starts a notice that lacks something. Such a file is replaced without asking. */
export const INCOMPLETE = "THIS NOTICE IS INCOMPLETE.";
const RULE = "=".repeat(80);

/** What the notice says about one recipe. */
export interface NoticeEntry {
  readonly title: string;
  readonly license: string;
  /** The texts of its own licence files. */
  readonly own: readonly (readonly [name: string, text: string])[];
  /** The layers' standard texts of its licences. */
  readonly standard: readonly (readonly [name: string, text: string])[];
  /** Why its texts cannot be relied on. */
  readonly problems: readonly string[];
}

export function noticeEntryOf(d: DataStore, title: string, tree: SourceTree | undefined): NoticeEntry {
  const license = d.getVar("LICENSE") ?? "";
  const files = tree?.licenseFiles ?? [];
  // The file holds no path of this machine.
  const nameOf = (url: string): string => {
    const path = url.replace(/^file:\/\/|;.*/g, "");
    return isAbsolute(path) ? basename(path) : path;
  };
  const own = files.flatMap(({ url, text }) => (text === undefined ? [] : [[nameOf(url), text] as const]));
  const problems = files.flatMap(({ url, status }) => {
    if (status === "matches") return [];
    return `${nameOf(url)} ${status === "missing" ? "is missing" : "does not have the checksum of LIC_FILES_CHKSUM"}.`;
  });

  const folders = [...wordsOf(d.getVar("COMMON_LICENSE_DIR")), ...wordsOf(d.getVar("LICENSE_PATH"))];
  const standard = [...new Set(licensesIn(license))].flatMap((name) => {
    const names = [d.getVarFlag("SPDXLICENSEMAP", name) ?? name, name, name.replace(/^LicenseRef-|\+$/g, "")];
    const path = folders.flatMap((folder) => names.map((file) => join(folder, basename(file)))).find(isFile);
    return path ? [[basename(path), textOf(readFileSync(path))] as const] : [];
  });
  if (tree && own.length + standard.length + problems.length === 0 && license !== "CLOSED") {
    problems.push("No text of its licence is known. Name its licence files in LIC_FILES_CHKSUM.");
  }
  return { title, license, own, standard, problems };
}

/** Each recipe with its own texts, and then each standard text once. The order does not depend on that of the run. */
export function noticeOf(entries: readonly NoticeEntry[], lacking: readonly string[]): string {
  const order = (a: string, b: string): number => Number(a > b) - Number(a < b);
  const section = ([name, text]: readonly [string, string]): string =>
    `--- ${name} ---\n\n${text.replaceAll("\r\n", "\n").trimEnd()}\n`;
  const doubts = [...lacking, ...entries.flatMap(({ title, problems }) => problems.map((text) => `${title}: ${text}`))];
  const recipes = entries.map(({ title, license, own }) =>
    [`${RULE}\n${title}\nLicense: ${license}\n${RULE}\n`, ...own.map(section)].join("\n"),
  );
  const standard = [...new Set(entries.flatMap((entry) => entry.standard.map(section)))];
  return [
    ...(doubts.length > 0 ? [`${[INCOMPLETE, ...doubts.sort(order)].join("\n")}\n`] : []),
    ...[...new Set(recipes)].sort(order),
    ...(standard.length > 0 ? [`${RULE}\nThe standard texts of these licences\n${RULE}\n`] : []),
    ...standard.sort(order),
  ].join("\n");
}
