import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { ParameterError } from "@bb-fetch2/errors";
import { isFile } from "../syntax/files";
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

export function environmentOf({ env }: RecipeOptions, buildFolder: string | undefined): Environment {
  const given = env ?? (buildFolder ? process.env : { HOME: process.env.HOME, PATH: process.env.PATH });
  const entries = Object.entries(given || {}).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return buildFolder ? entered(Object.fromEntries(entries), buildFolder) : Object.fromEntries(entries);
}

/** The shell may be in another folder, or set up for another build. Only the build that was named counts. */
function entered(env: Record<string, string>, buildFolder: string): Environment {
  for (const name of ["PWD", "BUILDDIR"]) if (env[name] !== undefined) env[name] = buildFolder;
  const others = (env.BBPATH ?? "")
    .split(":")
    .filter((folder) => folder && !isFile(resolve(buildFolder, folder, "conf/bblayers.conf")))
    .filter((folder) => existsSync(resolve(buildFolder, folder)));
  if (others.length > 0) env.BBPATH = [buildFolder, ...others].join(":");
  else delete env.BBPATH;
  return env;
}

/** Sets the variables that BitBake would take from the environment, had the user entered the build as usual. */
export function takeEnvironment(d: DataStore, env: Environment, layerFolders: readonly string[]): void {
  for (const name of passedThrough(env, layerFolders)) {
    const value = Object.hasOwn(env, name) ? env[name] : undefined;
    if (value === undefined) continue;
    try {
      d.setVar(name, value);
    } catch (error) {
      // A shell's own variable may look like the old override syntax.
      if (!(error instanceof ParameterError)) throw error;
    }
    if (EXPORTED.includes(name)) d.setVarFlag(name, "export", "1");
  }
}

function passedThrough(env: Environment, layerFolders: readonly string[]): Set<string> {
  if (env.BB_PRESERVE_ENV !== undefined) return new Set(Object.keys(env));
  const listed = env[LIST] === undefined ? STANDARD : [LIST, ...words(env[LIST])];
  const setsNoList = env[LIST] === undefined && env[ADDITIONS] === undefined;
  // The script sets BUILDDIR, and adds its names to those that the user has listed.
  const hasScript = (folder: string): boolean => isFile(join(folder, "../oe-init-build-env"));
  const notSourced = setsNoList || (env.BUILDDIR === undefined && layerFolders.some(hasScript));
  return new Set([...listed, ADDITIONS, ...words(env[ADDITIONS]), ...(notSourced ? OPENEMBEDDED : [])]);
}
