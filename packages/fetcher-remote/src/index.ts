import type { Fetcher } from "@bb-fetch2/fetcher-core";
import { azFetcher, gsFetcher, s3Fetcher } from "./cloud-fetchers";
import { sftpFetcher, sshFetcher } from "./ssh/fetchers";

/** The fetchers for `ssh://`, `sftp://`, `s3://`, `az://` and `gs://`. */
export const remoteFetchers: readonly Fetcher[] = [sshFetcher, sftpFetcher, s3Fetcher, azFetcher, gsFetcher];

export { openS3Folder } from "./cloud-fetchers";
export type { S3Folder, WriteOutcome } from "./s3/folder";
export type { StoredObject } from "./s3/store";
