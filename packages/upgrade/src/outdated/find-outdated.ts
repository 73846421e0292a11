import type { DataStore } from "@bb-fetch2/datastore";
import { BBFetchException, redact } from "@bb-fetch2/errors";
import type { FetchOptions, SourceFacts } from "@bb-fetch2/fetcher-core";
import { eachRecipe } from "@bb-fetch2/source-tree";
import type { Recipe, RecipesOptions, Report } from "@bb-fetch2/workflows";
import pLimit from "p-limit";
import type { LimitFunction } from "p-limit";
import { commitUpstream, listReleases, mainSourceOf } from "./upstream";
import { bare, byRelease, releaseIn, seriesPattern } from "./versions";

/** What a browser allows itself. */
const QUESTIONS_PER_HOST = 6;
/** Many recipes wait for one host, such as PyPI's, and must not keep the others from theirs. */
const OPEN_RECIPES = 128;

/** How a recipe stands to its upstream. */
export interface OutdatedRecipe {
  /** `PN`. */
  readonly name: string;
  readonly file: string;
  /** The recipe's version, without a suffix such as `+git`. */
  readonly current: string;
  /**
   * `held` is outdated on purpose. `unknown` is where upstream was asked and names neither this version nor a later one,
   * or where the recipe says that its answer is no good. `no-upstream` is a recipe with local files alone.
   */
  readonly state: "up-to-date" | "outdated" | "held" | "unknown" | "could-not-ask" | "no-upstream";
  readonly newest?: string;
  /** The newest with the same first number, and with the same first two. Each is `current` where none is newer. */
  readonly newestOfMajor?: string;
  readonly newestOfMinor?: string;
  /** The commit of the newest tag, or under `UPSTREAM_CHECK_COMMITS` the tip of the branch. */
  readonly revision?: string;
  /** The source that was asked about. */
  readonly url?: string;
  /** Why the state is `held`, `unknown` or `could-not-ask`. */
  readonly reason?: string;
  readonly error?: BBFetchException;
}

/** Each recipe file is listed once, whichever of its variants were given. */
export interface OutdatedReport extends Omit<Report<never>, "sources"> {
  readonly recipes: readonly OutdatedRecipe[];
}

type Verdict = Omit<OutdatedRecipe, "name" | "file" | "current" | "url">;

export async function findOutdated(recipes: readonly Recipe[], options: RecipesOptions): Promise<OutdatedReport> {
  const hosts = new Map<string, LimitFunction>();
  const turnAt = (host: string): LimitFunction => {
    if (!hosts.has(host)) hosts.set(host, pLimit(options.connectionsPerHost ?? QUESTIONS_PER_HOST));
    return hosts.get(host) as LimitFunction;
  };
  const verdicts = new Map<string, Promise<Verdict>>();
  const open = { ...options, concurrency: options.concurrency ?? OPEN_RECIPES };

  const { results, ...failures } = await eachRecipe(recipes, open, async (d, turn): Promise<OutdatedRecipe> => {
    const name = d.getVar("PN") ?? turn.recipe.name;
    const known = { name, file: d.getVar("FILE") ?? "", current: releaseIn(d) };
    const source = await mainSourceOf(d, turn.options);
    if (!source) return { ...known, state: "no-upstream" };
    // The variants of a recipe, and recipes that share an include file, ask the same question.
    const key = JSON.stringify([source.given, source.revision, known.current, VARIABLES.map((each) => d.getVar(each))]);
    if (!verdicts.has(key)) verdicts.set(key, turnAt(hostAsked(d, source))(judge, d, source, turn.options));
    return { ...known, url: redact(source.given), ...(await (verdicts.get(key) as Promise<Verdict>)) };
  });
  const byFile = new Map<string, OutdatedRecipe>();
  for (const result of results) {
    const key = `${result.file || result.name} ${result.current}`;
    // A variant's name holds that of its base recipe, so the shortest stands best for the file.
    if (result.name.length < (byFile.get(key)?.name.length ?? Infinity)) byFile.set(key, result);
  }
  return { recipes: [...byFile.values()], ...failures };
}

