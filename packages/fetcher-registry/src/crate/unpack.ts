import { createReadStream } from "node:fs";
import type { Source, UnpackContext } from "@bb-fetch2/fetcher-core";
import { replaceFile } from "../replace-file";
import { sha256Of } from "../sha256";
import type { Crate } from "./crate";

export async function unpackCrate(source: Source<Crate>, context: UnpackContext): Promise<void> {
  const { localpath, checksums, details } = source;
  const name = "crate.tar.gz";
  if (details.vendorFolder === undefined) return context.extract(localpath, context.rootdir, { name });

  // Stripping the crate's own top folder keeps it out of its neighbours', whatever its entries are called.
  await context.extract(localpath, context.resolve(details.vendorFolder), { name, striplevel: 1 });
  const sha256 = checksums.sha256 ?? (await sha256Of(createReadStream(localpath)));
  // cargo compares `package` with Cargo.lock. With no `files` listed, a recipe may patch them.
  await replaceFile(context, `${details.vendorFolder}/.cargo-checksum.json`, `{"files": {}, "package": "${sha256}"}`);
}
