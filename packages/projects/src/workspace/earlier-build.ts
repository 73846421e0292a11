import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { isWithin, keyOf, Locks, namesIn, realPathOf, remove } from "@bb-fetch2/dl-dir";
import { ParameterError } from "@bb-fetch2/errors";
import { openBuildFolder } from "@bb-fetch2/recipe";
import type { RecipeOptions } from "@bb-fetch2/recipe";
import { Git } from "./git";
import { exportCommit, rootOf } from "./own-repository";
import { cacheDirOf } from "./workspace";

/** The options of `withEarlierBuild`. */
export interface EarlierBuildOptions {
  /** A commit of the repository, as git names it. */
  readonly revision: string;
  /** A folder in the project's git repository. Default: the current one if the build uses its repository, else the build folder. */
  readonly repository?: string;
  /** Where the private copy is kept. Default: `bb-fetch2/projects` in `XDG_CACHE_HOME`. */
  readonly cacheDir?: string;
  /** How the configuration is read, to find its layers. */
  readonly reading?: RecipeOptions;
  readonly signal?: AbortSignal;
}

/**
 * The copy has each path of the machine below one folder, so that relative paths lead where they did. The repository's
 * files are those of the commit, and what the build uses from elsewhere is a link. The folder is the same each time,
 * since the cache of recipes goes by paths.
 */
export async function withEarlierBuild<Result>(
  dir: string,
  options: EarlierBuildOptions,
  work: (buildFolder: string) => Promise<Result>,
): Promise<Result> {
  const { signal = new AbortController().signal } = options;
  const build = realPathOf(resolve(dir));
  const layers = await openBuildFolder(build, {}, options.reading);
  const folders = layers.layers.map(({ path }) => realPathOf(path));
  const root = await projectRoot(options.repository, build, folders, signal);
  const home = join(realPathOf(cacheDirOf(options)), `earlier-${keyOf(`${root}\0${build}`).slice(0, 16)}`);
  const top = join(home, "tree");
  const copyOf = (path: string): string => join(top, path);
  mkdirSync(home, { recursive: true });
  return new Locks(signal).hold(join(home, "lock"), async () => {
    removeLinksAround(top, copyOf(root));
    mkdirSync(dirname(copyOf(root)), { recursive: true });
    await exportCommit(root, options.revision, copyOf(root), signal);

    const conf = copyOf(join(build, "conf"));
    if (!isWithin(top, realPathOf(conf))) {
      throw new ParameterError(
        `In ${options.revision}, ${join(build, "conf")} is a link that leads out of the repository.`,
      );
    }
    // What the commit lacks of the configuration is the user's own, and holds for both sides.
    const isTracked = isWithin(root, build) && existsSync(join(conf, "bblayers.conf"));
    if (!isWithin(root, build)) remove(conf);
    const git = new Git(root, signal);
    const isKnown = async (path: string): Promise<boolean> =>
      isWithin(root, path) && Boolean(await git.run(["ls-files", "--recurse-submodules", "--", `:(literal)${path}`]));
    mkdirSync(conf, { recursive: true });
    for (const name of namesIn(join(build, "conf"))) {
      const [from, to] = [join(build, "conf", name), join(conf, name)];
      if (isThere(to) || !existsSync(from) || (isTracked && (await isKnown(from)))) continue;
      cpSync(from, to, { recursive: true, dereference: true });
    }
    for (const folder of folders) {
      if (await isKnown(folder)) continue;
      const isForeign = !isWithin(root, folder) || (await rootOf(folder, signal)) !== root;
      if (isForeign || (await git.ask(["check-ignore", "--", folder]))) link(folder, copyOf);
    }
    redirect(conf, root, copyOf(root));
    // A list of layers that is not in git may name one that the commit does not have yet.
    const absent = isTracked
      ? []
      : folders.map(copyOf).filter((folder) => !existsSync(join(folder, "conf/layer.conf")));
    for (const folder of absent.filter((one) => isWithin(top, realPathOf(one)))) {
      mkdirSync(join(folder, "conf"), { recursive: true });
      writeFileSync(join(folder, "conf/layer.conf"), "");
    }
    const earlier = await openBuildFolder(copyOf(build), {}, options.reading);
    const stray = earlier.layers.find(({ path }) => isWithin(root, path) && !isWithin(top, path));
    if (stray) {
      throw new ParameterError(`The earlier commit's configuration still leads to ${stray.path} in the work tree.`, {
        hint: "Write that layer's path in conf/bblayers.conf in full, or from ${TOPDIR}.",
      });
    }
    return work(copyOf(build));
  });
}

async function projectRoot(
  given: string | undefined,
  build: string,
  layers: readonly string[],
  signal: AbortSignal,
): Promise<string> {
  for (const folder of given === undefined ? [".", build] : [given]) {
    const root = await rootOf(resolve(folder), signal);
    if (root && [build, ...layers].some((path) => isWithin(root, path))) return root;
  }
  throw new ParameterError("No git repository here holds the build folder or one of its layers.", {
    hint: "Run the command in the repository whose commit you mean.",
  });
}

/** Links the highest folder on the way to a layer that the copy lacks, since a layer may use its neighbours. */
function link(folder: string, copyOf: (path: string) => string): void {
  let highest = folder;
  while (!isThere(copyOf(dirname(highest)))) highest = dirname(highest);
  const isOurs = isWithin(copyOf("/"), realPathOf(copyOf(dirname(highest))));
  if (isOurs && !isThere(copyOf(highest))) symlinkSync(highest, copyOf(highest));
}

/** Those of an earlier run. Git clears the ones within the export. */
function removeLinksAround(folder: string, exported: string): void {
  if (folder === exported || !existsSync(folder)) return;
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isSymbolicLink()) remove(join(folder, entry.name));
    else if (entry.isDirectory()) removeLinksAround(join(folder, entry.name), exported);
  }
}

/** Points the whole paths in a build's configuration at the copy. */
function redirect(folder: string, root: string, copy: string): void {
  const written = /(?<![^\s"'=:])\/[^\s"'\\:$]+/g;
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) redirect(path, root, copy);
    if (!entry.isFile() || !/\.(conf|inc)$/.test(entry.name)) continue;
    const text = readFileSync(path, "utf8");
    const moved = text.replace(written, (given) => {
      const real = given.startsWith("//") ? given : realPathOf(given);
      return isWithin(root, real) ? `${join(copy, relative(root, real))}${given.endsWith("/") ? "/" : ""}` : given;
    });
    if (moved !== text) writeFileSync(path, moved);
  }
}

function isThere(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}
