import type { Fetcher, FetchOptions } from "@bb-fetch2/sdk";
import type { Build } from "../build";
import type { Tree } from "../read-tree";

/** A running server on 127.0.0.1 with one source on it. */
export interface Upstream {
  /** With its parameters. */
  readonly url: string;
  /** Variables that it needs, such as `SRCREV`. */
  readonly vars?: Readonly<Record<string, string>>;
  /** Some of the files that it unpacks to. */
  readonly files: Tree;
  /** Makes the source unavailable. */
  readonly stop: () => unknown;
}

/** What one check works with. */
export interface Trial extends Upstream {
  readonly fetcher: Fetcher;
  readonly tool: string | undefined;
  /** A new build of the source. */
  readonly build: (vars?: Record<string, string>, options?: FetchOptions) => Build;
  /** Downloads and unpacks, and checks the files. */
  readonly succeeds: (build: Build) => Promise<void>;
}

/** By title. */
export type Checks = Readonly<Record<string, (trial: Trial) => Promise<void>>>;
