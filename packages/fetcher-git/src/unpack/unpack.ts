import { existsSync } from "node:fs";
import { mkdir, readdir, rm } from "node:fs/promises";
import { join, relative } from "node:path";
import { UnpackError } from "@bb-fetch2/errors";
import type { UnpackContext } from "@bb-fetch2/fetcher-core";
import { quotePath } from "@bb-fetch2/uri-parser";
import { unpackAnnexed, usesAnnex } from "../annex";
import { isConfirmed } from "../cache/confirmed";
import { shallowTarballInUse } from "../cache/find";
import { assertTagAgrees } from "../cache/holds";
import type { GitSource } from "../details";
import { Git } from "../tool/git";
import { checkOut } from "./checkout";
import { update } from "./update";

export async function unpack(source: GitSource, context: UnpackContext): Promise<void> {
  const { localpath, details } = source;
  const destination = context.resolve(details.destination);
  const tarball = await shallowTarballInUse(source, context);
  if (!tarball && !isConfirmed(source, context)) await assertTagAgrees(Git.bare(context, localpath), details);
  if (context.update && existsSync(destination) && (await readdir(destination)).length > 0) {
    return update(source, destination, tarball, context);
  }

  await clear(destination, source, context);
  const git = await placeRepository(source, destination, tarball, context);
  if (details.checkout) await checkOut(git, source, context);
  if (details.checkout && details.annex && (await usesAnnex(Git.bare(context, localpath))))
    await unpackAnnexed(git, context);
  await pointAtUpstream(git, source);
}

/** Makes a repository at `destination`, with no files checked out, from the clone or from its shallow tarball. */
export async function placeRepository(
  source: GitSource,
  destination: string,
  tarball: string | undefined,
  context: UnpackContext,
): Promise<Git> {
  const { localpath, details } = source;
  const { branch } = details.heads[0];
  const settings: (readonly [key: string, value: string])[] = [
    ["remote.dldir.url", `file://${quotePath(localpath)}`],
    ["remote.dldir.fetch", "+refs/heads/*:refs/remotes/dldir/*"],
  ];
  if (branch && details.checkout) {
    settings.push([`branch.${branch}.remote`, "origin"], [`branch.${branch}.merge`, `refs/heads/${branch}`]);
  }
  const git = details.bare ? Git.bare(context, destination) : Git.inWorkTree(context, destination);

  if (tarball) {
    await context.extract(tarball, destination, { name: "shallow.tar.gz" });
    await assertTagAgrees(git, details);
    for (const [key, value] of settings) await git.run(["config", "--", key, value]);
    return git;
  }
  const options = [
    ...(context.d.getVar("BB_GIT_NOSHARED") === "1" ? [] : ["--shared"]),
    details.bare ? "--mirror" : "--no-checkout",
    // In --config, the first "=" ends the key.
    ...settings.filter(([key]) => !key.includes("=")).map(([key, value]) => `--config=${key}=${value}`),
  ];
  await Git.outside(context).run(["clone", "--quiet", ...options, "--", localpath, destination]);
  return git;
}

export async function pointAtUpstream(git: Git, { details }: GitSource): Promise<void> {
  await git.run(["config", "--replace-all", "--", "remote.origin.url", details.remote.address]);
}

/** As in BitBake, a checkout replaces its folder. The folder itself stays, since it may be the unpack root. */
async function clear(destination: string, { localpath }: GitSource, context: UnpackContext): Promise<void> {
  const kept = [context.dlDir, localpath].find((path) => !/^\.\.(\/|$)/.test(relative(destination, path)));
  if (kept) {
    throw new UnpackError(`Unpacking into ${destination} would remove ${kept}.`, {
      code: "BAD_PARAMETER",
      hint: "Give destsuffix= a folder of its own.",
    });
  }
  await mkdir(destination, { recursive: true });
  for (const name of await readdir(destination)) await rm(join(destination, name), { recursive: true, force: true });
}
