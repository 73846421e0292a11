import { redact } from "@bb-fetch2/errors";
import type { SourceFacts } from "@bb-fetch2/fetcher-core";
import { refusal } from "../edit/refusal";
import { moveChecksums } from "./checksums";
import { moveRevision } from "./revisions";
import { isDependency } from "./work";
import type { Reading, Work } from "./work";

const ownSourcesOf = (reading: Reading): SourceFacts[] => reading.sources.filter((one) => !isDependency(one, reading));

/** Pins each source that the new version changes. The others stay as they are. */
export async function movePins(work: Work): Promise<void> {
  const before = ownSourcesOf(work.old);
  for (const [index, old] of before.entries()) {
    // Each edit may move what the next one traces.
    const now = await work.read();
    const sources = ownSourcesOf(now);
    const source = sources[index];
    if (!source || sources.length !== before.length)
      throw refusal("The new version gives the recipe another list of sources.");
    const url = redact(source.given);
    const hasChanged = source.given !== old.given;
    if (index > 0 && work.from === work.to) return;
    if (source.revision === "AUTOINC") {
      if (index === 0)
        throw refusal(`${url} follows its branch, whatever the version.`, "Pin SRCREV to a commit first.");
    } else if (source.floating) {
      if (index === 0 && !hasChanged && source.revision === old.revision)
        throw refusal(`${source.revision} does not follow the version.`);
    } else if (source.url.scheme.startsWith("git")) await moveRevision(work, now, source, old);
    else if (source.kind === "file" && hasChanged) await moveChecksums(work, now, source, old);
    else if (index === 0 || hasChanged) {
      throw refusal(
        source.kind === "file"
          ? `${url} does not depend on the version.`
          : `The revision of a release of ${url} cannot be told.`,
      );
    }
  }
}

/** Refuses a recipe that does not read as the edits meant it to. */
export function assertPinned({ pins }: Pick<Work, "pins">, { sources }: Reading): void {
  const values = sources.flatMap(({ checksums, revision, url }) => [
    ...Object.values(checksums),
    revision,
    url.params.branch,
  ]);
  const lost = pins.find(({ to }) => !values.includes(to));
  if (lost) throw refusal(`The ${lost.name} ${lost.to} was written, but something else in the recipe overrides it.`);
}
