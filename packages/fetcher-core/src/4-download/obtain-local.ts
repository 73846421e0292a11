import { statOf } from "@bb-fetch2/dl-dir";
import { FetchError } from "@bb-fetch2/errors";
import { hasChecksum } from "../1-describe/checksums";
import type { DescribedSource } from "../1-describe/described-source";
import { verify } from "../2-cache/verify";
import { candidatesFor } from "../3-places/candidates";
import { checkPlace } from "../3-places/check-place";
import { tryPlaces } from "../3-places/try-places";
import { joinInside } from "../contract/join-inside";
import type { Operation } from "../operation/operation";
import { obtainFile } from "./obtain-file";
import type { Obtained } from "./result";

/** Uses a local file where it is. One that is missing may come from a mirror into `DL_DIR`, as shared state does. */
export async function obtainLocal(op: Operation, source: DescribedSource): Promise<Obtained> {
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
