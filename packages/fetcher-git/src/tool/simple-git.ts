import type { ChildProcess } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { FetchError, missingTool } from "@bb-fetch2/errors";
import type { RunResult } from "@bb-fetch2/fetcher-core";
import { supervise } from "@bb-fetch2/host-tools";
import type { Supervision } from "@bb-fetch2/host-tools";
import { nextTurn } from "@bb-fetch2/scheduling";
import { simpleGit } from "simple-git";
import { SETTINGS } from "./environment";
import type { Environment } from "./environment";

/** The keys that our commands set. Nothing here comes from a URL. */
const OWN_KEYS = [
  ...SETTINGS.map((setting) => setting.replace(/=.*/, "")),
  ...["branch.*", "core.bare", "core.hooksPath", "core.worktree", "credential.*.helper", "lfs.url", "protocol.version"],
  ...["remote.*.annex-uuid", "remote.*.fetch", "remote.*.mirror", "remote.*.url", "submodule.*.active"],
  ...["submodule.*.url", "user.email", "user.name", "fetch.showForcedUpdates", "http.sslCAInfo", "http.sslCAPath"],
];

/** Starting a process blocks for some milliseconds, so the event loop gets a turn between any two. */
let turn: Promise<void> = Promise.resolve();

export interface Invocation extends Supervision {
  readonly cwd: string | undefined;
  /** The whole environment. */
  readonly env: Environment;
  readonly input?: string;
  readonly signal: AbortSignal;
  readonly onStderr?: (text: string) => void;
}

/** Runs git through simple-git, and resolves to how it ended, be that a failure. A kill has the exit code -1. */
export async function invoke(args: readonly string[], invocation: Invocation): Promise<RunResult> {
  const { cwd, input, signal, onStderr } = invocation;
  await (turn = turn.then(() => nextTurn()));
  signal.throwIfAborted();
  const env = Object.fromEntries(Object.entries(invocation.env).filter(([, value]) => value !== undefined));
  const usersKeys = Object.entries(env).flatMap(([name, key]) => (/^GIT_CONFIG_KEY_/.test(name) ? [key ?? ""] : []));
  let ending = { exitCode: -1, stderr: "" };
  const git = simpleGit({
    baseDir: cwd,
    // The environment is the user's own, and their ssh command and configuration must reach git.
    allowEnvironment: Object.keys(env),
    allowConfig: [...OWN_KEYS, ...usersKeys],
    unsafe: { allowUnsafeConfigEnvCount: true, allowAbbreviatedOptions: true },
    errors(_error, { exitCode, stdErr }) {
      ending = { exitCode: exitCode ?? -1, stderr: Buffer.concat(stdErr).toString() };
      return undefined;
    },
  }).env(env);

  // simple-git does not show its process, and its own abort would leave git's helpers running.
  let newest: ChildProcess | undefined;
  let throwIfStopped = (): void => signal.throwIfAborted();
  const remember = (message: unknown): void => void (newest = (message as { process: ChildProcess }).process);
  const [output, errors]: [Buffer[], Buffer[]] = [[], []];
  let pipes: readonly NodeJS.ReadableStream[] = [];
  git.outputHandler((_command, stdout, stderr) => {
    pipes = [stdout, stderr];
    stdout.on("data", (chunk: Buffer) => output.push(chunk));
    stderr.on("data", (chunk: Buffer) => errors.push(chunk));
    newest?.stdin?.on("error", () => undefined).end(input);
    if (newest) throwIfStopped = supervise("git", newest, invocation);
    if (onStderr) stderr.on("data", (chunk: Buffer) => onStderr(chunk.toString()));
    // After a command that printed nothing, simple-git would wait 50 ms more.
    queueMicrotask(() => stdout.emit("data", Buffer.alloc(0)));
  });
  subscribe("child_process", remember);
  try {
    await Promise.resolve(git.raw([...args])).finally(() => throwIfStopped());
    if (/^Error: spawn git ENOENT/.test(ending.stderr)) throw new FetchError(...missingTool("git"));
    await drained(pipes, () => output.length + errors.length);
    const stderr = Buffer.concat(errors).toString() || ending.stderr;
    return { exitCode: ending.exitCode, stdout: Buffer.concat(output).toString(), stderr };
  } finally {
    unsubscribe("child_process", remember);
  }
}

/**
 * simple-git stops waiting 50 ms after git has ended, when a busy process may not have read git's output yet. A daemon
 * that git started can keep the pipes open for good, so this waits only until they have nothing more to give.
 */
async function drained(pipes: readonly NodeJS.ReadableStream[], chunksRead: () => number): Promise<void> {
  for (let before = -1; before !== chunksRead() && pipes.some(({ readable }) => readable);) {
    before = chunksRead();
    // Only two turns are sure to have a poll of the pipes between them.
    await nextTurn();
    await nextTurn();
  }
}
