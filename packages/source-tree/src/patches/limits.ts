import type { DataStore } from "@bb-fetch2/datastore";
import { compareVersions } from "@bb-fetch2/releases";

/**
 * Whether a patch's limits on the date, the revision and the version let it apply. Dates and revisions are ordered as
 * text, so revision 10 is before 9. Only the variables that a limit needs are read.
 */
export function isWithinLimits(params: Readonly<Record<string, string>>, d: DataStore): boolean {
  const { mindate, maxdate, minrev, maxrev, rev, notrev, minver, maxver } = params;
  if ((mindate ?? maxdate) !== undefined && !isBetween(sourceDateOf(d), mindate, maxdate)) return false;

  const revision = (minrev ?? maxrev ?? rev ?? notrev) === undefined ? undefined : d.getVar("SRCREV");
  if (revision) {
    if (!isBetween(revision, minrev, maxrev)) return false;
    if (rev !== undefined && !revision.includes(rev)) return false;
    if (notrev !== undefined && revision.includes(notrev)) return false;
  }
  if (minver !== undefined && compareFullVersions(d.getVar("PV") ?? "", minver) < 0) return false;
  return maxver === undefined || compareFullVersions(d.getVar("PV") ?? "", maxver) <= 0;
}

function isBetween(text: string, least: string | undefined, most: string | undefined): boolean {
  return text >= (least ?? text) && text <= (most ?? text);
}

function sourceDateOf(d: DataStore): string {
  const date = d.getVar(`SRCDATE_${d.getVar("PN")}`) || d.getVar("SRCDATE") || "now";
  return date === "now" ? d.getVar("DATE") || new Date().toISOString().slice(0, 10).replaceAll("-", "") : date;
}

/** Orders versions of the form `epoch:version-revision`. */
function compareFullVersions(a: string, b: string): number {
  const [left, right] = [a, b].map((text) => /^(?:(\d+):)?(.*?)(?:-([^-]*))?$/s.exec(text));
  const orderOf = (part: number, absent: string): number =>
    compareVersions(left?.[part] ?? absent, right?.[part] ?? absent);
  return orderOf(1, "0") || orderOf(2, "") || orderOf(3, "");
}
