import type { Parameter, SourceUrl } from "@bb-fetch2/fetcher-core";
import { unquote } from "@bb-fetch2/uri-parser";

/** The parameter of every scheme that names one plain file. */
export const downloadfilename: Parameter = {
  description: "The file's name in DL_DIR. Default: the last part of the URL's path.",
};

/** The name in `DL_DIR` of a plain file. */
export function fileNameOf(url: SourceUrl): string {
  const { host, params, pathWithQuery } = url;
  const path = pathWithQuery ?? url.path;
  const name = (params.downloadfilename ?? path.slice(path.lastIndexOf("/") + 1)) || host + path.replaceAll("/", ".");
  // The releases that keep the query also decode the name once more, and downloadfilename= with it.
  return pathWithQuery === undefined ? name : unquote(name);
}
