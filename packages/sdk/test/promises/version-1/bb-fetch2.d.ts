// The exports of bb-fetch2 at 8bdcb40. Never edit this. A name without "Released_" is today's, or was not exported.
import type {
  AssignmentOperator,
  Attempt,
  BBFetchException,
  CheckedSource,
  Context,
  DataStore,
  DecodedUrl,
  DescribeContext,
  Description,
  Digests,
  DownloadContext,
  DownloadResult,
  ErrorDetails,
  ExpansionLimits,
  ExplainedSource,
  ExtractOptions,
  FetchConnectionCache,
  FetchError,
  FetchEvent,
  FetchOptions,
  FetchRecipesOptions,
  Fetcher,
  Garbage,
  GarbageOptions,
  GarbageReport,
  HeadersOption,
  Layers,
  Limits,
  LockRecipesOptions,
  LockReport,
  LockedSource,
  MirrorRecipesOptions,
  MirrorRule,
  MirroredSource,
  PackOptions,
  Parameter,
  Place,
  PlannedSource,
  PythonFunction,
  ReceiveOptions,
  Recipe,
  RecipeEvent,
  RecipeFailure,
  RecipeOptions,
  RecipeStore,
  RecipeWarning,
  RecipesOptions,
  Report,
  RepositoryContext,
  RepositoryFunctions,
  RevisionRequest,
  RunOptions,
  RunResult,
  RunfetchcmdOptions,
  Settings,
  Source,
  SourceUrl,
  StatusResult,
  TracedFile,
  UnpackContext,
  UnpackError,
  UpstreamVersion,
  Variables,
  VerifiedEntry,
  VerifyOptions,
} from "bb-fetch2";

export declare const Released_builtinFetchers: readonly Fetcher[];
export declare class Released_Fetch extends CoreFetch {
  constructor(urls: readonly string[], d: DataStore, options?: FetchOptions);
}
export declare function Released_getHashvalue(d: DataStore, options?: FetchOptions): Promise<string>;
export declare function Released_getPkgvString(d: DataStore, options?: FetchOptions): Promise<string>;
export declare function Released_getSrcrev(d: DataStore, options?: FetchOptions): Promise<string>;
export declare class Released_DataStore {
  constructor(vars?: Readonly<Record<string, string | undefined>> | DataStore, limits?: ExpansionLimits);
  getVar(name: string, expand?: boolean): string | undefined;
  setVar(name: string, value: string): void;
  appendVar(name: string, value: string): void;
  prependVar(name: string, value: string): void;
  delVar(name: string): void;
  renameVar(name: string, newName: string): void;
  assign(name: string, operator: AssignmentOperator, value: string, flag?: string): void;
  getVarFlag(name: string, flag: string, expand?: boolean): string | undefined;
  setVarFlag(name: string, flag: string, value: string): void;
  delVarFlag(name: string, flag: string): void;
  getVarFlags(name: string): Record<string, string>;
  delVarFlags(name: string): void;
  expand(text: string): string;
  createCopy(): DataStore;
  keys(wanted?: (name: string) => boolean): string[];
}
export declare class Released_ExpansionError extends BBFetchException {}
export type Released_AssignmentOperator = "=" | "?=" | "??=" | ":=" | "+=" | "=+" | ".=" | "=.";
export interface Released_ExpansionLimits {
  readonly maxDepth?: number;
  readonly maxLength?: number;
}
export declare class Released_BBFetchException extends Error {
  readonly code: string;
  readonly reason: string;
  readonly hint: string | undefined;
  readonly url: string | undefined;
  readonly transient: boolean;
  readonly retryAfterMs: number | undefined;
  readonly attempts: readonly Attempt[];
  readonly errors: readonly BBFetchException[];
  constructor(reason: string, details?: ErrorDetails | string);
}
export declare class Released_ChecksumError extends FetchError {}
export declare class Released_FetchError extends BBFetchException {}
export declare class Released_LocalModificationsError extends UnpackError {}
export declare class Released_MalformedUrl extends BBFetchException {}
export declare class Released_MissingParameterError extends BBFetchException {}
export declare class Released_NetworkAccess extends BBFetchException {}
export declare class Released_NoChecksumError extends FetchError {}
export declare class Released_NoMethodError extends BBFetchException {}
export declare class Released_ParameterError extends BBFetchException {}
export declare class Released_RebaseError extends UnpackError {}
export declare class Released_UnpackError extends BBFetchException {}
export declare class Released_UntrustedUrl extends BBFetchException {}
export interface Released_Attempt {
  readonly place: Place;
  readonly url: string;
  readonly code: string;
  readonly reason: string;
  readonly hint?: string;
}
export interface Released_ErrorDetails {
  readonly url?: string;
  readonly code?: string;
  readonly hint?: string;
  readonly cause?: unknown;
  readonly transient?: boolean;
  readonly retryAfterMs?: number;
  readonly attempts?: readonly Attempt[];
  readonly errors?: readonly BBFetchException[];
}
export type Released_Place = "cache" | "premirror" | "upstream" | "mirror" | "local";
export declare function Released_defineFetcher<Details = undefined>(fetcher: Fetcher<Details>): Fetcher<Details>;
export declare class Released_FetchConnectionCache {
  closeConnections(): void;
}
export declare function Released_getChecksumFileList(d: DataStore): {
  path: string;
  exists: boolean;
}[];
export declare function Released_joinInside(folder: string, ...parts: string[]): string;
export declare function Released_runfetchcmd(
  command: string | readonly string[],
  d: DataStore,
  { workdir, extraenv, cleanup, signal }?: RunfetchcmdOptions,
): Promise<string>;
export declare function Released_trustedNetwork(d: DataStore, url: string): boolean;
export interface Released_CheckedSource {
  readonly url: string;
  readonly reachable: boolean;
  readonly places: readonly {
    readonly place: Place;
    readonly url: string;
    readonly reachable: boolean;
    readonly code?: string;
    readonly reason?: string;
  }[];
}
export interface Released_Context {
  readonly d: DataStore;
  readonly dlDir: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly settings: Settings;
  readonly signal: AbortSignal;
  warn(code: string, message: string): void;
  command(name: string, fallback: readonly string[]): string[];
  run(command: readonly string[], options?: RunOptions): Promise<RunResult>;
  checkNetwork(url: string): void;
  scratch(): Promise<string>;
  extract(file: string, folder: string, options?: ExtractOptions): Promise<void>;
  withLock<Result>(lockfile: string, work: () => Promise<Result>): Promise<Result>;
  shared<Value>(key: string, create: () => Value, close?: (value: Value) => void): Value;
}
export interface Released_DescribeContext extends Context {
  revision(url: SourceUrl, request: RevisionRequest): Promise<string>;
}
export type Released_Description<Details = unknown> =
  FileDescription<Details> | SnapshotDescription<Details> | RepositoryDescription<Details> | LocalDescription<Details>;
