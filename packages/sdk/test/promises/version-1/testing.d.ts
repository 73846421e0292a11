// The exports of bb-fetch2/testing at 8bdcb40. Never edit this. A name without "Released_" is today's, or was not exported.
import type {
  Build,
  Fault,
  FetcherCheck,
  FetcherSubject,
  FileSpec,
  Files,
  Fixture,
  GitRepo,
  GitRepoOptions,
  LoggedRequest,
  MatcherResult,
  ProcessOptions,
  ReadTreeOptions,
  RecordedCall,
  RecordingFetcher,
  Route,
  RouteHandler,
  Sandbox,
  SandboxOptions,
  ServerOptions,
  SshServer,
  TarballOptions,
  TestFunction,
  TestProcess,
  TestServer,
  Tree,
  TreeEntry,
  Upstream,
} from "bb-fetch2/testing";
import type { IncomingHttpHeaders, IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import type { DataStore, DownloadResult, Fetch, FetchEvent, FetchOptions, Fetcher, Place } from "bb-fetch2";

export declare function Released_makeTarball(files: Files, { compression }?: TarballOptions): Buffer;
export declare function Released_makeZip(files: Files): Buffer;
export interface Released_TarballOptions {
  readonly compression?: "none" | "gz" | "bz2" | "xz" | "zst";
}
export declare function Released_cleanup(): Promise<void>;
export declare function Released_makeGitRepo(files?: Files, { branch, objectFormat, dir }?: GitRepoOptions): GitRepo;
export interface Released_GitRepo {
  readonly path: string;
  readonly head: string;
  readonly url: string;
  commit(files?: Readonly<Record<string, FileSpec | null>>, message?: string): string;
  tag(
    name: string,
    options?: {
      readonly annotated?: boolean;
    },
  ): string;
  git(...args: string[]): string;
}
export interface Released_GitRepoOptions {
  readonly branch?: string;
  readonly objectFormat?: "sha1" | "sha256";
  readonly dir?: string;
}
export declare function Released_readTree(dir: string, options?: ReadTreeOptions): Tree;
export interface Released_ReadTreeOptions {
  readonly modes?: boolean;
  readonly times?: boolean;
  readonly hardLinks?: boolean;
  readonly ignore?: readonly (string | RegExp)[];
}
export type Released_Tree = Record<string, string | TreeEntry>;
export interface Released_TreeEntry {
  content?: string;
  sha256?: string;
  size?: number;
  symlink?: string;
  special?: "fifo" | "socket" | "device";
  mode?: number;
  mtime?: number;
  hardLinks?: string[];
}
export declare function Released_sha256(bytes: string | Uint8Array): string;
export declare function Released_tempDir(): string;
export declare function Released_describeWith(...tools: string[]): TestFunction;
export declare function Released_testWith(...tools: string[]): TestFunction;
export interface Released_TestFunction {
  (title: string, body: () => unknown, timeoutMs?: number): void;
  each<Row>(
    table: readonly Row[],
  ): (
    title: string,
    body: (...row: Row extends readonly unknown[] ? Row : [Row]) => unknown,
    timeoutMs?: number,
  ) => void;
}
export declare function Released_hasTool(name: string): boolean;
export declare function Released_writeTree(dir: string, files: Files): string;
export type Released_Files = Readonly<Record<string, FileSpec>>;
export type Released_FileSpec =
  | string
  | Uint8Array
  | {
      readonly content?: string | Uint8Array;
      readonly mode?: number;
    }
  | {
      readonly symlink: string;
    };
export declare function Released_freePort(): Promise<number>;
export declare function Released_startServer(
  routes?: Readonly<Record<string, Route>>,
  options?: ServerOptions,
): Promise<TestServer>;
export interface Released_Fault {
  readonly status?: number;
  readonly body?: string | Uint8Array;
  readonly headers?: OutgoingHttpHeaders;
  readonly cutAfter?: number;
  readonly stallAfter?: number;
  readonly stall?: boolean;
  readonly corrupt?: boolean | number;
  readonly trickle?: {
    readonly bytes: number;
    readonly everyMs: number;
  };
  readonly reset?: boolean;
  readonly ignoreRange?: boolean;
}
export interface Released_LoggedRequest {
  readonly method: string;
  readonly path: string;
  readonly headers: IncomingHttpHeaders;
  readonly status: number | undefined;
}
export type Released_Route = string | Uint8Array | RouteHandler;
export type Released_RouteHandler = (request: IncomingMessage, response: ServerResponse) => unknown;
export interface Released_ServerOptions {
  readonly tls?: boolean;
  readonly latencyMs?: number;
  readonly auth?: {
    readonly user: string;
    readonly password: string;
  };
  readonly chooseFault?: (request: LoggedRequest) => Fault | undefined;
}
export interface Released_TestServer {
  readonly url: string;
  readonly host: string;
  readonly port: number;
  readonly ca: string | undefined;
  readonly caFile: string | undefined;
  readonly requests: LoggedRequest[];
  readonly connections: number;
  readonly peakConcurrency: number;
  serve(path: string, route: Route): string;
  serveFolder(prefix: string, dir: string): string;
  script(path: string, ...faults: Fault[]): void;
  close(): Promise<void>;
}
export declare function Released_startSshServer(): Promise<SshServer>;
export interface Released_SshServer extends TestProcess {
  readonly host: string;
  readonly user: string;
  readonly home: string;
  readonly sshArgs: readonly string[];
  readonly sshCommand: string;
}
export declare function Released_startProcess(
  command: string,
  args: readonly string[],
  { port, cwd, env, timeoutMs }: ProcessOptions,
): Promise<TestProcess>;
export interface Released_ProcessOptions {
  readonly port: number;
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string | undefined>>;
  readonly timeoutMs?: number;
}
export interface Released_TestProcess {
  readonly pid: number;
  readonly port: number;
  readonly output: string;
  close(): Promise<void>;
}
export declare function Released_makeBuild(
  vars?: Readonly<Record<string, string | undefined>> | DataStore,
  options?: FetchOptions,
): Build;
export interface Released_Build {
  readonly d: DataStore;
  readonly dlDir: string;
  readonly rootdir: string;
  readonly events: FetchEvent[];
  fetch(...urls: string[]): Fetch;
  unpacked(...urls: string[]): Promise<Tree>;
  warnings(): string[];
}
export declare function Released_fetcherChecks(subject: FetcherSubject): FetcherCheck[];
export interface Released_FetcherCheck {
  readonly title: string;
  readonly run: () => Promise<void>;
}
export interface Released_FetcherSubject {
  readonly fetcher?: Fetcher;
  readonly tool?: string;
  start(): Upstream | Promise<Upstream>;
}
export interface Released_Upstream {
  readonly url: string;
  readonly vars?: Readonly<Record<string, string>>;
  readonly files: Tree;
  readonly stop: () => unknown;
}
export type Released_Fixture = string | Uint8Array | GitRepo;
export declare const Released_matchers: {
  toHaveFetched(
    received: Fetched,
    url: string | RegExp,
    {
      place,
    }?: {
      readonly place?: Place;
    },
  ): MatcherResult;
  toHaveFetchedOnly(received: Fetched, urls: readonly string[]): MatcherResult;
  toBePinned(recipe: DataStore): Promise<MatcherResult>;
  toHaveUnpacked(received: Build | string, files: Tree): MatcherResult;
};
export interface Released_FetchMatchers<Result> {
  toHaveFetched(
    url: string | RegExp,
    options?: {
      readonly place?: Place;
    },
  ): Result;
  toHaveFetchedOnly(urls: readonly string[]): Result;
  toBePinned(): Promise<Result>;
  toHaveUnpacked(files: Tree): Result;
}
export interface Released_MatcherResult {
  readonly pass: boolean;
  readonly message: () => string;
}
export declare function Released_recordingFetcher(
  schemes: readonly string[],
  content?: (url: string) => string | Uint8Array | undefined,
): RecordingFetcher;
export interface Released_RecordedCall {
  readonly action: "download" | "checkstatus" | "clean";
  readonly url: string;
  readonly place?: Place;
}
export interface Released_RecordingFetcher extends Fetcher {
  readonly calls: RecordedCall[];
}
export declare function Released_makeSandbox(
  recipe?: DataStore | Readonly<Record<string, string | undefined>>,
  { fixtures, ignorePins, ...options }?: SandboxOptions,
): Sandbox;
export interface Released_Sandbox extends Build {
  readonly requests: readonly string[];
}
export interface Released_SandboxOptions extends FetchOptions {
  readonly fixtures?: Readonly<Record<string, Fixture>>;
  readonly ignorePins?: boolean;
}
type Fetched = Build | readonly DownloadResult[];
