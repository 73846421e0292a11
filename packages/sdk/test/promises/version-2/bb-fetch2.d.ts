// The exports of bb-fetch2 at e1f0546. Never edit this. A name without "Released_" is today's, or was not exported.
import type { Readable } from "node:stream";
import type {
  Assignment,
  AssignmentOperator,
  Attempt,
  BBFetchException,
  BuildGraph,
  BuildLayers,
  CacheEntry,
  CacheFunctions,
  CheckedSource,
  Context,
  DataStore,
  DecodedUrl,
  Dependency,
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
  GraphRecipe,
  HeadersOption,
  HostDownload,
  HttpClient,
  HttpDownloadClient,
  HttpOptions,
  HttpReply,
  KeptEntry,
  LayerInfo,
  Layers,
  Limits,
  LockRecipesOptions,
  LockReport,
  LockedSource,
  MetadataStore,
  MirrorRecipesOptions,
  MirrorRule,
  MirroredSource,
  OpenedLayers,
  PackOptions,
  Parameter,
  Place,
  PlannedSource,
  PythonFunction,
  ReceiveOptions,
  Recipe,
  RecipeEvent,
  RecipeFailure,
  RecipeFile,
  RecipeOptions,
  RecipeSelector,
  RecipeStore,
  RecipeWarning,
  RecipesOfOptions,
  RecipesOptions,
  Report,
  RepositoryContext,
  RepositoryFunctions,
  ResolveOptions,
  ResolvedRecipe,
  RevisionRequest,
  RunOptions,
  RunResult,
  RunfetchcmdOptions,
  Sbom,
  SbomComponent,
  SbomOptions,
  Settings,
  SkippedRecipe,
  Source,
  SourceUrl,
  StatusResult,
  TracedFile,
  UnpackContext,
  UnpackError,
  UpstreamVersion,
  VariableChange,
  Variables,
  VerifiedEntry,
  VerifyOptions,
  WhyMatch,
  WhyReport,
  WhyStep,
} from "bb-fetch2";