export type Released_Digests = Readonly<Record<string, string>>;
export interface Released_DownloadContext extends RepositoryContext {
  readonly place: Place;
  readonly partial:
    | {
        readonly bytes: number;
        readonly validator: string | undefined;
      }
    | undefined;
  receive(body: AsyncIterable<Uint8Array>, options?: ReceiveOptions): Promise<void>;
  targetFile(): Promise<string>;
  pack(folder: string, options?: PackOptions): Promise<void>;
  progress(bytes: number, total?: number): void;
}
export interface Released_DownloadResult {
  readonly url: string;
  readonly localpath: string;
  readonly place: Place;
  readonly from?: string;
  readonly digests?: Digests;
  readonly revision?: string;
  readonly dependencies?: readonly DownloadResult[];
}
export interface Released_ExplainedSource {
  readonly url: string;
  readonly neededBy?: string;
  readonly localpath: string;
  readonly cached: boolean;
  readonly tarballs?: readonly string[];
  readonly pinned: boolean;
  readonly checksums: Digests;
  readonly revision?: string;
  readonly places: readonly {
    readonly place: "premirror" | "upstream" | "mirror";
    readonly url: string;
    readonly rules: readonly MirrorRule[];
    readonly skipped?: string;
  }[];
}
export interface Released_ExtractOptions {
  readonly name?: string;
  readonly striplevel?: number;
}
export interface Released_Fetcher<Details = unknown> {
  readonly schemes: readonly string[];
  readonly parameters: Readonly<Record<string, Parameter>>;
  describe(url: SourceUrl, context: DescribeContext): Description<Details> | Promise<Description<Details>>;
  download(source: Source<Details>, context: DownloadContext): Promise<void>;
  unpack?(source: Source<Details>, context: UnpackContext): Promise<void>;
  readonly canUpdate?: boolean;
  checkstatus?(source: Source<Details>, context: Context): Promise<void>;
  clean?(source: Source<Details>, context: Context): Promise<void>;
  latestVersion?(
    source: Source<Details>,
    context: Context,
    accept: (version: string) => boolean,
  ): Promise<UpstreamVersion | undefined>;
  dependencies?(source: Source<Details>, context: Context): Promise<readonly string[]>;
  readonly repository?: RepositoryFunctions<Details>;
}
export type Released_FetchEvent = {
  readonly url: string;
} & (
  | {
      readonly type: "start";
    }
  | {
      readonly type: "waiting";
      readonly lockfile: string;
    }
  | {
      readonly type: "attempt";
      readonly place: Place;
      readonly from: string;
    }
  | {
      readonly type: "progress";
      readonly bytes: number;
      readonly total?: number;
    }
  | {
      readonly type: "retry";
      readonly attempt: Attempt;
      readonly delayMs: number;
    }
  | {
      readonly type: "miss";
      readonly attempt: Attempt;
    }
  | {
      readonly type: "done";
      readonly place: Place;
      readonly localpath: string;
    }
  | {
      readonly type: "failed";
      readonly error: BBFetchException;
    }
  | {
      readonly type: "missing-checksum";
      readonly digests: Digests;
      readonly lines: readonly string[];
    }
  | {
      readonly type: "unpacked";
      readonly rootdir: string;
    }
  | {
      readonly type: "warning";
      readonly code: string;
      readonly message: string;
    }
);
export interface Released_FetchOptions {
  readonly fetchers?: readonly Fetcher[];
  readonly concurrency?: number;
  readonly connectionsPerHost?: number;
  readonly retries?: number;
  readonly retryDelayMs?: number;
  readonly idleTimeoutMs?: number;
  readonly headers?: HeadersOption;
  readonly limits?: Limits;
  readonly onEvent?: (event: FetchEvent) => void;
  readonly unpackTracer?: (file: TracedFile) => void;
  readonly signal?: AbortSignal;
  readonly connectionCache?: FetchConnectionCache;
}
export interface Released_FetchRecipesOptions extends RecipesOptions {
  readonly unpack?: string;
}
export interface Released_Garbage {
  readonly path: string;
  readonly bytes: number;
  readonly lastUsed: Date;
  readonly deleted: boolean;
  readonly error?: BBFetchException;
}
export interface Released_GarbageOptions extends RecipesOptions {
  readonly keep?: readonly Recipe[];
  readonly unusedDays?: number;
  readonly delete?: boolean;
}
export interface Released_GarbageReport {
  readonly garbage: readonly Garbage[];
  readonly unproven: readonly Garbage[];
  readonly others: readonly string[];
  readonly failed: readonly RecipeFailure[];
  readonly unreadable: readonly RecipeFailure[];
}
export type Released_HeadersOption =
  | Readonly<Record<string, Readonly<Record<string, string>>>>
  | ((url: URL) => Record<string, string> | undefined | Promise<Record<string, string> | undefined>);
