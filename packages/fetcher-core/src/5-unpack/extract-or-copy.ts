import { mkdir } from "node:fs/promises";
import { basename, dirname, join, normalize } from "node:path";
import { toBoolean } from "@bb-fetch2/datastore";
import { statOf } from "@bb-fetch2/dl-dir";
import { UnpackError } from "@bb-fetch2/errors";
import { isArchive, unpack } from "@bb-fetch2/unpack";
import type { UnpackOptions } from "@bb-fetch2/unpack";
import type { UnpackContext } from "../contract/context";
import type { Source } from "../contract/source";

const SINGLE_COMPRESSED_FILE = /(?<!\.tar)\.(gz|bz2|Z|xz|lz|zst)$/;

/** What `unpack` does for a fetcher that has no way of its own. */
export async function extractOrCopy(source: Source, context: UnpackContext, options: UnpackOptions): Promise<void> {
  const { localpath, url } = source;
  const { subdir, unpack: wanted, striplevel, dos, extract } = url.params;
  const folder = subdir ? context.resolve(subdir) : context.rootdir;
  if (subdir) await mkdir(folder, { recursive: true });

  if (!toBoolean(wanted, "unpack=", true) || !isArchive(basename(localpath)) || statOf(localpath)?.isDirectory()) {
    return context.copy(localpath, join(folder, copiedPath(source, context)));
  }
  // BitBake puts such a file in the root whatever subdir= says, and its patch tasks look for it there.
  const into = SINGLE_COMPRESSED_FILE.test(localpath) ? context.rootdir : folder;
  await unpack(localpath, into, { striplevel: levels(striplevel), dos: toBoolean(dos, "dos="), extract, ...options });
}

/** A `file://` source keeps the folders of its URL. */
function copiedPath({ url, localpath }: Source, context: UnpackContext): string {
  if (url.scheme !== "file") return basename(localpath);
  const path = url.path.replace(/^\/+|\/+$/g, "");
  const kept = url.params.localpath ? join(dirname(path), basename(localpath)) : path;
  const base = normalize(`${url.params.basepath ?? ""}/`).replace(/^\/+/, "");
  if (!base) return kept;
  context.warn("OLD_SYNTAX", "BitBake 2.19 ignores basepath=, and would keep these folders.");
  return kept.startsWith(base) ? kept.slice(base.length) : kept;
}

function levels(striplevel: string | undefined): number | undefined {
  if (striplevel === undefined) return undefined;
  if (/^\d+$/.test(striplevel)) return Number(striplevel);
  throw new UnpackError(`striplevel is "${striplevel}".`, {
    code: "BAD_PARAMETER",
    hint: "Give the number of leading folders to drop, such as striplevel=1.",
  });
}
