import type { Source } from "@bb-fetch2/fetcher-core";

/** One revision that a URL asks for. */
export interface Head {
  readonly name: string;
  readonly revision: string;
  /** The branch that must hold it. None under `nobranch=1`. */
  readonly branch: string | undefined;
  /** How many commits a shallow clone keeps. 0 is all. */
  readonly depth: number;
}

export interface Shallow {
  /** Tags or branches whose history is left out. */
  readonly excluded: readonly string[];
  readonly extraRefs: readonly string[];
  readonly writeTarball: boolean;
}

/** Where a repository is, in git's terms. */
export interface Remote {
  readonly protocol: string;
  /** Never holds a password. */
  readonly address: string;
  /** For a submodule at `user@host:path`, that spelling. Its path starts in the login's folder, and not at the root. */
  readonly scpAddress?: string;
  readonly user: string;
  readonly password: string;
}

/** What is known of a git source from its URL and the recipe. */
export interface GitDetails {
  readonly remote: Remote;
  /** The first is the one that is checked out. */
  readonly heads: readonly [Head, ...Head[]];
  /** The full name of the ref in `tag=`. */
  readonly tag: string | undefined;
  readonly shallow: Shallow | undefined;
  readonly writeTarball: boolean;
  readonly lfs: boolean;
  readonly annex: boolean;
  readonly bare: boolean;
  readonly checkout: boolean;
  readonly subpath: string | undefined;
  /** Where it is unpacked. */
  readonly destination: string;
}

export type GitSource = Source<GitDetails>;

export function localRemote(path: string): Remote {
  return { protocol: "file", address: path, user: "", password: "" };
}