export interface Released_Limits {
  readonly unpackedBytes?: number;
  readonly entries?: number;
  readonly redirects?: number;
  readonly nesting?: number;
  readonly mirrorCandidates?: number;
}
export interface Released_LockedSource {
  readonly url: string;
  readonly pn?: string;
  readonly lines: readonly string[];
}
export interface Released_LockRecipesOptions extends RecipesOptions {
  readonly previous?: string;
}
export interface Released_LockReport extends Report<LockedSource> {
  readonly text: string;
}
export interface Released_MirroredSource {
  readonly url: string;
  readonly name: string;
  readonly bytes: number;
  readonly action: "added" | "updated" | "present";
}
export interface Released_MirrorRecipesOptions extends RecipesOptions {
  readonly to: string;
  readonly shard?: {
    readonly index: number;
    readonly count: number;
  };
}
export interface Released_PackOptions {
  readonly entries?: readonly string[];
  readonly exclude?: readonly string[];
  readonly mtime?: Date;
}
export interface Released_Parameter {
  readonly description: string;
  readonly required?: boolean;
}
export interface Released_PlannedSource {
  readonly url: string;
  readonly localpath: string;
  readonly checksums: Digests;
  readonly revision?: string;
  readonly mirrorTarballs?: readonly string[];
  readonly premirrors: readonly string[];
  readonly mirrors: readonly string[];
}
export interface Released_ReceiveOptions {
  readonly offset?: number;
  readonly total?: number;
  readonly validator?: string;
  readonly modified?: Date;
}
export interface Released_Recipe {
  readonly name: string;
  readonly urls?: readonly string[];
  load(): DataStore | Promise<DataStore>;
}
export type Released_RecipeEvent = {
  readonly recipe: string;
} & (
  | FetchEvent
  | {
      readonly type: "recipe-done";
    }
);
export interface Released_RecipeFailure {
  readonly recipe: string;
  readonly error: BBFetchException;
}
export interface Released_RecipesOptions extends Omit<FetchOptions, "onEvent"> {
  readonly onEvent?: (event: RecipeEvent) => void;
}
export interface Released_Report<Result> {
  readonly sources: readonly (Result & {
    readonly recipe: string;
  })[];
  readonly failed: readonly RecipeFailure[];
  readonly unreadable: readonly RecipeFailure[];
}
export interface Released_RepositoryContext extends Context {
  packMirrorTarball(name: string, folder: string, options?: PackOptions): Promise<void>;
}
export interface Released_RepositoryFunctions<Details> {
  findCached(source: Source<Details>, context: RepositoryContext): Promise<string | undefined>;
  restore(
    source: Source<Details>,
    tarball: {
      name: string;
      path: string;
    },
    context: RepositoryContext,
  ): Promise<void>;
  finish?(source: Source<Details>, downloaded: boolean, context: RepositoryContext): Promise<void>;
}
export interface Released_RevisionRequest {
  readonly name?: string;
  readonly latest: (ref: string | undefined) => Promise<string>;
  readonly isFixed?: (revision: string) => boolean;
  readonly fallback?: string;
  readonly ordered?: boolean;
  readonly usesNetwork?: boolean;
}
export interface Released_RunfetchcmdOptions {
  readonly workdir?: string;
  readonly extraenv?: Readonly<Record<string, string>>;
  readonly cleanup?: readonly string[];
  readonly signal?: AbortSignal;
}
export interface Released_RunOptions {
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string | undefined>>;
  readonly input?: string | Uint8Array;
  readonly outputFile?: string;
  readonly allowFailure?: boolean;
  readonly secrets?: readonly string[];
}
export interface Released_RunResult {
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode: number;
}
export interface Released_Settings {
  readonly concurrency: number;
  readonly connectionsPerHost: number;
  readonly retries: number;
  readonly retryDelayMs: number;
  readonly idleTimeoutMs: number;
  readonly headers: HeadersOption | undefined;
  readonly limits: Limits & {
    readonly redirects: number;
    readonly nesting: number;
  };
}
export interface Released_Source<Details = unknown> {
  readonly url: SourceUrl;
  readonly remote: string;
  readonly localpath: string;
  readonly checksums: Digests;
  readonly revision: string | undefined;
  readonly mirrorTarballs: readonly string[];
  readonly details: Details;
}
export interface Released_SourceUrl extends DecodedUrl {
  readonly text: string;
}
export interface Released_StatusResult {
  readonly url: string;
  readonly place: Place;
  readonly from: string;
}
export interface Released_TracedFile {
  readonly path: string;
  readonly url: string;
}
export interface Released_UnpackContext extends Context {
  readonly rootdir: string;
  readonly update: boolean;
  resolve(...path: string[]): string;
  copy(from: string, to: string): Promise<void>;
  dependencies(): Promise<Source[]>;
  unpackDependency(dependency: Source, rootdir: string): Promise<void>;
  attribute(folder: string, dependency: Source): void;
}
export interface Released_UpstreamVersion {
  readonly version: string;
  readonly revision?: string;
}
export interface Released_VerifiedEntry {
  readonly path: string;
  readonly state: "sound" | "damaged" | "unchecked";
  readonly reason?: string;
}
export interface Released_VerifyOptions {
  readonly concurrency?: number;
  readonly signal?: AbortSignal;
  readonly onEntry?: (entry: VerifiedEntry, total: number) => void;
}
export declare function Released_mirrorFromString(text: string | undefined): MirrorRule[];
export type Released_MirrorRule = readonly [find: string, replace: string];
export declare function Released_loadRecipe(
  path: string,
  vars?: Variables,
  options?: RecipeOptions,
): Promise<RecipeStore>;
export declare function Released_openBuildFolder(
  dir: string,
  vars?: Variables,
  options?: RecipeOptions,
): Promise<Layers>;
export declare function Released_openLayers(
  dirs: readonly string[],
  vars?: Variables,
  options?: RecipeOptions,
): Promise<Layers>;
export declare class Released_RecipeSyntaxError extends BBFetchException {
  readonly file: string;
  readonly line: number;
  constructor(reason: string, { file, line, ...details }: Position & ErrorDetails);
}
export declare class Released_UnsupportedRecipeError extends BBFetchException {
  readonly file: string;
  readonly line: number;
  readonly expression: string;
  constructor(
    reason: string,
    {
      file,
      line,
      expression,
      ...details
    }: Position & {
      expression: string;
    } & ErrorDetails,
  );
}
export interface Released_Layers {
  recipes(): string[];
  loadRecipe(path: string): Promise<RecipeStore>;
  configuration(): RecipeStore;
}
export type Released_PythonFunction = (...args: never[]) => unknown;
export interface Released_RecipeOptions {
  readonly functions?: Readonly<Record<string, PythonFunction>>;
  readonly confFiles?: readonly string[];
  readonly onWarning?: (warning: RecipeWarning) => void;
}
export interface Released_RecipeStore extends DataStore {
  readonly warnings: readonly RecipeWarning[];
  createCopy(): RecipeStore;
}
export interface Released_RecipeWarning {
  readonly code: string;
  readonly message: string;
  readonly file: string;
  readonly line: number;
}
export type Released_Variables = Readonly<Record<string, string | undefined>>;
export declare function Released_decodeurl(url: string): DecodedUrl;
export declare function Released_encodeurl(parts: Partial<DecodedUrl> & Pick<DecodedUrl, "scheme">): string;
export declare class Released_URI {
  scheme: string;
  username: string;
  password: string;
  hostname: string;
  port: number | undefined;
  path: string;
  query: string | undefined;
  params: Record<string, string>;
  constructor(url?: string);
  get userinfo(): string;
  set userinfo(userinfo: string);
  get hostport(): string;
  get pathQuoted(): string;
  set pathQuoted(path: string);
  get relative(): boolean;
  toString(): string;
}
export interface Released_DecodedUrl {
  readonly scheme: string;
  readonly host: string;
  readonly path: string;
  readonly user: string;
  readonly password: string;
  readonly query?: string;
  readonly params: Readonly<Record<string, string>>;
}
export declare function Released_checkRecipes(
  recipes: readonly Recipe[],
  options?: RecipesOptions,
): Promise<Report<CheckedSource>>;
export declare function Released_collectGarbage(d: DataStore, options: GarbageOptions): Promise<GarbageReport>;
export declare function Released_explainRecipes(
  recipes: readonly Recipe[],
  options?: RecipesOptions,
): Promise<Report<ExplainedSource>>;
export declare function Released_fetchRecipes(
  recipes: readonly Recipe[],
  options?: FetchRecipesOptions,
): Promise<Report<DownloadResult>>;
export declare function Released_lockRecipes(
  recipes: readonly Recipe[],
  options?: LockRecipesOptions,
): Promise<LockReport>;
export declare function Released_mirrorRecipes(
  recipes: readonly Recipe[],
  options: MirrorRecipesOptions,
): Promise<Report<MirroredSource>>;
export declare function Released_verifyDlDir(d: DataStore, options?: VerifyOptions): Promise<VerifiedEntry[]>;
declare class CoreFetch {
  readonly urls: readonly string[];
  readonly d: DataStore;
  constructor(urls: readonly string[], d: DataStore, options?: FetchOptions);
  download(urls?: readonly string[]): Promise<DownloadResult[]>;
  unpack(rootdir: string, urls?: readonly string[]): Promise<void>;
  unpackUpdate(rootdir: string, urls?: readonly string[]): Promise<void>;
  checkstatus(urls?: readonly string[]): Promise<StatusResult[]>;
  clean(urls?: readonly string[]): Promise<void>;
  localpath(url: string): Promise<string>;
  localpaths(): Promise<string[]>;
  plan(urls?: readonly string[]): Promise<PlannedSource[]>;
  expandedUrldata(urls?: readonly string[]): Promise<PlannedSource[]>;
  latestVersionstring(url: string, filterRegex?: string): Promise<UpstreamVersion | undefined>;
  getPkgvString(): Promise<string>;
  getSrcrev(): Promise<string>;
  getHashvalue(): Promise<string>;
}
interface FileDescription<Details> extends CommonDescription<Details> {
  readonly kind: "file";
  readonly checksum?: "recommended" | "required" | "optional";
  readonly extraDigests?: Readonly<Record<string, (file: string) => Promise<string>>>;
}
interface SnapshotDescription<Details> extends CommonDescription<Details> {
  readonly kind: "snapshot";
  readonly volatile?: boolean;
}
interface RepositoryDescription<Details> extends CommonDescription<Details> {
  readonly kind: "repository";
  readonly mirrorTarballs?: readonly string[];
}
interface LocalDescription<Details> extends CommonDescription<Details> {
  readonly kind: "local";
}
interface Position {
  readonly file: string;
  readonly line: number;
}
interface CommonDescription<Details> {
  readonly localfile: string;
  readonly folder?: string;
  readonly remote?: string;
  readonly usesNetwork?: boolean;
  readonly name?: string;
  readonly revision?: string;
  readonly unpacksInto?: string;
  readonly details?: Details;
}
