import { basename } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { BBFetchException } from "@bb-fetch2/errors";
import { extractSource, wordsOf } from "@bb-fetch2/source-tree";
import type { LicenseFile, PatchResult, SourceTree } from "@bb-fetch2/source-tree";
import { hunksOf } from "../edit/draft";
import { escaped } from "../edit/refusal";
import { editValue, originsOfWord, replaceLiteral, wholeWord } from "../edit/trace";
import type { UpgradedRecipe } from "../types";
import { lostFolders } from "./old-names";
import { isDependency } from "./work";
import type { Reading, Work } from "./work";

/** Extracts a recipe without its list of dependencies, which may be hundreds of downloads and is still the old one. */
export function extract(work: Work, reading: Reading, morePatches: readonly string[] = []): Promise<SourceTree> {
  const d = reading.d.createCopy();
  const dependencies = new Set(reading.sources.filter((one) => isDependency(one, reading)).map(({ given }) => given));
  const urls = [...wordsOf(d.getVar("SRC_URI")).filter((url) => !dependencies.has(url)), ...morePatches];
  // The branch is judged elsewhere. The new one may be left to a person, and the old one may have gone upstream.
  d.setVar("SRC_URI", urls.map((url) => (/^git(sm)?:/.test(url) ? `${url};nobranch=1` : url)).join(" "));
  d.setVar("FILESPATH", [...lostFolders(work.old.d, d), d.getVar("FILESPATH") ?? ""].join(":"));
  return extractSource(d, { ...work.options, to: work.scratch() });
}

export async function judgePatches(work: Work, d: DataStore, { patches, notRun }: SourceTree): Promise<void> {
  const refusesFuzz = wordsOf(d.getVar("ERROR_QA")).includes("patch-fuzz");
  for (const patch of patches.filter(({ status }) => status !== "applied")) {
    const { url: subject, status, message = "" } = patch;
    if (status === "applied-with-fuzz" && !refusesFuzz) work.notes.push(`${subject} applies with fuzz.`);
    else if (status === "already-applied" && work.choices.dropApplied) await drop(work, patch);
    else work.concerns.push({ kind: "patch", subject, message: `${status}. ${message}`.trim() });
  }
  for (const subject of notRun) {
    work.concerns.push({
      kind: "not-run",
      subject,
      message: "BitBake runs this step too, so its tree may differ from the one that was checked.",
    });
  }
}

async function drop(work: Work, { url, localpath }: PatchResult): Promise<void> {
  const { d } = await work.read();
  const origin = originsOfWord(d, "SRC_URI", url).findLast(
    ({ word }) => word?.includes("://") && !word.includes("${@"),
  );
  if (!origin?.word)
    return void work.concerns.push({ kind: "patch", subject: url, message: "Upstream has it. Take it out by hand." });
  const word = wholeWord(origin.word).source;
  const ownLine = new RegExp(String.raw`(?<=\n)[ \t]*${word}[ \t]*\\[ \t]*\r?\n`);
  editValue(work.draft, origin, url, (value) =>
    value.replace(ownLine.test(value) ? ownLine : new RegExp(`[ \\t]*${word}`), ""),
  );
  work.notes.push(
    `${url} is upstream now, and is taken out of SRC_URI. Delete ${localpath} if no other recipe uses it.`,
  );
}

export async function judgeLicenses(work: Work, { licenseFiles }: SourceTree): Promise<UpgradedRecipe["licenseFiles"]> {
  const earlier = licenseFiles.some(({ status }) => status === "differs") ? await earlierLicenses(work) : [];
  const results: UpgradedRecipe["licenseFiles"][number][] = [];
  for (const [index, { url, status, md5, text = "", message = "" }] of licenseFiles.entries()) {
    const before = earlier[index]?.text;
    const diff = status === "differs" && before !== undefined && before !== text ? hunksOf(before, text) : undefined;
    results.push({ url, status, ...(md5 && { md5 }), ...(diff && { diff }) });
    const written = /;md5=(\w+)/.exec(url)?.[1];
    if (status === "differs" && md5 && written && work.choices.acceptLicenses) {
      const origins = originsOfWord((await work.read()).d, "LIC_FILES_CHKSUM", url);
      replaceLiteral(work.draft, origins, new RegExp(escaped(written)), md5, `The checksum of ${nameOf(url)}`);
    } else if (status !== "matches") {
      const changed = `The text has changed. If LICENSE still describes it, its checksum is md5=${md5}.`;
      work.concerns.push({ kind: "license", subject: url, message: diff ? changed : message });
    }
  }
  return results;
}

export function nameOf(url: string): string {
  return basename(url.replace(/;.*/, ""));
}

async function earlierLicenses(work: Work): Promise<readonly LicenseFile[]> {
  try {
    return (await extract(work, work.old)).licenseFiles;
  } catch (error) {
    if (!(error instanceof BBFetchException)) throw error;
    work.notes.push(`The old licence texts cannot be shown: ${error.reason}`);
    return [];
  }
}
