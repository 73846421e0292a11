import { rm } from "node:fs/promises";
import type { DataStore } from "@bb-fetch2/datastore";
import { commandWords } from "./command";
import { toolEnvironment } from "./environment";

/** The options of `runfetchcmd`. */
export interface RunfetchcmdOptions {
  readonly workdir?: string;
  /** Set over the fetch environment. */
  readonly extraenv?: Readonly<Record<string, string>>;
  /** Paths to remove if the command fails. */
  readonly cleanup?: readonly string[];
  readonly signal?: AbortSignal;
}

/**
 * Runs a command in the environment that fetchers get, and resolves to its output. A string is split into words; no
 * shell ever runs.
 *
 * @example
 * const head = await runfetchcmd(["git", "rev-parse", "HEAD"], d, { workdir: "work/git" });
 */
export async function runfetchcmd(
  command: string | readonly string[],
  d: DataStore,
  { workdir, extraenv, cleanup = [], signal }: RunfetchcmdOptions = {},
): Promise<string> {
  const words = typeof command === "string" ? commandWords(command, "The command") : command;
  const { runTool } = await import("./run");
  try {
    return (await runTool(words, { cwd: workdir, env: { ...toolEnvironment(d), ...extraenv }, signal })).stdout;
  } catch (error) {
    await Promise.all(cleanup.map((path) => rm(path, { recursive: true, force: true })));
    throw error;
  }
}
