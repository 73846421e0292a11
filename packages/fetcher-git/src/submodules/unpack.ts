import { existsSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join, relative } from "node:path";
import type { UnpackContext } from "@bb-fetch2/fetcher-core";
import { findDownloaded } from "../cache/find";
import type { GitSource } from "../details";
import { addSettings, readConfig, writeConfig } from "../tool/config-file";
import { Git } from "../tool/git";
import { checkOut } from "../unpack/checkout";
import { placeRepository, pointAtUpstream, unpack } from "../unpack/unpack";
import { SUBMODULE_PARAMETER, submodulesOf } from "./list";

const GITFILE_PREFIX = "gitdir: ";

/** Lays submodules out as `git submodule update` does, each from its own clone in the cache. */
export async function unpackWithSubmodules(source: GitSource, context: UnpackContext): Promise<void> {
  const git = source.url.params[SUBMODULE_PARAMETER]
    ? await unpackSubmodule(source, context)
    : await unpackTop(source, context);
  const dependencies = new Map((await context.dependencies()).map((dependency) => [dependency.url.text, dependency]));
  const prefix = source.details.subpath ? `${source.details.subpath}/` : "";

  for (const { name, path, url, checkout } of await submodulesOf(git, source)) {
    const dependency = dependencies.get(url);
    if (!dependency) continue;
    const gitDir = context.resolve(git.gitDir, "modules", name);
    let place = gitDir;
    if (git.workTree && checkout && path.startsWith(prefix)) {
      place = context.resolve(git.workTree, path.slice(prefix.length));
      await mkdir(place, { recursive: true });
      await writeFile(join(place, ".git"), `${GITFILE_PREFIX}${relative(place, gitDir)}\n`, { flag: "wx" });
    }
    await context.unpackDependency(dependency, place);
    addSettings(git.gitDir, [
      [`submodule.${name}.url`, dependency.localpath],
      [`submodule.${name}.active`, "true"],
    ]);
  }
}

async function unpackTop(source: GitSource, context: UnpackContext): Promise<Git> {
  await unpack(source, context);
  const { destination, bare, checkout } = source.details;
  const folder = context.resolve(destination);
  return checkout ? Git.inWorkTree(context, folder) : Git.bare(context, bare ? folder : join(folder, ".git"));
}

/** `rootdir` is a work tree whose `.git` file says where the repository goes, or else is that place itself. */
async function unpackSubmodule(source: GitSource, context: UnpackContext): Promise<Git> {
  const { rootdir } = context;
  const gitfile = existsSync(join(rootdir, ".git")) ? await readFile(join(rootdir, ".git"), "utf8") : undefined;
  const gitDir = gitfile ? context.resolve(gitfile.slice(GITFILE_PREFIX.length, -1)) : rootdir;
  const bare = await placeRepository(source, gitDir, await findDownloaded(source, context), context);
  // A push from a mirror would overwrite every ref upstream.
  writeConfig(
    gitDir,
    readConfig(gitDir)
      .replace(/^\tbare = true$/m, "\tbare = false")
      .replace(/^\tmirror = true\n/m, ""),
  );
  pointAtUpstream(bare, source);
  if (!gitfile) return bare;

  addSettings(gitDir, [["core.worktree", relative(gitDir, rootdir)]]);
  const git = Git.inWorkTree(context, rootdir, gitDir);
  await checkOut(git, source, context);
  return git;
}
