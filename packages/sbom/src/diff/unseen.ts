import type { BuildContents, ContentsAspect, ListedRecipe } from "../model";
import { groupBy } from "../plain";
import { pinOf } from "./alarms";
import { ALARM_KINDS } from "./types";
import type { Unseen } from "./types";

type Finding = Pick<Unseen, "code" | "what" | "hides">;

const ASPECTS: Readonly<Record<ContentsAspect, Omit<Finding, "code">>> = {
  cves: { what: "CVEs", hides: ["lost-fix"] },
  patches: { what: "which patches apply", hides: ["lost-fix"] },
  packageLicenses: { what: "the licences of single packages", hides: ["license"] },
  networkTasks: { what: "which tasks have the network", hides: ["network"] },
  sourceDetails: { what: "tags, the content of folders, Go's checksums and local trees", hides: [] },
};
/** After these gaps, the recipes were not read as BitBake would read them. */
const NOT_READ_GAPS = ["CLASS_NOT_FOUND", "DISTRO_NOT_FOUND", "MACHINE_NOT_FOUND"];

/** What one side does not show. */
export function unseenOf(contents: BuildContents, side: Unseen["side"]): Unseen[] {
  const ofAll: Finding[] = [
    ...(contents.gapCodes ?? [])
      .filter((code) => NOT_READ_GAPS.includes(code))
      .map((code) => ({ code: "NOT_READ", what: `all that depends on what is missing (${code})`, hides: ALARM_KINDS })),
    ...(contents.unknown ?? []).map((aspect) => ({ code: "NOT_IN_SBOM", ...aspectOf(aspect) })),
  ];
  const ofSome = contents.recipes.flatMap((recipe) =>
    findingsOf(recipe, side, !contents.unknown).map((finding) => ({ finding, id: recipe.id })),
  );
  const grouped = [...groupBy(ofSome, ({ finding }) => finding.what).values()];
  return [
    ...ofAll.map((finding) => ({ side, ...finding })),
    ...grouped.map((group) => ({ side, ...group[0].finding, recipes: group.map(({ id }) => id) })),
  ];
}

function findingsOf(
  { unknown = [], sources, isLocalTree }: ListedRecipe,
  side: Unseen["side"],
  hasFolders: boolean,
): Finding[] {
  const findings: Finding[] = unknown.map((aspect) => ({ code: "NOT_READ", ...aspectOf(aspect) }));
  const unpinned = sources.filter((source) => !pinOf(source));
  // In an early SBOM, a folder looks like a missing file.
  for (const { name } of unpinned.filter(({ kind }) => hasFolders && kind === "local")) {
    findings.push({ code: "NOT_READ", what: `the file ${name}, which was not found`, hides: [] });
  }
  // What had no pin and now has one is a change, and what still has none is said once.
  if (side === "old") return findings;
  if (unpinned.some(({ kind }) => kind !== "local"))
    findings.push({ code: "NOT_PINNED", what: "what a source without a pin holds", hides: [] });
  if (isLocalTree) findings.push({ code: "NOT_PINNED", what: "what a local tree holds", hides: [] });
  return findings;
}

/** A later release may name an aspect that this one has not heard of. */
function aspectOf(aspect: ContentsAspect): Omit<Finding, "code"> {
  return Object.hasOwn(ASPECTS, aspect) ? ASPECTS[aspect] : { what: aspect, hides: [] };
}
