// A recipe is read for one machine and one variant, and may hold patches and pins for others.
import { existsSync } from "node:fs";
import { BBFetchException } from "@bb-fetch2/errors";
import { Fetch } from "@bb-fetch2/fetcher-core";
import { wordsOf } from "@bb-fetch2/source-tree";
import { flagOf } from "./checksums";
import type { Reading, Work } from "./work";

const URL_IN_TEXT = /\w+:\/\/[^\s"'\\]+/g;

/** The patches under an override that is not active, or in a branch of inline Python that is not taken. */
export async function otherPatches(work: Work, { d }: Reading): Promise<string[]> {
  const writes = d.history("SRC_URI");
  const urlsIn = (some: typeof writes): string[] => some.flatMap(({ value }) => value.match(URL_IN_TEXT) ?? []);
  const removed = urlsIn(writes.filter(({ name, tookEffect }) => tookEffect && name.includes(":remove")));
  const conditional = urlsIn(
    writes.filter(({ name, tookEffect }) => !name.includes(":remove") && (tookEffect || name !== "SRC_URI")),
  );
  const own = wordsOf(d.getVar("SRC_URI"));
  const found: string[] = [];
  for (const written of new Set(
    conditional.filter((url) => /^file:.*\.(patch|diff)(;|$)/.test(url) && !removed.includes(url)),
  )) {
    try {
      const url = d.expand(written);
      if (own.includes(url)) continue;
      const [source] = await new Fetch([url], d, work.options).describe();
      if (source && existsSync(source.localpath)) found.push(url);
      else work.notes.push(`${url} is for another configuration, and was not tried.`);
    } catch (error) {
      if (!(error instanceof BBFetchException)) throw error;
      work.notes.push(`${written} is for another configuration, and was not tried.`);
    }
  }
  return found;
}

/** Names the checksums and revisions that this reading does not use, and that the new version may have made stale. */
export function nameOtherPins({ concerns, from }: Work, { d, sources }: Reading): void {
  const message = "It is for another machine or variant, and is still that of the old version.";
  const used = sources.flatMap((source) => Object.keys(source.checksums).map((digest) => flagOf(source, digest)));
  const urls = d.history("SRC_URI").flatMap(({ value }) => value.match(URL_IN_TEXT) ?? []);
  for (const flag of Object.keys(d.getVarFlags("SRC_URI")).filter(
    (each) => each.endsWith("sum") && !used.includes(each),
  )) {
    const name = flag.replace(/\.?[^.]*$/, "");
    const named = urls.filter((url) => url.split(";").includes(`name=${name}`));
    const isFixed =
      named.length > 0 && named.every((url) => !/\$\{(\w*(PV|VER)\w*|B?P)\}/.test(url) && !url.includes(from));
    // A lone checksum beside a git URL is a leftover, which BitBake ignores too.
    const isLeftover = name === "" && urls.every((url) => !/^(https?|ftps?):/.test(url) || url.includes(";name="));
    if (!isFixed && !isLeftover) concerns.push({ kind: "pin", subject: `SRC_URI[${flag}]`, message });
  }
  const moved = sources.flatMap(({ url }) =>
    url.scheme.startsWith("git") ? [`SRCREV_${url.params.name ?? "default"}`] : [],
  );
  for (const { name, tookEffect, file } of ["SRCREV", ...moved].flatMap((variable) => d.history(variable))) {
    const isOwnOverride = !tookEffect && name.includes(":") && !name.includes("devupstream") && !file.endsWith(".conf");
    if (isOwnOverride) concerns.push({ kind: "pin", subject: name, message });
  }
}
