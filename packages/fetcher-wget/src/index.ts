import type { Fetcher } from "@bb-fetch2/fetcher-core";
import { wgetFetcher } from "./fetcher";

/** The fetcher for `http://`, `https://`, `ftp://` and `ftps://`. */
export const wgetFetchers: readonly Fetcher[] = [wgetFetcher];

export { downloadfilename, fileNameOf } from "./file-name";
