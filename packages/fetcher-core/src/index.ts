export { getChecksumFileList } from "./checksum-file-list";
export type {
  Context,
  DescribeContext,
  DownloadContext,
  ExtractOptions,
  PackOptions,
  ReceiveOptions,
  RepositoryContext,
  RevisionRequest,
  RunOptions,
  RunResult,
  UnpackContext,
} from "./contract/context";
export { defineFetcher } from "./contract/fetcher";
export type { Fetcher, Parameter, RepositoryFunctions, UpstreamVersion } from "./contract/fetcher";
export type { Description, Digests, Source, SourceUrl } from "./contract/source";
export { moveInto } from "./dl-dir/files";
export type { FetchEvent } from "./events";
export { Fetch } from "./fetch";
export { FetchConnectionCache } from "./network/connection-cache";
export { trustedNetwork } from "./network/policy";
export type { FetchOptions, HeadersOption, Limits, Settings, TracedFile } from "./options";
export type { StatusResult } from "./pipeline/checkstatus";
export type { PlannedSource } from "./pipeline/plan";
export type { DownloadResult } from "./pipeline/result";
export { joinInside } from "./sources/placement";
export { packCheckout } from "./tools/checkout";
export type { Checkout } from "./tools/checkout";
export { toolFailure } from "./tools/failure";
export { killTree } from "./tools/kill-tree";
export { runfetchcmd } from "./tools/runfetchcmd";
export type { RunfetchcmdOptions } from "./tools/runfetchcmd";
export * from "./upkeep";
