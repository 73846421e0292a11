export { DataStore } from "@bb-fetch2/datastore";
export type { Digests, ReceiveOptions } from "@bb-fetch2/dl-dir";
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
export type { PackOptions, RunOptions, RunResult } from "@bb-fetch2/host-tools";
export type { HttpClient, HttpDownloadClient, HttpOptions, HttpReply } from "@bb-fetch2/http-client";
export type { DownloadResult } from "./4-download/result";
export type { CacheEntry, CacheFunctions } from "./contract/cache-entries";
export type {
  Context,
  DescribeContext,
  DownloadContext,
  ExtractOptions,
  RepositoryContext,
  RevisionRequest,
  UnpackContext,
} from "./contract/context";
export type { FetchEvent } from "./contract/events";
export { defineFetcher } from "./contract/fetcher";
export type { Fetcher, Parameter, RepositoryFunctions, UpstreamVersion } from "./contract/fetcher";
export { joinInside } from "./contract/join-inside";
export type { FetchOptions, TracedFile } from "./contract/options";
export { packCheckout } from "./contract/pack-checkout";
export type { Checkout } from "./contract/pack-checkout";
export type { HeadersOption, Limits, Settings } from "./contract/settings";
export type { Description, PackageName, Source, SourceUrl } from "./contract/source";
export type { StoredFile, WritableFolder, WriteOutcome } from "./contract/writable-folder";
export { Fetch } from "./fetch";
export { getChecksumFileList } from "./file-scheme/checksum-file-list";
export type { StatusResult } from "./methods/checkstatus";
export type { SourceFacts } from "./methods/describe";
export type { PlannedSource } from "./methods/plan";
export { FetchConnectionCache } from "./network/connection-cache";
export { trustedNetwork } from "./network/policy";
