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
/** BitBake orders these words as if they were numbers. */
const STAGES: Readonly<Record<string, string>> = { alpha: ".10.", beta: ".100.", rc: ".1000." };

/** The newest release that the listing beside a file, or the page in `UPSTREAM_CHECK_URI`, links to. */
export async function latestInListings(
  url: SourceUrl,
  context: Context,
  accept: (version: string) => boolean,
): Promise<UpstreamVersion | undefined> {
  const { d } = context;
  const folders = url.path.split("/");
  const fileName = folders.pop() ?? "";
  const pattern = patternFor(url.params.downloadfilename ?? fileName, context);
  if (!pattern) {
    // A file with no version in its name is always the newest.
    const version = /\d/.test(fileName) ? undefined : d.getVar("PV")?.replace(/[_-]/g, ".");
    return version ? { version } : undefined;
  }

  const linksAt = async (page: string): Promise<Link[]> => linksIn(await context.http.text(page, { fetchcmd: true }));
  const newestAt = async (page: string): Promise<UpstreamVersion | undefined> => {
    const found = (await linksAt(page)).flatMap(({ href, html }) => {
      const version = (pattern.search(href) ?? pattern.search(html))?.groups?.pver;
      return version ? [version.replaceAll("_", ".")] : [];
    });
    const version = found.filter(accept).sort(byVersion).at(-1);
    return version === undefined ? undefined : { version };
  };
  const listing = (parts: string[]): string =>
    encodeurl({ ...url, path: `${parts.join("/")}/`, query: undefined, params: {} });

  const page = d.getVar("UPSTREAM_CHECK_URI");
  const level = folders.findLastIndex((folder) => /\d$/.test(folder));
  const current = RELEASE_FOLDER.exec(folders[level] ?? "")?.[2];
  const recipe = d.getVar("PN");
  if (page || current === undefined || (recipe && folders[level]?.includes(recipe)))
    return newestAt(page || listing(folders));

  // Releases are kept in one folder for each series, and the newest folders may still be empty.
  const series = (await linksAt(listing(folders.slice(0, level))))
    .map(({ href }) => RELEASE_FOLDER.exec(href.replace(/\/+$/, "").replace(/^.*\//, "")))
    .flatMap((match) =>
      match?.[2] && byVersion(match[2], current) >= 0 ? [{ name: match[0], version: match[2] }] : [],
    )
    .sort((a, b) => byVersion(b.version, a.version));
  for (const { name } of series) {
    const newest = await newestAt(listing(folders.with(level, name))).catch(unlessMissing);
    if (newest) return newest;
  }
  return undefined;
}

function patternFor(fileName: string, { d }: Context): PythonRegex | undefined {
  const custom = d.getVar("UPSTREAM_CHECK_REGEX");
  if (custom?.includes("(?P<pver>")) return new PythonRegex(custom);
  if (custom) {
    throw new ParameterError(`UPSTREAM_CHECK_REGEX is "${custom}", which has no group named pver.`, {
      hint: String.raw`Mark the version, as in "tool-(?P<pver>\d+(\.\d+)+)\.tar".`,
    });
  }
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
  return page
    .split(/(?=<a\s)/i)
    .map((piece) => piece.replace(/(<\/a>)[^]*/i, "$1"))
    .flatMap((html) => {
      const [, ...spellings] = /^<a\s[^>]*?\bhref\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/i.exec(html) ?? [];
      const href = spellings.find(Boolean);
      return href ? [{ href: unquote(href.replaceAll("&amp;", "&")), html }] : [];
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

function unlessMissing(error: unknown): undefined {
  if (error instanceof BBFetchException && error.code === "NOT_FOUND") return undefined;
  throw error;
}
