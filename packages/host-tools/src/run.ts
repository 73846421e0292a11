import { spawn } from "node:child_process";
import type { ChildProcess } from "node:child_process";
import { closeSync, existsSync, openSync } from "node:fs";
import { basename } from "node:path";
import { errnoOf, FetchError, messageOf, missingTool, ParameterError } from "@bb-fetch2/errors";
import { toolFailure } from "./failure";
import { supervise } from "./supervise";
import type { Supervision } from "./supervise";
import type { RunOptions, RunResult } from "./types";

const KEPT_ERROR_CHARACTERS = 1 << 16;

export interface ToolOptions extends RunOptions, Supervision {
  /** Told of the tool's error output as it comes, which is where tools report their progress. */
  readonly onStderr?: (text: string) => void;
}

/** Runs a host tool with `options.env` as its whole environment. */
export async function runTool(command: readonly string[], options: ToolOptions): Promise<RunResult> {
  const { signal, secrets = [] } = options;
  const [tool, ...args] = command;
  if (!tool) throw new ParameterError("The command to run is empty.");
  signal?.throwIfAborted();

  const child = start(tool, args, options);
  const stdout: Buffer[] = [];
  let stderr = "";
  child.stdout?.on("data", (chunk: Buffer) => stdout.push(chunk));
  child.stderr?.setEncoding("utf8").on("data", (text: string) => {
    stderr = (stderr + text).slice(-KEPT_ERROR_CHARACTERS);
    options.onStderr?.(text);
  });
  // A tool may end without reading its input; its exit code says whether that is a failure.
  child.stdin?.on("error", () => undefined).end(options.input);

  const throwIfStopped = supervise(basename(tool), child, options);
  const status = await new Promise<number | string>((resolve, reject) => {
    child.on("error", (cause) => reject(notStarted(tool, options.cwd, cause)));
    child.on("close", (code, killedBy) => resolve(code ?? killedBy ?? 1));
  }).finally(throwIfStopped);

  const mask = (text: string): string =>
    secrets.reduce((rest, secret) => (secret ? rest.replaceAll(secret, "***") : rest), text);
  const result = { stdout: Buffer.concat(stdout).toString(), stderr: mask(stderr) };
  if (status === 0 || (options.allowFailure && typeof status === "number")) return { ...result, exitCode: status };
  throw toolFailure(basename(tool), status, result.stderr.trim() || mask(result.stdout));
}

function start(tool: string, args: string[], { cwd, env, input, outputFile }: ToolOptions): ChildProcess {
  const output = outputFile === undefined ? "pipe" : openSync(outputFile, "w");
  try {
    // Some tools believe PWD over their real folder. Messages are read, so they must not be translated.
    const own = { ...(cwd && { PWD: cwd }), LANGUAGE: "C" };
    return spawn(tool, args, {
      cwd,
      env: { ...env, ...own },
      stdio: [input === undefined ? "ignore" : "pipe", output, "pipe"],
    });
  } finally {
    if (output !== "pipe") closeSync(output);
  }
}

function notStarted(tool: string, cwd: string | undefined, cause: unknown): FetchError {
  // Node's error is not passed on as the cause, because it lists the arguments.
  if (cwd && !existsSync(cwd))
    return new FetchError(`${tool} cannot run in ${cwd}, which does not exist.`, { code: "TOOL_FAILED" });
  if (errnoOf(cause) === "ENOENT") return new FetchError(...missingTool(tool));
  return new FetchError(`${tool} could not be started: ${messageOf(cause)}`, { code: "TOOL_FAILED" });
}
