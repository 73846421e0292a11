import { createHash } from "node:crypto";
import { createReadStream, existsSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { ChecksumError, UnpackError } from "@bb-fetch2/errors";
import type { Source, UnpackContext } from "@bb-fetch2/fetcher-core";
import { releaseOf } from "@bb-fetch2/releases";
import { entriesOf } from "./lockfile";
import type { Integrity } from "./lockfile";
import { unpackPackage } from "./package";

/** Lays a lockfile's packages out, and puts the lockfile beside them. */
export async function install(source: Source, context: UnpackContext): Promise<void> {
  const release = releaseOf(context.d);
  const project = context.resolve(source.url.params.destsuffix || (release?.earlyNpm && context.d.getVar("S")) || ".");
  const downloads = new Map((await context.dependencies()).map((download) => [download.url.text, download]));
  const entries = await entriesOf(source, release);
  await context.copy(source.localpath, context.resolve(project, "npm-shrinkwrap.json"));

  // A workspace is copied last, once its own node_modules is filled.
  for (const entry of entries.toSorted((a, b) => Number(a.kind === "folder") - Number(b.kind === "folder"))) {
    const folder = context.resolve(project, entry.location);
    if ("url" in entry) {
      const download = downloads.get(entry.url) as Source;
      context.attribute(folder, download);
      if (entry.kind === "git") await context.unpackDependency(download, project);
      else await unpackPackage(download.localpath, folder, context);
      continue;
    }
    const path = context.resolve(project, entry.path);
    if (!existsSync(path)) {
      throw new UnpackError(`The lockfile's ${entry.location} comes from ${path}, which does not exist.`, {
        code: "NOT_FOUND",
        hint: "List the project's own source before the lockfile in SRC_URI, and give destsuffix= its folder.",
      });
    }
    if (entry.kind === "folder") await context.copy(path, folder);
    else {
      if (entry.integrity) await verify(path, entry.integrity);
      await unpackPackage(path, folder, context);
    }
  }
}

async function verify(path: string, { digest, hex }: Integrity): Promise<void> {
  const hash = createHash(digest);
  await pipeline(createReadStream(path), hash);
  if (hash.digest("hex") === hex) return;
  throw new ChecksumError(`${path} does not have the ${digest} that the lockfile gives.`, {
    hint: "If the tarball was meant to change, write the lockfile anew with npm.",
  });
}