const VARIABLES = [
  ...["URI", "REGEX", "GITTAGREGEX", "COMMITS", "UNRELIABLE"].map((name) => `UPSTREAM_CHECK_${name}`),
  ...["UPSTREAM_VERSION_UNKNOWN", "RECIPE_NO_UPDATE_REASON", "RECIPE_UPSTREAM_VERSION"],
];

function hostAsked(d: DataStore, { kind, url }: SourceFacts): string {
  const page = kind === "file" ? d.getVar("UPSTREAM_CHECK_URI") : undefined;
  return /^\w+:\/\/(?:[^/]*@)?([^/;]*)/.exec(page ?? "")?.[1] ?? url.host;
}

export async function judge(d: DataStore, source: SourceFacts, options: FetchOptions): Promise<Verdict> {
  if (d.getVar("UPSTREAM_CHECK_UNRELIABLE") === "1")
    return { state: "unknown", reason: saysSo("UPSTREAM_CHECK_UNRELIABLE") };
  try {
    const verdict = followsCommits(d, source)
      ? await byCommits(d, source, options)
      : await byVersions(d, source, options);
    if (d.getVar("UPSTREAM_VERSION_UNKNOWN"))
      return { ...verdict, state: "unknown", reason: saysSo("UPSTREAM_VERSION_UNKNOWN") };
    const reason = d.getVar("RECIPE_NO_UPDATE_REASON");
    return reason && verdict.state === "outdated" ? { ...verdict, state: "held", reason: redact(reason) } : verdict;
  } catch (error) {
    if (!(error instanceof BBFetchException) || error.code === "UNSUPPORTED_RECIPE") throw error;
    return { state: "could-not-ask", reason: error.reason, error };
  }
}

export function followsCommits(d: DataStore, source: SourceFacts): boolean {
  return d.getVar("UPSTREAM_CHECK_COMMITS") === "1" && source.revision !== undefined;
}

function saysSo(variable: string): string {
  return `The recipe sets ${variable}.`;
}

async function byCommits(d: DataStore, source: SourceFacts, options: FetchOptions): Promise<Verdict> {
  const revision = await commitUpstream(d, source, options);
  return { state: source.floating || revision === source.revision ? "up-to-date" : "outdated", revision };
}

async function byVersions(d: DataStore, source: SourceFacts, options: FetchOptions): Promise<Verdict> {
  const current = releaseIn(d);
  const byHand = d.getVar("RECIPE_UPSTREAM_VERSION");
  const { newest: found, seen } = byHand
    ? { newest: { version: byHand }, seen: [byHand] }
    : await listReleases(d, source, options);
  if (!found) {
    const variable =
      source.kind === "file" ? "UPSTREAM_CHECK_URI and UPSTREAM_CHECK_REGEX" : "UPSTREAM_CHECK_GITTAGREGEX";
    return { state: "unknown", reason: `Upstream names no release that is recognised. Check ${variable}.` };
  }
  const { version, ...pin } = found;
  const newest = bare(version);
  const order = byRelease(newest, current);
  if (order < 0) return { state: "unknown", newest, reason: `The newest release that upstream names is ${newest}.` };

  async function newestOf(parts: number): Promise<string> {
    const pattern = seriesPattern(current, parts);
    if (order === 0 || pattern === undefined) return current;
    let versions = seen.filter((each) => new RegExp(pattern).test(each));
    // With a folder for each series, the first answer has shown only the newest series.
    if (versions.length === 0 && !byHand && source.kind === "file")
      versions = [...(await listReleases(d, source, options, pattern)).seen];
    return versions.reduce((best, each) => (byRelease(each, best) > 0 ? bare(each) : best), current);
  }
  const series = { newestOfMajor: await newestOf(1), newestOfMinor: await newestOf(2) };
  return { state: order > 0 ? "outdated" : "up-to-date", newest, ...series, ...pin };
}
