import { join } from "node:path";
import { ParameterError } from "@bb-fetch2/errors";
import { defineFetcher } from "@bb-fetch2/fetcher-core";
import type { DescribeContext, SourceUrl } from "@bb-fetch2/fetcher-core";
import { gitFetcher } from "@bb-fetch2/fetcher-git";
import type { GitDetails } from "@bb-fetch2/fetcher-git";
import { decodeurl, encodeurl } from "@bb-fetch2/uri-parser";
import { replaceFile } from "../replace-file";
import { moduleOf, VERSION_PARAMETER } from "./module";

/** `gomodgit://MODULE;version=V`: a Go module from its own repository, put into the module cache. */
export const gomodgitFetcher = defineFetcher<GitDetails>({
  ...gitFetcher,
  schemes: ["gomodgit"],
  canUpdate: false,
  parameters: {
    version: VERSION_PARAMETER,
    srcrev: { description: "The commit, in place of SRCREV_<module>@<version>." },
    repo: { description: "The repository as host/path, where that is not the module's path." },
    subdir: { description: "The module's folder in the repository." },
    protocol: { description: "As for git://. Default: https." },
    branch: { description: "A branch that must hold the commit." },
  },

  async describe(url, context) {
    const module = moduleOf(url, context);
    const { srcrev, branch, protocol = "https", version = "" } = url.params;
    const { host, path } = repositoryOf(url);
    const { sha256Of } = await import("../sha256");
    const subdir = join(module.cache, "cache/vcs", await sha256Of([vcsKey(url)]));
    const ref: Record<string, string> = branch ? { branch } : { nobranch: "1" };
    const params = { ...ref, protocol, name: module.id, bareclone: "1", lfs: "0", subdir };
    const description = await gitFetcher.describe(
      { ...url, host, path, params },
      srcrev ? pinnedTo(srcrev, context) : context,
    );
    const remote = encodeurl({ scheme: url.scheme, host, path, params: { ...ref, protocol, version } });
    const named = { type: "golang", name: module.path, version: module.version };
    return { ...description, revision: srcrev, remote, unpacksInto: module.cache, package: named };
  },

  async unpack(source, context) {
    await gitFetcher.unpack?.(source, context);
    await replaceFile(context, `${source.details.destination}.info`, vcsKey(source.url));
    await (await import("./module-zip")).writeModule(source, moduleOf(source.url, context), context);
  },
});

function repositoryOf(url: SourceUrl): { host: string; path: string } {
  if (url.params.repo?.startsWith("-")) throw new ParameterError(`"${url.params.repo}" is not a repository.`);
  return url.params.repo ? decodeurl(`git://${url.params.repo}`) : url;
}

/** The name under which Go's cache knows a repository. */
function vcsKey(url: SourceUrl): string {
  const { host, path } = repositoryOf(url);
  return `git3:${url.params.protocol ?? "https"}://${host}${path.replace(/^\/$/, "")}`;
}

/** The recipe's `SRCREV` belongs to its main source, so it must not be weighed against `srcrev=`. */
function pinnedTo(srcrev: string, context: DescribeContext): DescribeContext {
  const revision: DescribeContext["revision"] = (_url, { isFixed }) => {
    if (isFixed?.(srcrev)) return Promise.resolve(srcrev);
    throw new ParameterError(`srcrev=${srcrev} is not a commit.`, { hint: "Write its whole hash, in lower case." });
  };
  return Object.assign(Object.create(context) as DescribeContext, { revision });
}
