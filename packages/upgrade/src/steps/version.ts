import { basename, dirname, join } from "node:path";
import { escaped, refusal } from "../edit/refusal";
import { originsOf, originsOfWord, replaceLiteral, spelling } from "../edit/trace";
import { byRelease, releaseIn } from "../outdated/versions";
import type { Reading, Work } from "./work";

/** Matches a version where it stands by itself, and not as a part of another. */
export function versionPattern(version: string): RegExp {
  return new RegExp(String.raw`(?<!\d|\d\.)${escaped(version)}(?!\.?\d)`, "g");
}

/** Writes the new version wherever the old one is spelt out: in the file's name, in `PV`, and in the main URL. */
export async function moveVersion(work: Work): Promise<Reading> {
  const { draft, from, to } = work;
  let now = await work.read();
  const literal = versionPattern(from);
  const file = now.d.getVar("FILE") ?? "";
  const [name, version = "", ...rest] = basename(file, ".bb").split("_");
  const isInName = version.replace(/^[vr]|\+.*/g, "") === from;
  // The default of PV reads the file's name, and spells out a version only for a name that has none.
  const origins = originsOf(now.d, "PV").filter((one) => one.name !== "FILE" && !one.value.includes("vars_from_file"));
  // A recipe may get its version from a file that an earlier one's upgrade has changed.
  if (releaseIn(now.d) !== to && (!isInName || spelling(origins, literal).length > 0)) {
    replaceLiteral(draft, origins, literal, to, `The version ${from}`);
  }
  if (isInName) draft.rename(file, join(dirname(file), `${[name, version.replace(from, to), ...rest].join("_")}.bb`));

  now = await work.read();
  if (byRelease(releaseIn(now.d), to) !== 0)
    throw refusal(`With the new version written, PV is ${now.d.getVar("PV")}.`);
  const [main] = now.sources;
  if (!main) return now;
  const ofUrl = originsOfWord(now.d, "SRC_URI", main.given).filter(
    ({ by, file: at }) => by === "file" && !at.endsWith(".conf"),
  );
  // A branch is moved later, once it is known which one has the release.
  const inUrl = new RegExp(String.raw`(?<!;branch=[^;\s]*)${literal.source}`, "g");
  const chooses = main.kind === "file" ? main.given : (main.url.params.tag ?? "");
  // In 1.0/app-${PV}.tar.gz, the folder is that of a series, which 1.0.1 is in too.
  const isSeries = to.startsWith(`${from}.`) && main.given !== work.old.sources[0]?.given;
  if (isSeries || chooses.search(literal) < 0 || spelling(ofUrl, inUrl).length === 0) return now;
  replaceLiteral(draft, ofUrl, inUrl, to, `The version ${from} in ${main.url.path}`);
  return work.read();
}
