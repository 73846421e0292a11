import type { Fetcher } from "@bb-fetch2/fetcher-core";
import { gitannexFetcher, gitFetcher, gitsmFetcher } from "./fetchers";
import { repoFetcher } from "./repo";
import type { invoke } from "./tool/simple-git";

/** The fetchers for `git://`, `gitsm://`, `gitannex://` and `repo://`. */
export const gitFetchers: readonly Fetcher[] = [gitFetcher, gitsmFetcher, gitannexFetcher, repoFetcher];

/** Runs git through simple-git, for the packages that work in a user's own checkouts. */
export const runGit: typeof invoke = async (args, invocation) =>
  (await import("./tool/simple-git")).invoke(args, invocation);

export type { GitDetails } from "./details";
export { gitFetcher } from "./fetchers";
