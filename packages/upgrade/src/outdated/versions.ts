import type { DataStore } from "@bb-fetch2/datastore";
import { compareVersions } from "@bb-fetch2/releases";

const STAGE = /[-_.~]?(?=(?:alpha|beta|rc|pre|dev)(?![a-z]))/i;

/** `PV` without what marks a snapshot, as in `1.2+git`, and without a `v` or an `r` before its number. */
export function releaseIn(d: DataStore): string {
  return bare((d.getVar("PV") ?? "").replace(/\+(git|svn|hg|bzr|cvs|AUTOINC).*/, ""));
}

export function bare(version: string): string {
  return version.replace(/^[vr](?=\d)/, "");
}

export function isPrerelease(version: string): boolean {
  return STAGE.test(version);
}

/** BitBake's order, but with a pre-release before its release, and with every separator alike. */
export function byRelease(a: string, b: string): number {
  const key = (version: string): string =>
    bare(version)
      .replace(STAGE, "~")
      .replace(/[_-]/g, ".")
      .replace(/(\.0+)+(?=$|~)/, "");
  return compareVersions(key(a), key(b));
}

/** Matches the versions that share their first `parts` numbers with this one. Python reads the pattern too. */
export function seriesPattern(version: string, parts: number): string | undefined {
  const numbers = /^\d+([._-]\d+)*/.exec(version)?.[0].split(/[._-]/) ?? [];
  return numbers.length < parts ? undefined : `^[vr]?${numbers.slice(0, parts).join("[._-]")}(?![0-9])`;
}
