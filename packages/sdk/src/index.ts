export { builtinFetchers } from "./builtin-fetchers";
export { Fetch } from "./fetch";
export { getHashvalue, getPkgvString, getSrcrev } from "./revisions";
export * from "@bb-fetch2/datastore";
export {
  BBFetchException,
  ChecksumError,
  FetchError,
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
export type { Attempt, ErrorDetails, Place } from "@bb-fetch2/errors";
export {
  defineFetcher,
  FetchConnectionCache,
  getChecksumFileList,
  joinInside,
  runfetchcmd,
  trustedNetwork,
} from "@bb-fetch2/fetcher-core";
export type {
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
  Limits,
  PackOptions,
  Parameter,
  PlannedSource,
  ReceiveOptions,
  RepositoryContext,
  RepositoryFunctions,
  RevisionRequest,
  RunfetchcmdOptions,
  RunOptions,
  RunResult,
  Settings,
  Source,
  SourceUrl,
  StatusResult,
  TracedFile,
  UnpackContext,
  UpstreamVersion,
} from "@bb-fetch2/fetcher-core";
export { mirrorFromString } from "@bb-fetch2/mirrors";
export type { MirrorRule } from "@bb-fetch2/mirrors";
export { decodeurl, encodeurl, URI } from "@bb-fetch2/uri-parser";
export type { DecodedUrl } from "@bb-fetch2/uri-parser";
export * from "./upkeep";
