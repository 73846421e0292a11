import { Readable } from "node:stream";
import type { GitDetails } from "@bb-fetch2/fetcher-git";
import { FetchError } from "@bb-fetch2/sdk";
import type { DescribeContext, Description, Fetcher, Source, SourceUrl } from "@bb-fetch2/sdk";
import type { GitRepo } from "./git-repo";
import { tempDir } from "./temp-dir";

/** What answers a URL: a file's content, the tarball of a checkout such as svn's, or a git repository. */
export type Fixture = string | Uint8Array | GitRepo;

/** Gives the fixture for a URL, or `undefined` for none. It gets the URL without its parameters, and then those. */
export type FixtureFunction = (
  url: string,
  params: Readonly<Record<string, string>>,
) => Fixture | undefined | Promise<Fixture | undefined>;

/** The fixtures of a sandbox, and the fetchers that serve them in place of the network. */
export class Fixtures {
  readonly asked: string[] = [];
  readonly #answer: FixtureFunction;
  /** A function is asked once for each URL, so that it may make a new repository each time. */
  readonly #answers = new Map<string, Promise<Fixture | undefined>>();

  constructor(
    fixtures: Readonly<Record<string, Fixture | FixtureFunction>> | FixtureFunction,
    private readonly ignorePins: boolean,
  ) {
    const listed = typeof fixtures === "function" ? {} : fixtures;
    const byAddress = new Map(Object.entries(listed).map(([url, fixture]) => [addressOf(url), fixture]));
    this.#answer = (url, params) => {
      const fixture = typeof fixtures === "function" ? fixtures : byAddress.get(addressOf(url));
      return typeof fixture === "function" ? fixture(url, params) : fixture;
    };
  }

  /** The real fetcher still describes and unpacks. Only what would leave the machine is replaced. */
  standInFor(real: Fetcher): Fetcher {
    return {
      ...real,
      describe: (url, context) => this.#describe(real, url, context),
      download: async (source, context) => {
        if (isLocal(source.url)) return real.download(source, context);
        const fixture = await this.#find(source);
        if (isRepo(fixture) !== (real.repository !== undefined)) throw wrongKind(source);
        if (!isRepo(fixture)) return context.receive(Readable.from([Buffer.from(fixture)]));
        const path = this.ignorePins ? withWantedRefs(fixture, source.details as GitDetails) : fixture.path;
        return real.download(servedFrom(path, source), context);
      },
      checkstatus: async (source, context) =>
        isLocal(source.url) ? real.checkstatus?.(source, context) : void (await this.#find(source)),
      latestVersion: async (source, context, accept) => {
        if (isLocal(source.url)) return real.latestVersion?.(source, context, accept);
        const fixture = real.repository && (await this.#find(source));
        if (!isRepo(fixture)) throw noFixture(`the releases of ${source.url.text}`);
        return real.latestVersion?.(servedFrom(fixture.path, source), context, accept);
      },
    };
  }

  async #describe(real: Fetcher, url: SourceUrl, context: DescribeContext): Promise<Description> {
    if (isLocal(url)) return real.describe(url, context);
    const revision: DescribeContext["revision"] = async (of, request) => {
      const repo = await this.#lookUp(url.text, url);
      const { name = "", branch: branches, tag } = url.params;
      const branch = branches?.split(",")[Math.max(name.split(",").indexOf(request.name ?? ""), 0)];
      const tip = (ref = branch ?? "HEAD"): Promise<string> => {
        if (!isRepo(repo)) throw noFixture(`the newest revision of ${url.text}`);
        const refs = this.ignorePins ? [ref, branch ?? "HEAD", "HEAD"] : [ref];
        const commit = refs.reduce<string | undefined>((found, next) => found ?? commitOf(repo, next), undefined);
        if (commit) return Promise.resolve(commit);
        throw new FetchError(`The fixture has no branch or tag "${ref}".`, {
          code: "REVISION_NOT_FOUND",
          hint: "Add it to the repository, or set ignorePins.",
        });
      };
      const written = await context.revision(of, { ...request, latest: tip });
      return this.ignorePins && isRepo(repo) ? tip(tag) : written;
    };
    const description = await real.describe(
      url,
      Object.assign(Object.create(context) as DescribeContext, { revision }),
    );
    return this.ignorePins && description.kind === "file" ? { ...description, checksum: "optional" } : description;
  }

  async #find({ url, remote }: Source): Promise<Fixture> {
    this.asked.push(remote.split(";")[0] ?? "");
    const fixture = (await this.#lookUp(url.text, url)) ?? (await this.#lookUp(remote, url));
    if (fixture === undefined) throw noFixture(remote.split(";")[0] ?? "");
    return fixture;
  }

  #lookUp(text: string, { params }: SourceUrl): Promise<Fixture | undefined> {
    const answer = this.#answers.get(text) ?? Promise.resolve(this.#answer(text.replace(/;.*/, ""), params));
    this.#answers.set(text, answer);
    return answer;
  }
}

function commitOf(repo: GitRepo, ref: string): string | undefined {
  return repo.git("rev-list", "--ignore-missing", "--max-count=1", "--end-of-options", ref, "--") || undefined;
}

/** A copy of the repository in which the URL's branches and tag lead to its revisions. The fixture stays as it is. */
function withWantedRefs(repo: GitRepo, { heads, tag }: GitDetails): string {
  const copy = tempDir();
  const git = (...args: string[]): string => repo.git(`--git-dir=${copy}`, ...args);
  repo.git("clone", "--quiet", "--mirror", repo.path, copy);
  const point = (ref: string, commit: string): void => {
    // A repository cannot have both `main` and `main/next`.
    const all = git("for-each-ref", "--format=%(refname)").split("\n");
    for (const other of all.filter((name) => ref.startsWith(`${name}/`) || name.startsWith(`${ref}/`))) {
      git("update-ref", "-d", other);
    }
    git("update-ref", ref, commit);
  };
  for (const { branch, revision } of heads) {
    const ref = `refs/heads/${branch}`;
    if (branch && git("for-each-ref", "--format=%(refname)", `--contains=${revision}`, ref) !== ref)
      point(ref, revision);
  }
  if (tag && !commitOf(repo, tag)) point(tag, heads[0].revision);
  return copy;
}

function servedFrom(path: string, source: Source): Source {
  const remote = { protocol: "file", address: path, user: "", password: "" };
  return { ...source, details: { ...(source.details as GitDetails), remote } };
}

/** A URL without its parameters. One repository serves as `git://` and as `gitsm://`. */
function addressOf(url: string): string {
  return url.replace(/;.*/, "").replace(/^git\w+:/, "git:");
}

/** Only these are sure to stay on this machine. */
function isLocal({ scheme, host }: SourceUrl): boolean {
  return host === "" && ["git", "npmsw"].includes(scheme);
}

function isRepo(fixture: Fixture | undefined): fixture is GitRepo {
  return typeof fixture === "object" && "git" in fixture;
}

function noFixture(what: string): FetchError {
  return new FetchError(`The sandbox has no fixture for ${what}.`, {
    code: "NO_FIXTURE",
    hint: "Add the URL, without its parameters, to the sandbox's fixtures.",
  });
}

function wrongKind({ url }: Source): FetchError {
  return new FetchError(`The fixture for this ${url.scheme}:// URL is of the wrong kind.`, {
    code: "NO_FIXTURE",
    hint: "Give a git URL a repository from makeGitRepo, and any other the content of its file or tarball.",
  });
}
