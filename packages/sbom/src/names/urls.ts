import { redact } from "@bb-fetch2/errors";

/** A URL that may be published: it has no login, and its query's secrets are masked. A local one gives none. */
export function publicUrl(text: string): string | undefined {
  if (!/^[a-z][\w+.-]*:\/\/[^/]/i.test(text) || text.startsWith("file:")) return undefined;
  const [, origin = "", rest = ""] = /^([^/]*\/\/[^/]*)(.*)$/s.exec(redact(text.replace(/:\/\/[^/]*@/, "://"))) ?? [];
  return origin + escaped(rest);
}

/** Quotes what no URL may hold, and leaves what is quoted already. */
export function escaped(text: string): string {
  return text.replace(/%(?![0-9a-f]{2})|[^\w%\-.~:/?#@!$&'()*+,;=]+/gi, encodeURIComponent);
}

/** A repository as SPDX and purls write it, such as `git+https://example.org/a.git@REVISION`. */
export function vcsLocation(scheme: string, address: string, revision: string | undefined): string {
  return `${scheme.replace(/^(git|gomodgit).*/, "git")}+${address}${revision ? `@${revision}` : ""}`;
}
