import { Readable } from "node:stream";
import type { GitDetails } from "@bb-fetch2/fetcher-git";
import { FetchError } from "@bb-fetch2/sdk";
import type { DescribeContext, Description, Fetcher, Source, SourceUrl } from "@bb-fetch2/sdk";
import type { GitRepo } from "./git-repo";

/** What answers a URL: a file's content, the tarball of a checkout such as svn's, or a git repository. */
export type Fixture = string | Uint8Array | GitRepo;

/** The fixtures of a sandbox, and the fetchers that serve them in place of the network. */
export class Fixtures {
  readonly asked: string[] = [];
  readonly #byAddress: Map<string, Fixture>;

  constructor(
    fixtures: Readonly<Record<string, Fixture>>,
    private readonly ignorePins: boolean,
  ) {
    this.#byAddress = new Map(Object.entries(fixtures).map(([url, fixture]) => [addressOf(url), fixture]));
  }

  /** The real fetcher still describes and unpacks. Only what would leave the machine is replaced. */
  standInFor(real: Fetcher): Fetcher {
    return {
      ...real,
      describe: (url, context) => this.#describe(real, url, context),
      download: async (source, context) => {
        if (isLocal(source.url)) return real.download(source, context);
        const fixture = this.#find(source);
        if (isRepo(fixture) !== (real.repository !== undefined)) throw wrongKind(source);
        if (!isRepo(fixture)) return context.receive(Readable.from([Buffer.from(fixture)]));
        const remote = { protocol: "file", address: fixture.path, user: "", password: "" };
        return real.download({ ...source, details: { ...(source.details as GitDetails), remote } }, context);
      },
      checkstatus: async (source, context) =>
        isLocal(source.url) ? real.checkstatus?.(source, context) : void this.#find(source),
      latestVersion: ({ url }) => Promise.reject(noFixture(`the releases of ${url.text}`)),
    };
  }

  async #describe(real: Fetcher, url: SourceUrl, context: DescribeContext): Promise<Description> {
    if (isLocal(url)) return real.describe(url, context);
    const fixture = this.#byAddress.get(addressOf(url.text));
    const repo = fixture !== undefined && isRepo(fixture) ? fixture : undefined;
    const tip = (ref = url.params.branch ?? "HEAD"): Promise<string> => {
      if (!repo) throw noFixture(`the newest revision of ${url.text}`);
      return Promise.resolve(repo.git("rev-parse", "--verify", `${ref}^{commit}`));
    };
    const revision: DescribeContext["revision"] = async (of, request) => {
      const written = await context.revision(of, { ...request, latest: tip });
      return this.ignorePins && repo ? tip(url.params.tag ?? url.params.branch) : written;
    };
    const description = await real.describe(
      url,
      Object.assign(Object.create(context) as DescribeContext, { revision }),
    );
    return this.ignorePins && description.kind === "file" ? { ...description, checksum: "optional" } : description;
  }

  #find({ url, remote }: Source): Fixture {
    this.asked.push(remote.split(";")[0] ?? "");
    const fixture = this.#byAddress.get(addressOf(url.text)) ?? this.#byAddress.get(addressOf(remote));
    if (fixture === undefined) throw noFixture(remote.split(";")[0] ?? "");
    return fixture;
  }
}

/** A URL without its parameters. One repository serves as `git://` and as `gitsm://`. */
function addressOf(url: string): string {
  return url.replace(/;.*/, "").replace(/^git\w+:/, "git:");
}

/** Only these are sure to stay on this machine. */
function isLocal({ scheme, host }: SourceUrl): boolean {
  return host === "" && ["git", "npmsw"].includes(scheme);
}

function isRepo(fixture: Fixture): fixture is GitRepo {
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
