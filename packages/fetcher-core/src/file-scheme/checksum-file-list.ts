import { existsSync } from "node:fs";
import type { DataStore } from "@bb-fetch2/datastore";
import { FetchError } from "@bb-fetch2/errors";
import { releaseOf } from "@bb-fetch2/releases";
import { parseSourceUrl } from "../1-describe/source-url";
import { srcUriOf } from "../1-describe/src-uri";
import { searchFilespath } from "./file-fetcher";

/**
 * The paths that decide the content of the `file://` sources in `SRC_URI`: each one found, after those that would take
 * its place if they came to exist. A build tool watches them to know when to unpack again.
 *
 * @throws FetchError if a file is not found.
 */
export function getChecksumFileList(d: DataStore): { path: string; exists: boolean }[] {
  const urls = srcUriOf(d).filter((url) => url.startsWith("file:"));
  return urls.flatMap((url) => {
    const paths = searchFilespath(parseSourceUrl(url, releaseOf(d)), d).map((path) => ({
      path,
      exists: existsSync(path),
    }));
    if (paths.at(-1)?.exists) return paths;
    const reason = ["No such file. It was looked for at:", ...paths.map(({ path }) => path)].join("\n");
    throw new FetchError(reason, { url, code: "NOT_FOUND", hint: "Put the file in a folder of FILESPATH." });
  });
}
