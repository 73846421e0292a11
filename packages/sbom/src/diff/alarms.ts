import { compareVersions } from "@bb-fetch2/releases";
import type { ListedSource } from "../model";
import { defined } from "../plain";
import { placeOf } from "./sources";
import { ALARM_KINDS } from "./types";
import type { Alarm, Change } from "./types";

/** The strongest first. */
const DIGESTS = ["sha512", "sha384", "sha256", "goh1", "sha1", "md5"];
const WEAK_DIGESTS = ["sha1", "md5"];
const ENCRYPTED = /^(https|ftps|sftp|ssh|\w+\+ssh):/;
const UNENCRYPTED = /^(http|ftp|git|svn|rsync|pserver):/;

/** What a change of sources is judged in. */
export interface Circumstances {
  /** Those that the old build contacts, in any recipe. */
  readonly hosts: ReadonlySet<string>;
  /** The old build's downloads, in any recipe, by their URLs without the scheme. */
  readonly places: ReadonlyMap<string, readonly ListedSource[]>;
  readonly hasSameVersion: boolean;
}

export function sourceAlarms(
  { old, new: now }: Change<ListedSource>,
  { hosts, places, hasSameVersion }: Circumstances,
): Alarm[] {
  if (!now || now.kind === "local") return [];
  const subject = now.url ?? now.name;
  const host = hostOf(now);
  const alarms: Alarm[] = [];
  if (host && !hosts.has(host)) alarms.push({ kind: "new-host", subject: host, new: subject });
  if (!pinOf(now) && (!old || pinOf(old))) alarms.push(defined({ kind: "unpinned", subject, old: old && pinOf(old) }));
  // A URL is the same URL in a recipe that is new or renamed, too.
  const namesakes = places.get(placeOf(now)) ?? [];
  const encrypted = [old, ...(namesakes.every(isEncrypted) ? namesakes : [])].find((one) => one && isEncrypted(one));
  if (encrypted && UNENCRYPTED.test(subject)) alarms.push({ kind: "insecure", subject, old: encrypted.url });
  const own = old && claimsToBeTheSame(old, now, hasSameVersion) ? conflictOf(old, now) : undefined;
  const pins = own ?? conflictWithAll(namesakes, now);
  return pins ? [...alarms, { kind: "repinned", subject, ...pins }] : alarms;
}

export function hostOf({ url }: ListedSource): string | undefined {
  return /^[^:]*:\/\/(\[[^\]]*\]|[^/:?#]*)/.exec(url ?? "")?.[1]?.toLowerCase();
}

/** Its revision, or its strongest checksum. */
export function pinOf({ revision, checksums, floating, kind, name }: ListedSource): string | undefined {
  if (floating) return undefined;
  const digest = DIGESTS.find((one) => checksums[one]) ?? Object.keys(checksums)[0];
  // What a fetcher packs itself is pinned by its name.
  return revision ?? (digest ? `${digest}:${checksums[digest]}` : kind === "repository" ? name : undefined);
}

/** Above 0 if `PV` has risen. A commit within a version has no order. */
export function releaseStep(old: string, now: string): number {
  const release = (version: string): string => version.replace(/(\+git|\+?AUTOINC).*/, "");
  return compareVersions(release(now), release(old));
}

/** The gravest first, and each once. */
export function inOrder(alarms: readonly Alarm[]): Alarm[] {
  const distinct = new Map(alarms.toReversed().map((alarm) => [`${alarm.kind} ${alarm.subject}`, alarm]));
  return [...distinct.values()].reverse().sort((a, b) => gravityOf(a) - gravityOf(b));
}

export function gravityOf(alarm: Alarm | undefined): number {
  return alarm ? ALARM_KINDS.indexOf(alarm.kind) : ALARM_KINDS.length;
}

function isEncrypted({ url = "" }: ListedSource): boolean {
  return ENCRYPTED.test(url);
}

/** A pin that the old build had for this release, in any recipe, is no news. */
function conflictWithAll(namesakes: readonly ListedSource[], now: ListedSource): Change<string> | undefined {
  // A custom fetcher's address need not tell its packages apart.
  const isSamePackage = ({ name, version }: ListedSource): boolean =>
    now.kind !== "file" || (version === now.version && (!version || name === now.name));
  const conflicts = namesakes
    .filter((old) => pinOf(old) && isSamePackage(old) && claimsToBeTheSame(old, now, false))
    .map((old) => conflictOf(old, now));
  return conflicts.every(Boolean) ? conflicts[0] : undefined;
}

/** A repository's URL stays while it moves on, so there it is the tag, or else the recipe's version, that names a release. */
function claimsToBeTheSame(old: ListedSource, now: ListedSource, hasSameVersion: boolean): boolean {
  if (old.kind !== now.kind) return false;
  if (now.kind === "file")
    return placeOf(old) === placeOf(now) || (hasSameVersion && old.name === now.name && old.version === now.version);
  if (old.parameters.tag && now.parameters.tag) return old.parameters.tag === now.parameters.tag;
  const hasOwnVersion = now.version !== now.revision;
  return hasOwnVersion ? old.version === now.version : hasSameVersion;
}

/** A checksum that gives way to one of another kind vouches for nothing, and nor does a weak one that stays behind. */
function conflictOf(old: ListedSource, now: ListedSource): Change<string> | undefined {
  const pins = { old: pinOf(old), new: pinOf(now) };
  if (!pins.old || !pins.new) return undefined;
  if (now.kind === "repository") return pins.old === pins.new ? undefined : pins;
  const shared = Object.keys(old.checksums).filter((digest) => now.checksums[digest]);
  const differing = shared.find((digest) => old.checksums[digest] !== now.checksums[digest]);
  if (differing)
    return { old: `${differing}:${old.checksums[differing]}`, new: `${differing}:${now.checksums[differing]}` };
  const hasStrong = (digests: readonly string[]): boolean => digests.some((digest) => !WEAK_DIGESTS.includes(digest));
  return shared.length === 0 || (hasStrong(Object.keys(old.checksums)) && !hasStrong(shared)) ? pins : undefined;
}
