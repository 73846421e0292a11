import type { DataStore } from "@bb-fetch2/datastore";
import { BBFetchException, redact } from "@bb-fetch2/errors";
import { Fetch } from "@bb-fetch2/fetcher-core";
import type { SourceFacts } from "@bb-fetch2/fetcher-core";
import { runGit } from "@bb-fetch2/fetcher-git";
import { escaped, plain, refusal } from "../edit/refusal";
import { originsOf, originsOfWord, replaceLiteral } from "../edit/trace";
import { commitUpstream, listReleases, withoutRevisions, withParameters } from "../outdated/upstream";
import { versionPattern } from "./version";
import type { Reading, Work } from "./work";

const SEPARATORS = [".", "_", "-"];

/** Pins a git source to the release's commit, and moves `branch=` to a branch that has it. */
export async function moveRevision(work: Work, now: Reading, source: SourceFacts, old: SourceFacts): Promise<void> {
  const { d } = now;
  const isMain = source === now.sources[0];
  const url = redact(source.given);
  if (source.url.params.name?.includes(",")) throw refusal(`${url} has several names in one URL.`);
  const commit =
    work.from === work.to
      ? await commitUpstream(d, source, work.options)
      : await commitOfRelease(work, d, source, old, isMain);
  if (commit === undefined)
    return void work.notes.push(`${url} stays at ${source.revision}, since no tag ties it to the version.`);
  plain("checksum", commit);
  if (work.old.d.getVar("PV")?.includes("+git") && (await isBehind(work, old, commit))) {
    work.concerns.push({
      kind: "pin",
      subject: url,
      message: `The old commit comes after the tag of ${work.to}, so this goes back.`,
    });
  }

  if (commit !== source.revision) {
    const variable = [`SRCREV_${source.url.params.name ?? "default"}`, "SRCREV"].find(
      (name) => d.getVar(name)?.trim() === source.revision,
    );
    const origins = variable ? originsOf(d, variable) : originsOfWord(d, "SRC_URI", source.given);
    replaceLiteral(
      work.draft,
      origins,
      new RegExp(escaped(source.revision ?? "")),
      commit,
      variable ?? `The revision of ${url}`,
    );
  }
  if (commit !== old.revision) work.pins.push({ url, name: "revision", from: old.revision ?? "", to: commit });
  if (source.url.params.nobranch !== "1" && source.url.params.usehead !== "1") await moveBranch(work, source, commit);
}

/** `undefined` for a further source that has its own releases. */
async function commitOfRelease(
  work: Work,
  d: DataStore,
  source: SourceFacts,
  old: SourceFacts,
  isMain: boolean,
): Promise<string | undefined> {
  const { from, to, options } = work;
  const commitOf = (tag: string): Promise<string> =>
    commitUpstream(d, source, options, `refs/tags/${plain("ref", tag)}`);
  const { tag } = source.url.params;
  if (tag !== undefined && tag !== old.url.params.tag) return commitOf(tag);
  if (tag !== undefined && isMain) throw refusal(`tag=${tag} does not follow the version.`);

  // The new tag is most surely the one that is named as the old one was.
  const oldTags = await refsOf(work, old, old.revision ?? "", "--points-at", "tags").catch(
    unless("REVISION_NOT_FOUND", []),
  );
  const alike = oldTags.flatMap((name) =>
    SEPARATORS.map((mark) =>
      name.replace(versionPattern(from.replaceAll(".", mark)), () => to.replaceAll(".", mark)),
    ).filter((each) => each !== name),
  );
  const found = await Promise.all(
    [...new Set(alike)].map((name) => commitOf(name).catch(unless("REVISION_NOT_FOUND", undefined))),
  );
  const commits = new Set(found.filter((commit) => commit !== undefined));
  if (commits.size > 1) throw refusal(`The tags ${alike.join(", ")} lead to different commits.`);
  if (commits.size === 1) return [...commits][0];
  if (!isMain) {
    const message = `It is at the tag of ${from}, and has none for ${to}.`;
    if (alike.length > 0) work.concerns.push({ kind: "pin", subject: redact(source.given), message });
    return undefined;
  }
  const { newest } = await listReleases(d, source, options, `^v?${escaped(to)}$`);
  if (newest?.revision) return newest.revision;
  throw new BBFetchException(`The repository has no tag for the version ${to}.`, {
    url: source.given,
    code: "REVISION_NOT_FOUND",
    hint: "Check the version, and the recipe's UPSTREAM_CHECK_GITTAGREGEX.",
  });
}

