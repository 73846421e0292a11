import { inspect, isDeepStrictEqual } from "node:util";
import { explainRecipes } from "@bb-fetch2/sdk";
import type { DataStore, DownloadResult, Place, SourceTree } from "@bb-fetch2/sdk";
import { makeBuild, TOOL_FOLDERS } from "./build";
import type { Build } from "./build";
import { readTree } from "./read-tree";
import type { Tree } from "./read-tree";
import type { RecipeSandbox } from "./sandbox";

const SHOWN_PATHS = 20;

/** What jest and vitest expect of a matcher. Under another runner, write `assert(pass, message())`. */
export interface MatcherResult {
  readonly pass: boolean;
  readonly message: () => string;
}

/**
 * The types of {@link matchers}, for your runner's own interface.
 *
 * @example
 * declare module "expect" {
 *   interface Matchers<R> extends FetchMatchers<R> {}
 * }
 */
export interface FetchMatchers<Result> {
  toHaveFetched(url: string | RegExp, options?: { readonly place?: Place }): Result;
  toHaveFetchedOnly(urls: readonly string[]): Result;
  toBePinned(): Promise<Result>;
  toHaveUnpacked(files: Tree): Result;
}

/** The types of the matchers for a patched source tree. Extend your runner's interface with these too. */
export interface SourceTreeMatchers<Result> {
  toPatchCleanly(): Promise<Result>;
  toMatchLicenseFiles(): Promise<Result>;
}

/** A build or sandbox, or what `download()` resolved to. */
type Fetched = Build | readonly DownloadResult[];

/**
 * Matchers for what was fetched and unpacked. A URL matches with or without its parameters.
 *
 * @example
 * expect.extend(matchers);
 * expect(sandbox).toHaveFetched("https://example.org/hello-2.1.tar.gz", { place: "premirror" });
 */
export const matchers = {
  /** A source was fetched, and with `place`, was served from there. */
  toHaveFetched(received: Fetched, url: string | RegExp, { place }: { readonly place?: Place } = {}): MatcherResult {
    const fetched = fetchedBy(received);
    const pass = fetched.some((source) => isUrl(source.url, url) && (place ?? source.place) === source.place);
    const lines = fetched.map((source) => `  ${source.url} (from ${source.place})`);
    const wish = `${String(url)} ${pass ? "not " : ""}to be fetched${place ? ` from ${place}` : ""}`;
    return {
      pass,
      message: () => [`Expected ${wish}. Fetched:`, ...(lines.length > 0 ? lines : ["  nothing"])].join("\n"),
    };
  },

  /** These sources were fetched and no others, in any order. */
  toHaveFetchedOnly(received: Fetched, urls: readonly string[]): MatcherResult {
    const fetched = [...new Set(fetchedBy(received).map(({ url }) => url))];
    return verdict("exactly these sources to be fetched", [
      ...urls.filter((url) => !fetched.some((found) => isUrl(found, url))).map((url) => `- ${url} (not fetched)`),
      ...fetched.filter((found) => !urls.some((url) => isUrl(found, url))).map((url) => `+ ${url} (not expected)`),
    ]);
  },

  /** Every source of a recipe has a checksum or a fixed revision, or is a local file that exists. Await it. */
  async toBePinned(recipe: DataStore): Promise<MatcherResult> {
    const { sources, failed, unreadable } = await explainRecipes([{ name: "recipe", load: () => makeBuild(recipe).d }]);
    const [failure] = [...unreadable, ...failed];
    if (failure) throw failure.error;
    const open = sources.filter(({ pinned }) => !pinned);
    const why = ({ url, revision, placeholder }: (typeof open)[number]): string => {
      if (placeholder) return `"${placeholder}" is only a placeholder`;
      if (url.startsWith("file:")) return "the file is missing";
      return revision ? `the revision ${revision} floats` : "no checksum";
    };
    return verdict(
      "every source to be pinned",
      open.map((source) => `  ${source.url}: ${why(source)}`),
    );
  },

  /** The unpack root of a build, or a folder, has these files with this content. It may have others. */
  toHaveUnpacked(received: Build | string, files: Tree): MatcherResult {
    const tree = readTree(typeof received === "string" ? received : received.rootdir, { ignore: TOOL_FOLDERS });
    const paths = Object.keys(tree);
    const differences = Object.entries(files).flatMap(([path, expected]) => {
      if (!paths.includes(path)) return [`- ${path} (missing)`];
      if (isDeepStrictEqual(plain(tree[path]), plain(expected))) return [];
      return [`  ${path}:`, `  - ${inspect(expected)}`, `  + ${inspect(tree[path])}`];
    });
    const listing = `Unpacked: ${paths.slice(0, SHOWN_PATHS).join(", ") || "nothing"}${paths.length > SHOWN_PATHS ? ", …" : ""}`;
    return verdict("these files to be unpacked", differences.length > 0 ? [...differences, listing] : []);
  },

  /** Each patch of a sandbox's recipe, or of a tree, applies without fuzz. Await it for a sandbox. */
  toPatchCleanly(received: RecipeSandbox | SourceTree): MatcherResult | Promise<MatcherResult> {
    return onTree(received, ({ patches }) => verdict("every patch to apply cleanly", problemsOf(patches)));
  },

  /** There is a `LIC_FILES_CHKSUM`, and the patched source matches it. Await it for a sandbox. */
  toMatchLicenseFiles(received: RecipeSandbox | SourceTree): MatcherResult | Promise<MatcherResult> {
    return onTree(received, ({ licenseFiles }) =>
      verdict(
        "every licence file to match",
        licenseFiles.length > 0 ? problemsOf(licenseFiles) : ["  The recipe names none."],
      ),
    );
  },
};

function onTree(
  received: RecipeSandbox | SourceTree,
  judge: (tree: SourceTree) => MatcherResult,
): MatcherResult | Promise<MatcherResult> {
  return "patched" in received ? received.patched().then(judge) : judge(received);
}

function problemsOf(items: readonly { url: string; status: string; message?: string }[]): string[] {
  return items.flatMap(({ url, status, message }) => (message ? [`  ${url}: ${status}. ${message}`] : []));
}

function fetchedBy(received: Fetched): { url: string; place: Place }[] {
  if ("events" in received) return received.events.flatMap((event) => (event.type === "done" ? [event] : []));
  return received.flatMap((result) => [result, ...fetchedBy(result.dependencies ?? [])]);
}

function isUrl(found: string, wanted: string | RegExp): boolean {
  return typeof wanted === "string" ? found === wanted || found.startsWith(`${wanted};`) : found.search(wanted) >= 0;
}

/** Objects from a test's realm and from ours have different prototypes. */
function plain(value: unknown): unknown {
  return typeof value === "object" ? { ...value } : value;
}

function verdict(wish: string, differences: readonly string[]): MatcherResult {
  const pass = differences.length === 0;
  return { pass, message: () => (pass ? `Did not expect ${wish}.` : [`Expected ${wish}:`, ...differences].join("\n")) };
}
