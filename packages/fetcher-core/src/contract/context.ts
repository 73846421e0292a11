import type { DataStore } from "@bb-fetch2/datastore";
import type { ReceiveOptions } from "@bb-fetch2/dl-dir";
import type { Place } from "@bb-fetch2/errors";
import type { PackOptions, RunOptions, RunResult } from "@bb-fetch2/host-tools";
import type { HttpClient, HttpDownloadClient } from "@bb-fetch2/http-client";
import type { Settings } from "./settings";
import type { Source, SourceUrl } from "./source";

/** What the core lends to each function of a fetcher. It is good until that function settles. */
export interface Context {
  readonly d: DataStore;
  /** `DL_DIR`, absolute. */
  readonly dlDir: string;
  /** The process's environment, under the datastore's `PATH`, `HOME`, proxy, certificate and credential variables. */
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly settings: Settings;
  /** Stop when it aborts. `run`, `receive`, `pack` and `extract` already do. */
  readonly signal: AbortSignal;
  /** Requests with the user's proxies, certificates, logins, timeout and network policy. */
  readonly http: HttpClient;
  /** Sends a warning event, once for each `Fetch`. */
  warn(code: string, message: string): void;
  /** The words of `FETCHCMD_<name>`, or `fallback` where it is unset. */
  command(name: string, fallback: readonly string[]): string[];
  /** Runs a host tool, with no shell. A missing tool or a failure is a `FetchError` that says so. */
  run(command: readonly string[], options?: RunOptions): Promise<RunResult>;
  /**
   * Throws unless the offline policy and `BB_ALLOWED_NETWORKS` allow this URL. The core has asked for the source's own;
   * ask for any other that you contact, such as a redirect's.
   */
  checkNetwork(url: string): void;
  /** Makes an empty folder that is removed afterwards. In `download` and `repository` it is under `DL_DIR`. */
  scratch(): Promise<string>;
  /** Extracts an archive into a folder. During `unpack`, that must be under the unpack root or in a scratch folder. */
  extract(file: string, folder: string, options?: ExtractOptions): Promise<void>;
  /** Holds a BitBake lock on `lockfile` during `work`, for a checkout that sources share. The source's own is held. */
  withLock<Result>(lockfile: string, work: () => Promise<Result>): Promise<Result>;
  /** One value for all the sources of a call, such as a pool of connections. */
  shared<Value>(key: string, create: () => Value, close?: (value: Value) => void): Value;
}

/** How `context.extract` reads an archive. */
export interface ExtractOptions {
  /** The file name that decides the format. Default: the file's own. */
  readonly name?: string;
  /** How many leading folders to drop from each entry of a tar. */
  readonly striplevel?: number;
}

/** What `context.revision` needs to turn a recipe's wish into a revision. */
export interface RevisionRequest {
  /** The name in `SRCREV_<name>`. Default: the `name` parameter, else `default`. */
  readonly name?: string;
  /** Asks the server. `ref` is what the recipe wrote, or `undefined` for `${AUTOREV}`. */
  readonly latest: (ref: string | undefined) => Promise<string>;
  /** Whether a written revision needs no server to be understood. Default: all do but `${AUTOREV}`. */
  readonly isFixed?: (revision: string) => boolean;
  /** What counts where the recipe gives no revision, such as `AUTOINC` for the latest. Default: that is an error. */
  readonly fallback?: string;
  /** Newer revisions sort after older ones, as svn's do, so a version needs no `AUTOINC+` before them. */
  readonly ordered?: boolean;
  /** Whether `latest` does. Default: whether the URL has a host and no `protocol=file`. */
  readonly usesNetwork?: boolean;
}

/** The context of `describe`. */
export interface DescribeContext extends Context {
  /**
   * The revision that `rev=`, `SRCREV_<name>`, `SRCREV` or `tag=` gives. A floating one is asked for once in each
   * `Fetch`, under the network policy. A mirror gets the revision of the source that it stands for.
   */
  revision(url: SourceUrl, request: RevisionRequest): Promise<string>;
}

/** The context of a `repository` function. */
export interface RepositoryContext extends Context {
  /** Packs a folder as `DL_DIR/<name>`, whole or not at all, and stamps it. */
  packMirrorTarball(name: string, folder: string, options?: PackOptions): Promise<void>;
}

/**
 * The context of `download`. Deliver a file or a snapshot in one of four ways: `http.download` a URL, `receive` a
 * stream, have a tool write to `targetFile()`, or `pack` a checkout. The core then verifies, renames and stamps it.
 */
export interface DownloadContext extends RepositoryContext {
  readonly place: Place;
  readonly http: HttpDownloadClient;
  /** What an earlier try at this same place received. To go on from there, pass its size to `receive` as `offset`. */
  readonly partial: { readonly bytes: number; readonly validator: string | undefined } | undefined;
  /** Writes and hashes a stream, and reports its progress. If it is cut or falls silent, `download` is retried. */
  receive(body: AsyncIterable<Uint8Array>, options?: ReceiveOptions): Promise<void>;
  /** A temporary path, with nothing at it yet, for a tool to write the file to. */
  targetFile(): Promise<string>;
  /** Packs a folder as the snapshot. */
  pack(folder: string, options?: PackOptions): Promise<void>;
  /** Reports the progress of a transfer that does not go through `receive`. */
  progress(bytes: number, total?: number): void;
}

/** The context of `unpack`. Its functions refuse to write outside the unpack root. */
export interface UnpackContext extends Context {
  /** The folder to unpack into, absolute. For a dependency, the one that was given to `unpackDependency`. */
  readonly rootdir: string;
  /** True under `unpackUpdate`: keep the work that is in an existing checkout. */
  readonly update: boolean;
  /** True under the command without `--force`: discard no work in a checkout that an unpack did not make. */
  readonly sparesForeignWork?: boolean;
  /** The absolute form of a path under `rootdir`. Throws if it, or a symlink on it, leads outside the unpack root. */
  resolve(...path: string[]): string;
  /**
   * Makes a folder empty, for a checkout that replaces it. It refuses one that holds `DL_DIR`. Under the command it also
   * refuses one with files from before this call, unless you can tell that an earlier unpack made it.
   */
  emptyFolder(folder: string, options?: { readonly madeByUnpack?: boolean }): Promise<void>;
  /** Copies a file or folder to the exact path `to`. */
  copy(from: string, to: string): Promise<void>;
  /** The sources that `dependencies` names, in its order, each of them downloaded. */
  dependencies(): Promise<Source[]>;
  /** Unpacks one of those with its own fetcher, into `rootdir`. */
  unpackDependency(dependency: Source, rootdir: string): Promise<void>;
  /** Tells the unpack tracer that the files under a folder came from a dependency. `unpackDependency` does so itself. */
  attribute(folder: string, dependency: Source): void;
}
