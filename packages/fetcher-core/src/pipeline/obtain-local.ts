import { FetchError } from "@bb-fetch2/errors";
import { statOf } from "../dl-dir/files";
import type { Operation } from "../operation";
import { hasChecksum } from "../sources/checksums";
import type { Described } from "../sources/described";
import { joinInside } from "../sources/placement";
import { verify } from "./delivery";
import { checkPlace } from "./checkstatus";
import { obtainFile } from "./obtain-file";
import { candidatesFor } from "./places";
import type { Obtained } from "./result";
import { tryPlaces } from "./try-places";

/** Uses a local file where it is. One that is missing may come from a mirror into `DL_DIR`, as shared state does. */
export async function obtainLocal(op: Operation, source: Described): Promise<Obtained> {
  const { localpath, url } = source;
  const stats = statOf(localpath);
  if (stats?.isFile() && hasChecksum(source)) {
    return { localpath, place: "local", digests: await verify(source, localpath, {}, op.signal) };
  }
  if (stats) return { localpath, place: "local" };
  if (url.params.localpath) {
    throw new FetchError(`localpath= names ${localpath}, which does not exist.`, {
      code: "NOT_FOUND",
      hint: "Put the file there, or name a path inside DL_DIR: nothing is downloaded to any other.",
    });
  }
  if (!op.hasDlDir || (await candidatesFor(op, source, ["premirror", "mirror"]).next()).done) {
    // Only the fetcher can say where it looked.
    await tryPlaces(op, source, { order: ["upstream"], isDownload: true, run: (via) => checkPlace(op, via) });
  }
  const landing = joinInside(op.dlDir, url.path.replace(/^\/+/, ""));
  const description = { kind: "file", localfile: landing, checksum: "optional" } as const;
  return obtainFile(op, { ...source, description, localpath: landing }, source);
}
