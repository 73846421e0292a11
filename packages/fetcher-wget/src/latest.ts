import { DomUtils, parseDocument } from "htmlparser2";
import { BBFetchException, ParameterError } from "@bb-fetch2/errors";
import type { Context, SourceUrl, UpstreamVersion } from "@bb-fetch2/fetcher-core";
import { escapePythonRegex, PythonRegex } from "@bb-fetch2/python-regex";
import { compareVersions } from "@bb-fetch2/releases";
import { encodeurl, unquote } from "@bb-fetch2/uri-parser";

const VERSION = String.raw`[A-Z]*\d(?:[\dA-Za-z]|[._-]+(?=[A-Z]*\d))*?`;
const ENDING = String.raw`(?:-source|_all_)?[.-](?:(?:orig|src|stable|svnr\d+)\.)?(?:tar\.\w+|tgz|zip|xz|bz2|rpm)`;
/** The shortest name that a separator ends, or else one that runs into its version, as in `unzip552.tar.gz`. */
const RELEASE_NAMES = [String.raw`^(.+?[-_]v?)`, String.raw`^(|.*?[a-zA-Z]\.?)`].map(
  (name) => new RegExp(`${name}${VERSION}${ENDING}$`),
);
const RELEASE_FOLDER = /^(\D*)(\d+(?:[._-]\d+)*)$/;
const PRERELEASE_FOLDER = /^\D*(\d+(?:[._-]\d+)*)[._-]?(?:alpha|beta|pre|rc)/;
/** BitBake orders these words as if they were numbers. */
const STAGES: Readonly<Record<string, string>> = { alpha: ".10.", beta: ".100.", rc: ".1000." };

/** The newest release that the listing beside a file, or the page in `UPSTREAM_CHECK_URI`, links to. */
export async function latestInListings(
  url: SourceUrl,
  context: Context,
  accept: (version: string) => boolean,
): Promise<UpstreamVersion | undefined> {
  for await (const releases of releasesInListings(url, context)) {
    const newest = releases.filter(({ version }) => accept(version)).at(-1);
    if (newest) return newest;
  }
  return undefined;
}

/**
 * All the releases on each page, oldest first. Where each series has a folder, the pages go from the newest series down
 * to the file's own. It throws if upstream cannot be asked, and gives no page if it is not known what to look for.
 */
async function* releasesInListings(url: SourceUrl, context: Context): AsyncGenerator<UpstreamVersion[]> {
  const { d } = context;
  const parts = url.path.split("/");
  const fileName = parts.at(-1) ?? "";
  // A lookaside cache has paths of the form NAME/FILE/HASH/FILE.
  const folders = parts.slice(0, fileName ? parts.indexOf(fileName) : -1);
  const pattern = patternFor(url.params.downloadfilename ?? fileName, context);
  if (!pattern) {
    // A file with no version in its name is always the newest.
    const version = /\d/.test(fileName) ? undefined : d.getVar("PV")?.replace(/[_-]/g, ".");
    if (version) yield [{ version }];
    return;
  }

  const linksAt = async (page: string): Promise<Link[]> => linksIn(await context.http.text(page, { fetchcmd: true }));
  const listing = (names: string[]): string =>
    encodeurl({ ...url, path: `${names.join("/")}/`, query: undefined, params: {} });
  const page = d.getVar("UPSTREAM_CHECK_URI");
  const level = folders.findLastIndex((folder) => /\d$/.test(folder));
  const [own, recipe] = [folders[level], d.getVar("PN")];
  if (page || own === undefined || (recipe && own.includes(recipe))) {
    yield releasesAmong(await linksAt(page || listing(folders)), pattern, context);
    return;
  }

  // The newest folders may still be empty.
  for (const series of seriesFrom(own, await linksAt(listing(folders.slice(0, level))))) {
    yield releasesAmong(await linksAt(listing(folders.with(level, series))).catch(noneIfMissing), pattern, context);
  }
}

/** The folders of a series and of the later ones, newest first. */
function seriesFrom(own: string, neighbours: readonly Link[]): string[] {
  const current = RELEASE_FOLDER.exec(own)?.[2] ?? PRERELEASE_FOLDER.exec(own)?.[1] ?? own;
  const names = neighbours
    .map(({ href }) => RELEASE_FOLDER.exec(unquote(href).replace(/\/+$/, "").replace(/^.*\//, "")))
    .flatMap((match) =>
      match?.[2] && byVersion(match[2], current) >= 0 ? [{ name: match[0], version: match[2] }] : [],
    )
    .sort((a, b) => byVersion(b.version, a.version))
    .map(({ name }) => name);
  return [...new Set([...names, own])];
}

function releasesAmong(links: readonly Link[], pattern: PythonRegex, { d }: Context): UpstreamVersion[] {
  const versions = links.flatMap(({ href, html }) => {
    const match = pattern.search(href) ?? pattern.search(unquote(href)) ?? pattern.search(html);
    if (match && !("pver" in (match.groups ?? {}))) {
      const reason = `UPSTREAM_CHECK_REGEX is "${d.getVar("UPSTREAM_CHECK_REGEX")}", which has no group named pver.`;
      throw new ParameterError(reason, {
        hint: String.raw`Mark the version, as in "tool-(?P<pver>\d+(\.\d+)+)\.tar".`,
      });
    }
    return match?.groups?.pver?.replaceAll("_", ".") || [];
  });
  return [...new Set(versions)].sort(byVersion).map((version) => ({ version }));
}

function patternFor(fileName: string, { d }: Context): PythonRegex | undefined {
  const custom = d.getVar("UPSTREAM_CHECK_REGEX");
  if (custom) return new PythonRegex(custom);
  const name = RELEASE_NAMES.map((form) => form.exec(fileName)?.[1]).find((found) => found !== undefined);
  if (name === undefined) return undefined;
  return new PythonRegex(String.raw`(?<![\w+.-])${escapePythonRegex(name)}(?P<pver>${VERSION})${ENDING}`);
}

interface Link {
  readonly href: string;
  /** The whole element, since some pages have the version only in a link's text. */
  readonly html: string;
}

function linksIn(page: string): Link[] {
  return DomUtils.getElementsByTagName("a", parseDocument(page)).flatMap((link) => {
    // Patterns are written against the form in which BitBake's parser prints an element.
    link.attribs = Object.fromEntries(Object.entries(link.attribs).sort(([a], [b]) => (a < b ? -1 : 1)));
    const { href } = link.attribs;
    return href === undefined ? [] : { href, html: DomUtils.getOuterHTML(link, { encodeEntities: "utf8" }) };
  });
}

function byVersion(a: string, b: string): number {
  const key = (version: string): string =>
    version
      .replace(/^v/, "")
      .replace(/[_-]/g, ".")
      .replace(/alpha|beta|rc/g, (stage) => STAGES[stage] ?? stage);
  return compareVersions(key(a), key(b));
}

function noneIfMissing(error: unknown): never[] {
  if (error instanceof BBFetchException && error.code === "NOT_FOUND") return [];
  throw error;
}
