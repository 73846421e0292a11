export { builtinFetchers } from "./builtin-fetchers";
export { Fetch } from "./fetch";
export { getHashvalue, getPkgvString, getSrcrev } from "./revisions";
export { DataStore, ExpansionError } from "@bb-fetch2/datastore";
export type { AssignmentOperator, ExpansionLimits } from "@bb-fetch2/datastore";
export {
  BBFetchException,
  ChecksumError,
  FetchError,
  isErrorCode,
  LocalModificationsError,
  MalformedUrl,
  MissingParameterError,
  NetworkAccess,
  NoChecksumError,
  NoMethodError,
  ParameterError,
  RebaseError,
  UnpackError,
  UntrustedUrl,
} from "@bb-fetch2/errors";
export type { Attempt, ErrorCode, ErrorDetails, Place } from "@bb-fetch2/errors";
export {
  defineFetcher,
  FetchConnectionCache,
  getChecksumFileList,
  joinInside,
  trustedNetwork,
} from "@bb-fetch2/fetcher-core";
export type {
  CacheEntry,
  CacheFunctions,
  Context,
  DescribeContext,
  Description,
  Digests,
  DownloadContext,
  DownloadResult,
  ExtractOptions,
  Fetcher,
  FetchEvent,
  FetchOptions,
  HeadersOption,
  HttpClient,
  HttpDownloadClient,
  HttpOptions,
  HttpReply,
  Limits,
  PackageName,
  PackOptions,
  Parameter,
  PlannedSource,
  ReceiveOptions,
  RepositoryContext,
  RepositoryFunctions,
  RevisionRequest,
  RunOptions,
  RunResult,
  Settings,
  Source,
  SourceFacts,
  SourceUrl,
  StatusResult,
  TracedFile,
  UnpackContext,
  UpstreamVersion,
} from "@bb-fetch2/fetcher-core";
export { runfetchcmd } from "@bb-fetch2/host-tools";
export type { RunfetchcmdOptions } from "@bb-fetch2/host-tools";
export { mirrorFromString } from "@bb-fetch2/mirrors";
export type { MirrorRule } from "@bb-fetch2/mirrors";
export { decodeurl, encodeurl, URI } from "@bb-fetch2/uri-parser";
export type { DecodedUrl } from "@bb-fetch2/uri-parser";

// Each of these files holds the public names of one area, and nothing else.
export * from "./layers";
export * from "./workflows";
export * from "./cache";
export * from "./source-tree";
export * from "./sbom";
export * from "./upgrade";
export * from "./projects";
