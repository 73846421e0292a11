import { BBFetchException, missingTool } from "@bb-fetch2/errors";
import { spawnSync } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";

/** Daemons live here, off an ordinary user's PATH. */
const DAEMON_FOLDERS = ["/usr/local/sbin", "/usr/sbin", "/sbin"];

/**
 * Whether a program is on `PATH` or in an `sbin` folder. A name with a slash is taken as a path.
 *
 * @example
 * const formats = ["xz", "zstd"].filter(hasTool);
 */
export function hasTool(name: string): boolean {
  return findTool(name) !== undefined;
}

/** The absolute path of a program, or an error that names its package. */
export function requireTool(name: string, searchPath?: string): string {
  const path = findTool(name, searchPath);
  if (path === undefined) throw new BBFetchException(...missingTool(name));
  return path;
}

/** Runs a program to its end and gives its output. */
export function runTool(
  name: string,
  args: readonly string[],
  options: { cwd?: string; env?: NodeJS.ProcessEnv; input?: Uint8Array } = {},
): Buffer {
  // Only PATH by default: TAR_OPTIONS, GZIP, ZIPOPT and their like would change the result.
  const env = options.env ?? { PATH: process.env.PATH, TZ: "UTC", LC_ALL: "C.UTF-8" };
  const result = spawnSync(requireTool(name), args, { ...options, env, maxBuffer: Infinity });
  if (result.status === 0) return result.stdout;
  const said = result.output ? `${result.stderr.toString()}${result.stdout.toString().slice(0, 2000)}`.trim() : "";
  const outcome = result.signal ?? result.status ?? result.error?.message;
  throw new BBFetchException(`"${[name, ...args].join(" ")}" failed (${outcome}): ${said}`, {
    code: "TOOL_FAILED",
    cause: result.error,
  });
}

function findTool(name: string, searchPath = process.env.PATH ?? ""): string | undefined {
  const folders = name.includes("/") ? ["."] : [...searchPath.split(delimiter).filter(Boolean), ...DAEMON_FOLDERS];
  return folders.map((folder) => resolve(folder, name)).find(isProgram);
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
