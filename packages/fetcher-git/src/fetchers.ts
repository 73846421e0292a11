import { defineFetcher } from "@bb-fetch2/fetcher-core";
import type { CacheFunctions, Fetcher, RepositoryFunctions } from "@bb-fetch2/fetcher-core";
import { describeGit } from "./describe";
import type { GitDetails } from "./details";
import { GIT_PARAMETERS } from "./parameters";

// All that runs git is loaded on first use.

const repository: RepositoryFunctions<GitDetails> = {
  findCached: async (source, context) => (await import("./cache/find")).findCached(source, context),
  restore: async (source, tarball, context) => (await import("./cache/restore")).restore(source, tarball, context),
  salvage: async (source, context) => (await import("./cache/find")).salvage(source, context),
  finish: async (source, _downloaded, context) => (await import("./cache/finish")).finish(source, context),
};

const cache: CacheFunctions<GitDetails> = {
  list: async (context) => (await import("./cache-entries")).listEntries(context),
  check: async (entry, context) => (await import("./cache-entries")).checkEntry(entry, context),
  leadsTo: async (entry, paths, context) => (await import("./cache-entries")).submodulePaths(entry, paths, context),
};

/** `git://`: a bare clone in `GITDIR`, unpacked by reference. */
export const gitFetcher: Fetcher<GitDetails> = defineFetcher<GitDetails>({
  schemes: ["git"],
  parameters: GIT_PARAMETERS,
  describe: describeGit,
  repository,
  cache,
  canUpdate: true,
  download: async (source, context) => (await import("./cache/download")).download(source, context),
  unpack: async (source, context) => (await import("./unpack/unpack")).unpack(source, context),
  clean: async (source, context) => (await import("./cache/confirmed")).findingsOf(source, context).clear(),
  checkstatus: async ({ details }, context) => (await import("./remote-refs")).check(details.remote, context),
  latestVersion: async ({ details }, context, accept) =>
    (await import("./remote-refs")).latestTag(details.remote, context, accept),
});

export const gitannexFetcher = defineFetcher<GitDetails>({ ...gitFetcher, schemes: ["gitannex"], canUpdate: false });

export const gitsmFetcher = defineFetcher<GitDetails>({
  ...gitFetcher,
  schemes: ["gitsm"],
  canUpdate: false,
  dependencies: async (source, context) => (await import("./submodules/list")).submoduleUrls(source, context),
  unpack: async (source, context) => (await import("./submodules/unpack")).unpackWithSubmodules(source, context),
});
