import { join, resolve } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { ParameterError } from "@bb-fetch2/errors";
import type { Disk } from "@bb-fetch2/python";
import { words } from "../syntax/words";
import type { RecipeOptions } from "../api/types";

export type Environment = Readonly<Record<string, string>>;

const LIST = "BB_ENV_PASSTHROUGH";
const ADDITIONS = "BB_ENV_PASSTHROUGH_ADDITIONS";

/** BitBake takes these unless `BB_ENV_PASSTHROUGH` replaces them, and exports them to tasks. */
const EXPORTED = words("BBSERVER BB_TASKHASH HOME LC_ALL LOGNAME PATH PWD SHELL USER");
const STANDARD = [...EXPORTED, "BBPATH"];

/** What sourcing `oe-init-build-env` lets through. */
const OPENEMBEDDED = [
  ...words("DISTRO MACHINE SDKMACHINE TCLIBC TCMODE"),
  ...words("BB_LOGCONFIG BB_NO_NETWORK BB_NUMBER_THREADS BB_SETSCENE_ENFORCE BB_SRCREV_POLICY BBPATH_EXTRA"),
  ...words(
    "GIT_PROXY_COMMAND PARALLEL_MAKE SCREENDIR SOCKS5_PASSWD SOCKS5_USER SSH_AGENT_PID SSH_AUTH_SOCK STAMPS_DIR",
  ),
  ...words("all ftp ftps http https no").flatMap((kind) => [`${kind}_proxy`, `${kind.toUpperCase()}_PROXY`]),
];

/** The environment that the options mean, as it is now. */
export function environmentOf({ env }: RecipeOptions, isBuildFolder: boolean): Environment {
  const given = env ?? (isBuildFolder ? process.env : { HOME: process.env.HOME, PATH: process.env.PATH });
  return Object.fromEntries(
    Object.entries(given || {}).filter((entry): entry is [string, string] => entry[1] !== undefined),
  );
}

/** The shell may be in another folder, or set up for another build. Only the build that was named counts. */
export function entered(disk: Disk, given: Environment, buildFolder: string): Environment {
  const env = { ...given };
  for (const name of ["PWD", "BUILDDIR"]) if (env[name] !== undefined) env[name] = buildFolder;
  const others = (env.BBPATH ?? "")
    .split(":")
    .filter((folder) => folder && !disk.isFile(resolve(buildFolder, folder, "conf/bblayers.conf")))
    .filter((folder) => disk.isFolder(resolve(buildFolder, folder)));
  if (others.length > 0) env.BBPATH = [buildFolder, ...others].join(":");
  else delete env.BBPATH;
  return env;
}

/** Sets these variables from the environment. */
export function takeEnvironment(d: DataStore, env: Environment, names: readonly string[]): void {
  for (const name of names) {
    const value = env[name] ?? "";
    try {
      d.setVar(name, value);
    } catch (error) {
      // A shell's own variable may look like the old override syntax.
      if (!(error instanceof ParameterError)) throw error;
    }
    if (EXPORTED.includes(name)) d.setVarFlag(name, "export", "1");
  }
}

/** The variables that BitBake would take from the environment, had the user entered the build as usual. */
export function passedThrough(disk: Disk, env: Environment, layerFolders: readonly string[]): string[] {
  if (env.BB_PRESERVE_ENV !== undefined) return Object.keys(env);
  const listed = env[LIST] === undefined ? STANDARD : [LIST, ...words(env[LIST])];
  const setsNoList = env[LIST] === undefined && env[ADDITIONS] === undefined;
  // The script sets BUILDDIR, and adds its names to those that the user has listed.
  const hasScript = (folder: string): boolean => disk.isFile(join(folder, "../oe-init-build-env"));
  const notSourced = setsNoList || (env.BUILDDIR === undefined && layerFolders.some(hasScript));
  const names = new Set([...listed, ADDITIONS, ...words(env[ADDITIONS]), ...(notSourced ? OPENEMBEDDED : [])]);
  return [...names].filter((name) => Object.hasOwn(env, name));
}
