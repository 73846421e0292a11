import { MalformedUrl } from "@bb-fetch2/errors";
import { decodeurl } from "@bb-fetch2/uri-parser";
import { splitParts } from "./parts";
import { lastSegment, placeholdersOf, rewrite } from "./rewrite";
import { compileRule, rulesForSite } from "./rule";
import type { MirrorRule } from "./rule";

/** A place where a mirror may hold a source. */
export interface MirrorCandidate {
  readonly url: string;
  /** The rule that produced it, last, after those that produced the mirrors it is a mirror of. */
  readonly rules: readonly MirrorRule[];
  /** Set where the URL names one of the source's tarballs, and not a copy of the source itself. */
  readonly tarball?: string;
}

/** What `mirrorCandidates` needs to know about a source besides its URL. */
export interface MirrorOptions {
  /** The file's name on a mirror. Default: the URL's `downloadfilename` or last segment; none if it has `tarballs`. */
  readonly fileName?: string;
  /** For a repository: the names under which a mirror of another scheme holds it, best first. */
  readonly tarballs?: readonly string[];
  /** The URL that rules match, where the source's own stands for another, as `crate://` does for `https://`. */
  readonly remote?: string;
  /** A candidate that fails this test is left out, and so are its own mirrors. */
  readonly allow?: (url: string) => boolean;
  /** More candidates than this is an error. Default 1,000. */
  readonly limit?: number;
}

const DEFAULT_LIMIT = 1000;

/**
 * Lists the places that the rules give for a URL, in the order to try. A mirror's own mirrors follow it, and a chain
 * uses each rule once, so that rules cannot loop.
 *
 * @example
 * const rules = mirrorFromString("https://example.org/.* file:///srv/mirror/");
 * mirrorCandidates("https://example.org/pub/a.tgz", rules)[0].url; // "file:///srv/mirror/a.tgz"
 */
export function mirrorCandidates(
  url: string,
  rules: readonly MirrorRule[],
  options: MirrorOptions = {},
): MirrorCandidate[] {
  if (rules.length === 0) return [];
  const { remote = url, tarballs = [], limit = DEFAULT_LIMIT } = options;
  const sourceName = options.fileName ?? (tarballs.length > 0 ? undefined : defaultFileName(url));
  const placeholders = placeholdersOf(url);
  const seen = new Set([remote]);
  const found: MirrorCandidate[] = [];
  const compiled = rules.map(compileRule);

  function visit(from: MirrorCandidate): void {
    const parts = splitParts(from.url);
    if (!parts) return;
    for (const rule of rulesForSite(compiled, parts)) {
      if (from.rules.includes(rule.rule)) continue;
      for (const tarball of tarballs.length > 0 ? tarballs : [undefined]) {
        const next = rewrite(parts, rule, placeholders, { fileName: from.tarball ?? sourceName, tarball });
        if (!next || seen.has(next.url)) continue;
        seen.add(next.url);
        if (options.allow?.(next.url) === false) continue;
        const name = next.tarball ?? from.tarball;
        const candidate = { url: next.url, rules: [...from.rules, rule.rule], ...(name && { tarball: name }) };
        if (found.push(candidate) > limit) throw tooMany(url, limit);
        visit(candidate);
      }
    }
  }

  visit({ url: remote, rules: [] });
  return found;
}

function defaultFileName(url: string): string {
  const { path, params } = decodeurl(url);
  return lastSegment(params.downloadfilename ?? path);
}

function tooMany(url: string, limit: number): MalformedUrl {
  return new MalformedUrl(`The mirror rules give more than ${limit} places for this URL.`, {
    url,
    code: "LIMIT_EXCEEDED",
    hint: "Narrow the rules that match their own results, or raise the option limits.mirrorCandidates.",
  });
}