export interface Released_Assignment {
  readonly name: string;
  readonly operator: AssignmentOperator;
  readonly value: string;
}
export type Released_AssignmentOperator = "=" | "?=" | "??=" | ":=" | "+=" | "=+" | ".=" | "=.";
export interface Released_Attempt {
  readonly place: Place;
  readonly url: string;
  readonly code: string;
  readonly reason: string;
  readonly hint?: string;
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
export interface Released_BuildGraph {
  readonly targets: readonly Dependency[];
  readonly recipes: readonly GraphRecipe[];
  readonly hostDownloads: readonly HostDownload[];
}
export interface Released_BuildLayers extends OpenedLayers {
  resolve(targets: readonly string[], options?: ResolveOptions): Promise<ResolvedRecipe[]>;
  graph(targets: readonly string[], options?: ResolveOptions): Promise<BuildGraph>;
  reopen(...more: Parameters<OpenedLayers["reopen"]>): Promise<BuildLayers>;
}
export interface Released_CacheEntry {
  readonly path: string;
  readonly kind: "clone" | "tarball" | "workingCopy";
  readonly clone?: string;
  readonly lockfiles?: readonly string[];
}
export interface Released_CacheFunctions<Details = unknown> {
  list(context: Context): readonly CacheEntry[] | Promise<readonly CacheEntry[]>;
  check?(entry: CacheEntry, context: Context): Promise<string | undefined>;
  leadsTo?(entry: CacheEntry, paths: readonly string[], context: Context): Promise<readonly string[]>;
  workingCopyOf?(source: Source<Details>): string;
}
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
export declare class Released_ChecksumError extends FetchError {}
export interface Released_Context {
  readonly d: DataStore;
  readonly dlDir: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly settings: Settings;
  readonly signal: AbortSignal;
  readonly http: HttpClient;
  warn(code: string, message: string): void;
  command(name: string, fallback: readonly string[]): string[];
  run(command: readonly string[], options?: RunOptions): Promise<RunResult>;
  checkNetwork(url: string): void;
  scratch(): Promise<string>;
  extract(file: string, folder: string, options?: ExtractOptions): Promise<void>;
  withLock<Result>(lockfile: string, work: () => Promise<Result>): Promise<Result>;
  shared<Value>(key: string, create: () => Value, close?: (value: Value) => void): Value;
}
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
  overridesOf(name: string): string[];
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
export interface Released_Dependency {
  readonly name: string;
  readonly via: string;
  readonly recipe: GraphRecipe;
  readonly providerReason: string;
  readonly versionReason: string;
}
export interface Released_DescribeContext extends Context {
  revision(url: SourceUrl, request: RevisionRequest): Promise<string>;
}
export type Released_Description<Details = unknown> =
  FileDescription<Details> | SnapshotDescription<Details> | RepositoryDescription<Details> | LocalDescription<Details>;
export type Released_Digests = Readonly<Record<string, string>>;
export interface Released_DownloadContext extends RepositoryContext {
  readonly place: Place;
  readonly http: HttpDownloadClient;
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
export declare class Released_ExpansionError extends BBFetchException {}
export interface Released_ExpansionLimits {
  readonly maxDepth?: number;
  readonly maxLength?: number;
}
export interface Released_ExplainedSource {
  readonly url: string;
  readonly neededBy?: string;
  readonly localpath: string;
  readonly cached: boolean;
  readonly tarballs?: readonly string[];
  readonly pinned: boolean;
  readonly placeholder?: string;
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
export declare class Released_Fetch extends CoreFetch {
  constructor(urls: readonly string[], d: DataStore, options?: FetchOptions);
}
export declare class Released_FetchConnectionCache {
  closeConnections(): void;
}
export declare class Released_FetchError extends BBFetchException {}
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
  readonly keepForeignFolders?: boolean;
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
  readonly cache?: CacheFunctions<Details>;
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
  readonly kept?: readonly KeptEntry[];
  readonly unproven: readonly Garbage[];
  readonly others: readonly string[];
  readonly failed: readonly RecipeFailure[];
  readonly unreadable: readonly RecipeFailure[];
  readonly skipped?: readonly SkippedRecipe[];
}
export interface Released_GraphRecipe extends ResolvedRecipe {
  readonly label: string;
  readonly version: string;
  readonly isFetched: boolean;
  readonly dependencies: readonly Dependency[];
}
export type Released_HeadersOption =
  | Readonly<Record<string, Readonly<Record<string, string>>>>
  | ((url: URL) => Record<string, string> | undefined | Promise<Record<string, string> | undefined>);
export interface Released_HostDownload {
  readonly name: string;
  readonly load: () => Promise<MetadataStore>;
}
export interface Released_HttpClient {
  request(url: string, options?: HttpOptions): Promise<HttpReply>;
  text(url: string, options?: HttpOptions): Promise<string>;
  check(url: string | RemoteSource, options?: HttpOptions): Promise<void>;
}
export interface Released_HttpDownloadClient extends HttpClient {
  download(url: string | RemoteSource, options?: HttpOptions): Promise<void>;
}
export interface Released_HttpOptions {
  readonly method?: string;
  readonly body?: string | Uint8Array | (() => Readable);
  readonly headers?: HeaderMap;
  readonly login?: Login;
  readonly authorize?: (method: string, url: URL) => HeaderMap | Promise<HeaderMap>;
  readonly query?: string;
  readonly caFile?: string;
  readonly fetchcmd?: boolean;
  readonly skipNetworkCheck?: boolean;
}
export interface Released_HttpReply {
  readonly status: number;
  readonly statusText: string;
  readonly ok: boolean;
  readonly body: AsyncIterable<Uint8Array>;
  readonly header: (name: string) => string | undefined;
  readonly challenge: (scheme: string) => HeaderMap | undefined;
  readonly text: () => Promise<string>;
  readonly discard: () => void;
  readonly error: () => FetchError;
}
export interface Released_KeptEntry {
  readonly path: string;
  readonly why: "needed" | "possible" | "recent" | "foreign" | "unproven";
  readonly reason: string;
}
export interface Released_LayerInfo {
  readonly name: string;
  readonly path: string;
  readonly priority: number;
}
export interface Released_Layers {
  recipes(): string[];
  loadRecipe(path: string, selector?: RecipeSelector): Promise<RecipeStore>;
  configuration(): RecipeStore;
}
export interface Released_Limits {
  readonly unpackedBytes?: number;
  readonly entries?: number;
  readonly redirects?: number;
  readonly nesting?: number;
  readonly mirrorCandidates?: number;
}
export declare class Released_LocalModificationsError extends UnpackError {}
export interface Released_LockRecipesOptions extends RecipesOptions {
  readonly previous?: string;
  readonly output?: string;
  readonly toLayer?: string;
  readonly update?: boolean | readonly string[];
  readonly reread?: Reread;
}
export interface Released_LockReport extends Report<LockedSource> {
  readonly text: string;
  readonly written?: readonly string[];
}
export interface Released_LockedSource {
  readonly url: string;
  readonly pn?: string;
  readonly lines: readonly string[];
  readonly pin?: string;
  readonly previous?: string;
}
export declare class Released_MalformedUrl extends BBFetchException {}
export interface Released_MetadataStore extends RecipeStore {
  readonly skipped: RecipeWarning | undefined;
  tasks(): Map<string, string[]>;
  history(name: string, flag?: string): VariableChange[];
  createCopy(): MetadataStore;
}
export interface Released_MirrorRecipesOptions extends RecipesOptions {
  readonly to: string;
  readonly shard?: {
    readonly index: number;
    readonly count: number;
  };
}
export type Released_MirrorRule = readonly [find: string, replace: string];
export interface Released_MirroredSource {
  readonly url: string;
  readonly name: string;
  readonly bytes: number;
  readonly action: "added" | "updated" | "present";
}
export declare class Released_MissingParameterError extends BBFetchException {}
export declare class Released_NetworkAccess extends BBFetchException {}
export declare class Released_NoChecksumError extends FetchError {}
export declare class Released_NoMethodError extends BBFetchException {}
export interface Released_OpenedLayers extends Layers {
  readonly release: string | undefined;
  readonly layers: readonly LayerInfo[];
  multiconfigs(): string[];
  recipes(options?: { readonly multiconfig?: string | undefined; readonly overlayed?: boolean }): string[];
  configuration(options?: { readonly multiconfig?: string | undefined }): MetadataStore;
  loadRecipe(path: string, selector?: RecipeSelector): Promise<MetadataStore>;
  readRecipeFile(
    path: string,
    options?: {
      readonly multiconfig?: string | undefined;
    },
  ): Promise<RecipeFile>;
  layerOf(path: string): LayerInfo | undefined;
  reopen(more?: { readonly confFiles?: readonly string[]; readonly layers?: readonly string[] }): Promise<OpenedLayers>;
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
export declare class Released_ParameterError extends BBFetchException {}
export type Released_Place = "cache" | "premirror" | "upstream" | "mirror" | "local";
export interface Released_PlannedSource {
  readonly url: string;
  readonly localpath: string;
  readonly checksums: Digests;
  readonly revision?: string;
  readonly mirrorTarballs?: readonly string[];
  readonly premirrors: readonly string[];
  readonly mirrors: readonly string[];
}
export type Released_PythonFunction = (...args: never[]) => unknown;
export declare class Released_RebaseError extends UnpackError {}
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
  variants?(): Iterable<Recipe> | AsyncIterable<Recipe>;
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
export interface Released_RecipeFile {
  readonly path: string;
  variants(): string[];
  load(variant?: string): MetadataStore;
}
export interface Released_RecipeOptions {
  readonly functions?: Readonly<Record<string, PythonFunction>>;
  readonly confFiles?: readonly string[];
  readonly assignments?: readonly Assignment[];
  readonly release?: string;
  readonly env?: Readonly<Record<string, string | undefined>> | false;
  readonly allowMissingClasses?: boolean | readonly string[];
  readonly editText?: (text: string, path: string) => string;
  readonly history?: boolean;
  readonly onWarning?: (warning: RecipeWarning) => void;
}
export interface Released_RecipeSelector {
  readonly variant?: string | undefined;
  readonly multiconfig?: string | undefined;
}
export interface Released_RecipeStore extends DataStore {
  readonly warnings: readonly RecipeWarning[];
  createCopy(): RecipeStore;
}
export declare class Released_RecipeSyntaxError extends BBFetchException {
  readonly file: string;
  readonly line: number;
  constructor(reason: string, { file, line, ...details }: Position & ErrorDetails);
}
export interface Released_RecipeWarning {
  readonly code: string;
  readonly message: string;
  readonly file: string;
  readonly line: number;
}
export interface Released_RecipesOfOptions {
  readonly names?: readonly string[];
  readonly variants?: boolean;
  readonly onWarning?: (warning: RecipeWarning) => void;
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
  readonly skipped?: readonly SkippedRecipe[];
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
  salvage?(source: Source<Details>, context: RepositoryContext): Promise<string | undefined>;
  finish?(source: Source<Details>, downloaded: boolean, context: RepositoryContext): Promise<void>;
}
export interface Released_ResolveOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: {
    readonly read: number;
    readonly total: number;
    readonly multiconfig?: string;
  }) => void;
  readonly threads?: number;
  readonly cacheIn?: string | false;
  readonly lazy?: boolean;
}
export interface Released_ResolvedRecipe {
  readonly name: string;
  readonly path: string;
  readonly variant?: string;
  readonly multiconfig?: string;
  readonly load: () => Promise<MetadataStore>;
}
export interface Released_RevisionRequest {
  readonly name?: string;
  readonly latest: (ref: string | undefined) => Promise<string>;
  readonly isFixed?: (revision: string) => boolean;
  readonly fallback?: string;
  readonly ordered?: boolean;
  readonly usesNetwork?: boolean;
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
export interface Released_RunfetchcmdOptions {
  readonly workdir?: string;
  readonly extraenv?: Readonly<Record<string, string>>;
  readonly cleanup?: readonly string[];
  readonly signal?: AbortSignal;
}
export interface Released_Sbom {
  readonly bomFormat: "CycloneDX";
  readonly specVersion: "1.6";
  readonly serialNumber: string;
  readonly version: number;
  readonly metadata: {
    readonly timestamp: string;
    readonly lifecycles: readonly {
      readonly phase: "pre-build";
    }[];
    readonly tools: {
      readonly components: readonly SbomComponent[];
    };
    readonly component: SbomComponent;
  };
  readonly components: readonly SbomComponent[];
  readonly dependencies: readonly {
    readonly ref: string;
    readonly dependsOn: readonly string[];
  }[];
}
export interface Released_SbomComponent {
  readonly type: "application" | "file" | "firmware" | "library";
  readonly "bom-ref"?: string;
  readonly name: string;
  readonly version?: string;
  readonly description?: string;
  readonly scope?: "required" | "excluded";
  readonly hashes?: readonly Hash[];
  readonly licenses?: readonly (
    | {
        readonly expression: string;
      }
    | {
        readonly license: {
          readonly name: string;
        };
      }
  )[];
  readonly cpe?: string;
  readonly purl?: string;
  readonly pedigree?: {
    readonly commits?: readonly {
      readonly uid: string;
    }[];
    readonly patches?: readonly {
      readonly type: "unofficial";
      readonly diff: {
        readonly url: string;
      };
    }[];
  };
  readonly externalReferences?: readonly ExternalReference[];
  readonly evidence?: {
    readonly identity: readonly {
      readonly field: "cpe";
      readonly concludedValue: string;
    }[];
  };
  readonly properties?: readonly Property[];
  readonly components?: readonly SbomComponent[];
}
export interface Released_SbomOptions extends RecipesOptions {
  readonly timestamp?: Date;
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
export interface Released_SkippedRecipe extends RecipeFailure {
  readonly reason: string;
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
  readonly pathWithQuery?: string;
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
export interface Released_UnpackContext extends Context {
  readonly rootdir: string;
  readonly update: boolean;
  readonly sparesForeignWork?: boolean;
  resolve(...path: string[]): string;
  emptyFolder(
    folder: string,
    options?: {
      readonly madeByUnpack?: boolean;
    },
  ): Promise<void>;
  copy(from: string, to: string): Promise<void>;
  dependencies(): Promise<Source[]>;
  unpackDependency(dependency: Source, rootdir: string): Promise<void>;
  attribute(folder: string, dependency: Source): void;
}
export declare class Released_UnpackError extends BBFetchException {}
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
export declare class Released_UntrustedUrl extends BBFetchException {}
export interface Released_UpstreamVersion {
  readonly version: string;
  readonly revision?: string;
}
export interface Released_VariableChange {
  readonly name: string;
  readonly operator: AssignmentOperator | "setVar" | "unset";
  readonly value: string;
  readonly by: "file" | "python" | "environment" | "program" | "bitbake";
  readonly file: string;
  readonly line: number;
  readonly tookEffect: boolean;
}
export type Released_Variables = Readonly<Record<string, string | undefined>>;
export interface Released_VerifiedEntry {
  readonly path: string;
  readonly state: "sound" | "damaged" | "unchecked";
  readonly reason?: string;
  readonly repaired?: boolean;
  readonly setAsideAs?: string;
  readonly error?: BBFetchException;
}
export interface Released_VerifyOptions extends Pick<FetchOptions, "fetchers" | "limits"> {
  readonly repair?: boolean;
  readonly concurrency?: number;
  readonly signal?: AbortSignal;
  readonly onEntry?: (entry: VerifiedEntry, total: number) => void;
}
export interface Released_WhyMatch {
  readonly recipe: string;
  readonly url?: string;
  readonly chain: readonly WhyStep[];
}
export interface Released_WhyReport extends Omit<Report<never>, "sources"> {
  readonly matches: readonly WhyMatch[];
}
export interface Released_WhyStep {
  readonly from?: string;
  readonly via?: string;
  readonly name: string;
  readonly recipe: string;
  readonly version: string;
  readonly path: string;
  readonly providerReason: string;
  readonly versionReason: string;
}
export declare const Released_builtinFetchers: readonly Fetcher[];
export declare function Released_checkRecipes(
  recipes: readonly Recipe[],
  options?: RecipesOptions,
): Promise<Report<CheckedSource>>;
export declare function Released_collectGarbage(d: DataStore, options: GarbageOptions): Promise<GarbageReport>;
export declare function Released_createSbom(graph: BuildGraph, options?: SbomOptions): Promise<Sbom>;
export declare function Released_decodeurl(url: string): DecodedUrl;
export declare function Released_defineFetcher<Details = undefined>(fetcher: Fetcher<Details>): Fetcher<Details>;
export declare function Released_encodeurl(parts: Partial<DecodedUrl> & Pick<DecodedUrl, "scheme">): string;
export declare function Released_explainRecipes(
  recipes: readonly Recipe[],
  options?: RecipesOptions,
): Promise<Report<ExplainedSource>>;
export declare function Released_fetchRecipes(
  recipes: readonly Recipe[],
  options?: FetchRecipesOptions,
): Promise<Report<DownloadResult>>;
export declare function Released_getChecksumFileList(d: DataStore): {
  path: string;
  exists: boolean;
}[];
export declare function Released_getHashvalue(d: DataStore, options?: FetchOptions): Promise<string>;
export declare function Released_getPkgvString(d: DataStore, options?: FetchOptions): Promise<string>;
export declare function Released_getSrcrev(d: DataStore, options?: FetchOptions): Promise<string>;
export declare function Released_joinInside(folder: string, ...parts: string[]): string;
export declare function Released_loadRecipe(
  path: string,
  vars?: Variables,
  options?: RecipeOptions,
): Promise<MetadataStore>;
export declare function Released_lockRecipes(
  recipes: readonly Recipe[],
  options?: LockRecipesOptions,
): Promise<LockReport>;
export declare function Released_mirrorFromString(text: string | undefined): MirrorRule[];
export declare function Released_mirrorRecipes(
  recipes: readonly Recipe[],
  options: MirrorRecipesOptions,
): Promise<Report<MirroredSource>>;
export declare function Released_openBuildFolder(
  dir: string,
  vars?: Variables,
  options?: RecipeOptions,
): Promise<BuildLayers>;
export declare function Released_openLayers(
  dirs: readonly string[],
  vars?: Variables,
  options?: RecipeOptions,
): Promise<BuildLayers>;
export declare function Released_recipesOf(layers: OpenedLayers, options?: RecipesOfOptions): Promise<Recipe[]>;
export declare function Released_runfetchcmd(
  command: string | readonly string[],
  d: DataStore,
  { workdir, extraenv, cleanup, signal }?: RunfetchcmdOptions,
): Promise<string>;
export declare function Released_trustedNetwork(d: DataStore, url: string): boolean;
export declare function Released_verifyDlDir(d: DataStore, options?: VerifyOptions): Promise<VerifiedEntry[]>;
export declare function Released_whyNeeded(
  graph: BuildGraph,
  subject: string,
  options?: RecipesOptions,
): Promise<WhyReport>;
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
interface RemoteSource {
  readonly remote: string;
  readonly url: Login & {
    readonly params: Readonly<Record<string, string | undefined>>;
  };
}
type HeaderMap = Readonly<Record<string, string>>;
interface Login {
  readonly user: string;
  readonly password: string;
}
type Reread = (more: Pick<RecipeOptions, "confFiles" | "editText">) => Promise<readonly Recipe[]>;
interface Position {
  readonly file: string;
  readonly line: number;
}
interface Hash {
  readonly alg: string;
  readonly content: string;
}
interface ExternalReference {
  readonly type: "website" | "source-distribution" | "vcs";
  readonly url: string;
  readonly hashes?: readonly Hash[];
}
interface Property {
  readonly name: string;
  readonly value: string;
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
