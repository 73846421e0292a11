import { ParameterError } from "@bb-fetch2/errors";
import type { Parameter, SourceUrl } from "@bb-fetch2/fetcher-core";

export const downloadfilename: Parameter = { description: "The file's name in DL_DIR. Default: the end of the path." };

/** The name in `DL_DIR` of the one file that a URL names. */
export function fileNameOf({ path, params, text }: SourceUrl): string {
  const name = params.downloadfilename || path.slice(path.lastIndexOf("/") + 1);
  if (name) return name;
  throw new ParameterError("The URL names no file.", { url: text, hint: "End its path with the name of the file." });
}
