import { existsSync, lstatSync, mkdirSync, renameSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileIdentity, Findings, isWritable } from "@bb-fetch2/dl-dir";
import { BBFetchException, FetchError, UnpackError } from "@bb-fetch2/errors";
import { joinInside } from "@bb-fetch2/fetcher-core";
import type { Context, RepositoryContext } from "@bb-fetch2/fetcher-core";
import { withoutLogin } from "@bb-fetch2/host-tools";
import { cloneOf, hasLogin, holds, installClone, pull, resetConfig } from "./clone";
import type { HgSource } from "./clone";
import { hg } from "./tool";

/** Adds what a mirror tarball holds to the clone. */
export async function restore(source: HgSource, { path }: { path: string }, context: Context): Promise<void> {
  const [clone, fresh] = [cloneOf(source), await openTarball(path, source, context)];
  await ((await holds(clone, context)) ? pull(clone, fresh, source, context) : installClone(fresh, source));
}

/** Afterwards the tarball holds all that the clone holds, and all that it held before: `DL_DIR` may itself be a mirror. */
export async function updateTarball(source: HgSource, context: RepositoryContext): Promise<void> {
  const { localpath, details, mirrorTarballs } = source;
  if (!isWritable(context.dlDir))
    return context.warn("NOT_WRITABLE", "DL_DIR is read-only, so no mirror tarball is written.");
  const [clone, name = ""] = [cloneOf(source), mirrorTarballs[0]];
  const path = joinInside(context.dlDir, name);
  const findings = new Findings(context.dlDir, "hg", localpath);
  const finding = (): string => {
    // The change time is left out for the changelog, since a hard link to it changes that.
    const { ino, size, mtimeMs } = lstatSync(join(clone, ".hg/store/00changelog.i"));
    return JSON.stringify([fileIdentity(path), ino, size, mtimeMs]);
  };
  if (findings.has(finding())) return;

  const folder = await context.scratch();
  const union = joinInside(folder, details.module);
  mkdirSync(dirname(union), { recursive: true });
  // The copy is checked, and not the clone, because hg verify needs to write a lock.
  const copied = await hg(context, ["clone", "--noupdate", "--", clone, union], { allowFailure: true });
  const damage = copied.exitCode === 0 ? await damageOf(union, context) : copied.stderr.trim();
  if (damage) {
    throw new FetchError(`The clone ${clone} is damaged, so no mirror tarball is made of it. ${damage}`, {
      code: "DAMAGED_CLONE",
      hint: 'Run "bb-fetch2 verify --repair", or move the clone away, and fetch again.',
    });
  }
  const old = existsSync(path) ? await openOrSetAside(path, source, context) : undefined;
  if (old) await pull(union, old, source, context);
  if (!old || hasLogin(old) || (await lastNumber(old, context)) !== (await lastNumber(union, context))) {
    resetConfig(union, withoutLogin(details.address));
    await context.packMirrorTarball(name, folder, { entries: [details.module] });
  }
  findings.add(finding());
}

async function openTarball(path: string, { details }: HgSource, context: Context): Promise<string> {
  const folder = await context.scratch();
  await context.extract(path, folder, { name: "clone.tar.gz" });
  const repository = joinInside(folder, details.module, ".hg");
  const isRepository = existsSync(join(repository, "store")) && lstatSync(repository).isDirectory();
  const damage = isRepository ? await damageOf(dirname(repository), context) : "It holds no Mercurial repository.";
  if (damage) throw new FetchError(`The tarball is damaged. ${damage}`, { code: "DAMAGED_TARBALL" });
  return dirname(repository);
}

async function openOrSetAside(path: string, source: HgSource, context: Context): Promise<string | undefined> {
  try {
    return await openTarball(path, source, context);
  } catch (error) {
    const isUnreadable = error instanceof UnpackError && !["DISK_FULL", "LIMIT_EXCEEDED"].includes(error.code);
    if (!isUnreadable && !(error instanceof BBFetchException && error.code === "DAMAGED_TARBALL")) throw error;
    const kept = `${path}_damaged_${Date.now()}`;
    renameSync(path, kept);
    context.warn(
      "DAMAGED_TARBALL",
      `The mirror tarball was damaged, and is packed anew. The old one is kept as ${kept}.`,
    );
    return undefined;
  }
}

async function damageOf(repository: string, context: Context): Promise<string | undefined> {
  const { exitCode, stderr } = await hg(context, ["--repository", repository, "--quiet", "verify"], {
    allowFailure: true,
  });
  return exitCode === 0 ? undefined : `hg verify says: ${stderr.trim().split("\n")[0]}`;
}

/** Changesets are numbered from 0 up, so this counts them. */
async function lastNumber(repository: string, context: Context): Promise<string> {
  return (await hg(context, ["--repository", repository, "--hidden", "log", "--rev=tip", "--template={rev}"])).stdout;
}
