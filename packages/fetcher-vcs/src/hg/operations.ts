import { existsSync } from "node:fs";
import { join } from "node:path";
import { bestEffort, Findings } from "@bb-fetch2/dl-dir";
import { UnpackError } from "@bb-fetch2/errors";
import type {
  Context,
  DownloadContext,
  RepositoryContext,
  RunResult,
  Source,
  UnpackContext,
} from "@bb-fetch2/fetcher-core";
import { cloneOf, holds, installClone, pull, tidyClone } from "./clone";
import type { HgDetails } from "./clone";
import { updateTarball } from "./tarball";
import { hg } from "./tool";

export async function findCached(source: Source<HgDetails>, context: Context): Promise<string | undefined> {
  return (await holds(cloneOf(source), context, source.revision)) ? source.localpath : undefined;
}

export async function download(source: Source<HgDetails>, context: DownloadContext): Promise<void> {
  const { url, details } = source;
  if (await holds(cloneOf(source), context)) return pull(cloneOf(source), details.address, source, context);
  const fresh = join(await context.scratch(), "clone");
  await hg(context, ["clone", "--noupdate", "--", details.address, fresh], { login: url });
  await installClone(fresh, source);
}

export async function finish(source: Source<HgDetails>, context: RepositoryContext): Promise<void> {
  bestEffort(() => tidyClone(source));
  if (context.d.getVar("BB_GENERATE_MIRROR_TARBALLS") === "1") await updateTarball(source, context);
}

export function clean({ localpath }: Source<HgDetails>, { dlDir }: Context): void {
  new Findings(dlDir, "hg", localpath).clear();
}

export async function unpack(source: Source<HgDetails>, context: UnpackContext): Promise<void> {
  const { url, revision, details } = source;
  if (!(await holds(cloneOf(source), context, revision))) {
    const hint = "Call download() first.";
    throw new UnpackError(`${source.localpath} does not hold revision ${revision}.`, {
      code: "NOT_DOWNLOADED",
      hint,
    });
  }
  const folder = context.resolve(details.destination);
  const run = (repository: string, ...args: string[]): Promise<RunResult> =>
    // A subrepository would be fetched here, unpinned by the recipe and past the network policy.
    hg(context, ["--repository", repository, "--config", "subrepos.allowed=false", ...args]);
  if (url.params.scmdata === "nokeep") {
    // hg expands %-codes in the destination.
    return void (await run(
      cloneOf(source),
      "archive",
      "--type=files",
      `--rev=${revision}`,
      folder.replaceAll("%", "%%"),
    ));
  }
  // "hg clone" writes this file, and no unpack does. The update below would discard that clone's uncommitted work.
  if (context.sparesForeignWork && existsSync(context.resolve(folder, ".hg/hgrc"))) {
    throw new UnpackError(`Unpacking would reset ${folder}, a Mercurial clone that no earlier unpack has made.`, {
      code: "FOREIGN_FOLDER",
      hint: "Unpack somewhere else, or add --force to discard the changes in it that are not committed.",
    });
  }
  if (!existsSync(context.resolve(folder, ".hg"))) await hg(context, ["init", "--", folder]);
  await run(folder, "pull", "--", cloneOf(source));
  await run(folder, "update", "--clean", `--rev=${revision}`);
}
