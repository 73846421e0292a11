import { writeFileSync } from "node:fs";
import { bestEffort, creating, originsPath, readRecord, remove, statOf } from "@bb-fetch2/dl-dir";
import { redactUrl } from "@bb-fetch2/errors";
import type { Source } from "../contract/source";

// Two URLs can share a file name. A checksum tells their files apart; where there is none, this record must.

/** What names a file upstream: its URL without scheme, login or parameters. */
export function originOf({ remote }: Source): string {
  return redactUrl(remote.split(";")[0] ?? "").replace(/^[^:]*:\/\/([^/]*@)?/, "");
}

/** The URLs that are known to have given the cached bytes. None if BitBake or a person put them there. */
export function knownOrigins(dlDir: string, source: Source, sha256: string | undefined): string[] {
  return originsIn(originsPath(dlDir, source.localpath), sha256);
}

export function originsIn(path: string, sha256: string | undefined): string[] {
  const record = readRecord(path);
  return record && record.sha256 === sha256 && Array.isArray(record.urls) ? record.urls.map(String) : [];
}

export function recordOrigin(
  dlDir: string,
  source: Source,
  sha256: string | undefined,
  others: readonly string[] = [],
): void {
  const path = originsPath(dlDir, source.localpath);
  const urls = [...new Set([...others, originOf(source)])];
  bestEffort(() => {
    // Another user's file can be replaced, but not written.
    if (statOf(path)) remove(path);
    creating(path, () => writeFileSync(path, JSON.stringify({ sha256, urls })));
  });
}