/** A snapshot may already be past the release that it is to move to. */
async function isBehind(work: Work, old: SourceFacts, commit: string): Promise<boolean> {
  if (commit === old.revision) return false;
  const tags = await refsOf(work, old, commit, "--points-at", "tags");
  const passed = await refsOf(work, old, old.revision ?? "", "--merged", "tags").catch(
    unless("REVISION_NOT_FOUND", []),
  );
  return passed.some((tag) => tags.includes(tag));
}

async function moveBranch(work: Work, source: SourceFacts, commit: string): Promise<void> {
  const url = redact(source.given);
  const { branch = "master" } = source.url.params;
  const having = await refsOf(work, source, commit, "--contains", "heads");
  if (having.includes(branch)) return;
  const [chosen, ...others] = likeliest(having, branch, work.to);
  if (chosen === undefined || others.length > 0 || source.url.params.branch === undefined) {
    const choice =
      having.length > 0
        ? `Set branch= to one of ${having.slice(0, 10).join(", ")}`
        : "No branch has it, so use nobranch=1";
    return void work.concerns.push({
      kind: "branch",
      subject: url,
      message: `${commit} is not on the branch ${branch}. ${choice}.`,
    });
  }
  // The line that gave the revision may be the URL's own, so the recipe is read anew.
  const now = await work.read();
  const given = now.sources.find(
    ({ url: { path, params } }) => path === source.url.path && params.name === source.url.params.name,
  )?.given;
  const literal = new RegExp(String.raw`(?<=^|branch=)${escaped(branch)}(?![^;\s\\])`);
  replaceLiteral(
    work.draft,
    originsOfWord(now.d, "SRC_URI", given ?? ""),
    literal,
    plain("ref", chosen),
    `The branch ${branch}`,
  );
  work.pins.push({ url, name: "branch", from: branch, to: chosen });
}

/** The release's own series comes first, as maintainers choose it, and then the main line. */
function likeliest(branches: readonly string[], old: string, version: string): readonly string[] {
  const numbersOf = (text: string): string => (text.match(/\d+/g) ?? []).map((number) => `${number}.`).join("");
  const shapeOf = (text: string): string => text.replace(/\d+/g, "0");
  const ofSeries = branches.filter((name) => /\d/.test(name) && numbersOf(version).startsWith(numbersOf(name)));
  const mainLines = branches.filter((name) => ["main", "master"].includes(name));
  const shaped = ofSeries.filter((name) => shapeOf(name) === shapeOf(old));
  return (
    [shaped, ...(/\d/.test(old) ? [ofSeries, mainLines] : [mainLines, ofSeries]), branches].find(
      ({ length }) => length > 0,
    ) ?? []
  );
}

/** Brings a commit into the cache, on whichever branch it is, and lists the clone's branches or tags by it. */
async function refsOf(
  work: Work,
  source: SourceFacts,
  commit: string,
  filter: string,
  kind: "heads" | "tags",
): Promise<string[]> {
  const d = withoutRevisions(work.old.d);
  // Only a whole clone knows the branches, and submodules play no part.
  d.setVar("BB_GIT_SHALLOW", "0");
  const url = withParameters(source, { rev: commit, nobranch: "1", lfs: "0", tag: undefined }).replace(
    /^git\w+:/,
    "git:",
  );
  const [clone] = await new Fetch([url], d, work.options).download();
  const { stdout, stderr, exitCode } = await runGit(
    ["for-each-ref", "--format=%(refname:lstrip=2)", filter, commit, `refs/${kind}`],
    {
      cwd: undefined,
      env: { PATH: process.env.PATH, GIT_DIR: clone?.localpath },
      signal: work.options.signal ?? new AbortController().signal,
    },
  );
  if (exitCode !== 0)
    throw new BBFetchException(`git cannot read ${clone?.localpath}: ${stderr}`, { code: "TOOL_FAILED" });
  return stdout.split("\n").filter(Boolean);
}

function unless<Value>(code: string, value: Value): (error: unknown) => Value {
  return (error) => {
    if (error instanceof BBFetchException && error.code === code) return value;
    throw error;
  };
}
