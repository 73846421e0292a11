import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { UnpackError } from "@bb-fetch2/errors";
import { hashZipEntries } from "@bb-fetch2/unpack/zip-hashes";
import { sha256Of } from "../sha256";

/** Go's `h1:` hash, in hex, of a module's zip or of a go.mod: the sha256 of a sorted list of each file's sha256. */
export async function h1Of(file: string): Promise<string> {
  const isZip = String(await buffer(createReadStream(file, { end: 1 }))) === "PK";
  // A damaged zip is hashed as a plain file, and so fails its checksum like any other wrong download.
  const list = isZip && (await hashZipEntries(file).catch(unlessDamaged));
  return sha256Of([list || `${await sha256Of(createReadStream(file))}  go.mod\n`]);
}

function unlessDamaged(error: unknown): undefined {
  if (error instanceof UnpackError && error.code === "UNPACK_FAILED" && !error.cause) return undefined;
  throw error;
}
