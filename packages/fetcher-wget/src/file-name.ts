import type { Parameter, SourceUrl } from "@bb-fetch2/fetcher-core";

/** The parameter of every scheme that names one plain file. */
export const downloadfilename: Parameter = {
  description: "The file's name in DL_DIR. Default: the last part of the URL's path.",
};

/** The name in `DL_DIR` of a plain file. */
export function fileNameOf({ host, path, params }: SourceUrl): string {
  return (params.downloadfilename ?? path.slice(path.lastIndexOf("/") + 1)) || host + path.replaceAll("/", ".");
}
