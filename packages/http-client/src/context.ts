import type { HeaderMap } from "./types";

export type Environment = Readonly<Record<string, string | undefined>>;

type HeadersByUrl = (url: URL) => HeaderMap | undefined | Promise<HeaderMap | undefined>;

/** What the client needs from the program around it. A fetcher's context has all of it. */
export interface ClientContext {
  /** BitBake's variables. */
  readonly d: { getVar(name: string): string | undefined };
  readonly env: Environment;
  readonly signal: AbortSignal;
  readonly settings: {
    readonly idleTimeoutMs: number;
    readonly headers?: Readonly<Record<string, HeaderMap>> | HeadersByUrl;
    readonly limits: { readonly redirects: number };
  };
  warn(code: string, message: string): void;
  /** Throws unless this URL may be contacted. */
  checkNetwork(url: string): void;
  /** Keeps connections and parsed files between clients. */
  shared<Value>(key: string, create: () => Value, close?: (value: Value) => void): Value;
  /** Throws if a page that a status check meets cannot be the file. Without it, any page counts. */
  checkPage?(body: AsyncIterable<Uint8Array>): Promise<void>;
  /** These two are needed only for `FETCHCMD_wget`. */
  command?(name: string, fallback: readonly string[]): string[];
  run?(
    command: readonly string[],
    options: { env?: Environment; input?: string; secrets?: readonly string[] },
  ): Promise<unknown>;
}

/** Where a download's bytes go. */
export interface DownloadTarget {
  /** What an earlier try has left. */
  readonly partial: { readonly bytes: number; readonly validator: string | undefined } | undefined;
  /** Whether a checksum says what the file must be. */
  readonly hasChecksum: boolean;
  receive(
    body: AsyncIterable<Uint8Array>,
    about: { offset: number; total?: number; validator?: string; modified?: Date },
  ): Promise<void>;
  /** Whether there is a checksum, and what `receive` got has it. */
  matchesChecksum(): Promise<boolean>;
  /** A path for `FETCHCMD_wget` to write to. */
  targetFile(): Promise<string>;
}
