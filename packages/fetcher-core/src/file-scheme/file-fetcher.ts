import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { FetchError, ParameterError } from "@bb-fetch2/errors";
import { defineFetcher } from "../contract/fetcher";
import type { Source, SourceUrl } from "../contract/source";

interface Search {
  readonly searched: readonly string[];
}

/** What is known of folders of `FILESPATH`, by their names as written. `start` is absolute, and ends in a slash. */
type Folders = Map<string, { readonly start: string; readonly exists: boolean }>;

/** A recipe has dozens of such folders, of which one or two exist. Each call has a signal of its own, and looks afresh. */
const foldersOfCall = new WeakMap<AbortSignal, Folders>();

/** A path with a part that is empty, `.` or `..`. */
const IRREGULAR = /(^|\/)\.{0,2}(\/|$)/;

/** The paths at which a `file://` URL is looked for, up to the first that exists. */
export function searchFilespath({ path }: SourceUrl, d: DataStore, folders: Folders = new Map()): string[] {
  if (path.startsWith("/")) return [path];
  const isRegular = !IRREGULAR.test(path);
  const searched: string[] = [];
  for (const name of (d.getVar("FILESPATH") ?? "").split(":").filter(Boolean)) {
    let folder = folders.get(name);
    if (!folder) {
      const start = resolve(name).replace(/\/?$/, "/");
      folders.set(name, (folder = { start, exists: existsSync(start) }));
    }
    const candidate = isRegular ? folder.start + path : resolve(folder.start, path);
    searched.push(candidate);
    // With a .. the path may lead out of a folder that is not there.
    if ((folder.exists || !isRegular) && existsSync(candidate)) break;
  }
  return searched;
}

/** `file://`: a file or folder at an absolute path or on `FILESPATH`, used where it is. */
export const fileFetcher = defineFetcher<Search>({
  schemes: ["file"],
  parameters: { basepath: { description: "Leading folders to leave out of the path that the copy gets." } },

  describe(url, context) {
    if (url.path.includes("*")) {
      const hint = "Put the files in a folder, and name the folder.";
      throw new ParameterError("A file:// URL cannot hold a wildcard.", { url: url.text, hint });
    }
    if (!foldersOfCall.has(context.signal)) foldersOfCall.set(context.signal, new Map());
    const searched = searchFilespath(url, context.d, foldersOfCall.get(context.signal));
    let localfile = searched.at(-1);
    // What a mirror serves for a file:// URL lands in DL_DIR, under the URL's path.
    if ((localfile === undefined || !existsSync(localfile)) && context.d.getVar("DL_DIR")) {
      const cached = join(context.dlDir, url.path);
      if (!url.path.startsWith("/")) searched.push(cached);
      if (!url.path.startsWith("/") || existsSync(cached)) localfile = cached;
    }
    return { kind: "local", localfile: localfile ?? url.path, details: { searched } };
  },

  download: assertFound,
  checkstatus: assertFound,
});

function assertFound({ url, localpath, details }: Source<Search>): Promise<void> {
  if (existsSync(localpath)) return Promise.resolve();
  if (url.path.startsWith("/")) throw new FetchError("No such file.", { code: "NOT_FOUND" });
  throw new FetchError(["No such file. It was looked for at:", ...details.searched].join("\n"), {
    code: "NOT_FOUND",
    hint: "Put the file in a folder of FILESPATH, or add its folder to FILESPATH.",
  });
}
