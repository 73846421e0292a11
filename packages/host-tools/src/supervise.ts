import type { ChildProcess } from "node:child_process";
import { FetchError } from "@bb-fetch2/errors";
import { killTree } from "./kill-tree";
import { activityOf, hasConnection, processTree } from "./process-tree";
import type { Activity } from "./process-tree";

/** When to stop a tool before it ends by itself. */
export interface Supervision {
  readonly signal?: AbortSignal;
  /** How long the tool may wait for a server without doing anything. Default: for ever. */
  readonly idleTimeoutMs?: number;
  /** Counts every wait as one for a server, also where the tool holds no TCP connection, as with a shared ssh one. */
  readonly onlyWaitsForServer?: boolean;
}

/** The timeout is counted in samples and not by the clock, so that time spent suspended is held against no tool. */
const SAMPLES_PER_TIMEOUT = 8;
const LONGEST_SAMPLE_MS = 5000;
/** Waiting is not quite free: curl, for one, wakes up twenty times a second. Anything above this share is work. */
const IDLE_CPU_SHARE = 0.02;
const CPU_ROUNDING_MS = 20;

/**
 * Stops a child process and its descendants on an abort, or when they wait for a silent server. A tool that reads,
 * writes or computes is never stopped, however long it prints nothing.
 *
 * @returns a function to call once the process has ended. It throws the reason if the process was stopped.
 */
export function supervise(tool: string, child: ChildProcess, options: Supervision): () => void {
  const { signal, idleTimeoutMs } = options;
  let timeout: FetchError | undefined;
  const stop = (): void => {
    if (child.pid !== undefined) killTree(child.pid);
    // A daemon that the tool left behind would keep the pipes open.
    child.stdout?.destroy();
    child.stderr?.destroy();
  };
  const giveUp = (): void => {
    timeout = new FetchError(`${tool} timed out: the server sent nothing for ${idleTimeoutMs} ms.`, {
      code: "TIMED_OUT",
      transient: true,
      hint: "If the server is only slow, raise the option idleTimeoutMs.",
    });
    stop();
  };
  const timer = child.pid === undefined ? undefined : whenIdle(child.pid, options, giveUp);
  if (signal?.aborted) stop();
  signal?.addEventListener("abort", stop);
  return () => {
    clearInterval(timer);
    signal?.removeEventListener("abort", stop);
    signal?.throwIfAborted();
    if (timeout) throw timeout;
  };
}

function whenIdle(pid: number, options: Supervision, giveUp: () => void): NodeJS.Timeout | undefined {
  const { idleTimeoutMs = Infinity, onlyWaitsForServer } = options;
  if (idleTimeoutMs === Infinity) return undefined;
  const sampleMs = Math.min(Math.ceil(idleTimeoutMs / SAMPLES_PER_TIMEOUT), LONGEST_SAMPLE_MS);
  let quietSince: Activity | undefined;
  let quietMs = 0;
  let wasBusy = false;

  const timer = setInterval(() => {
    const tree = processTree(pid);
    const now = activityOf(tree);
    quietMs += sampleMs;
    const working =
      !now ||
      now.fingerprint !== quietSince?.fingerprint ||
      now.cpuMs - quietSince.cpuMs > CPU_ROUNDING_MS + quietMs * IDLE_CPU_SHARE ||
      // On a loaded machine, or a slow disk, a tool can have work to do and get nowhere with it.
      (now.busy && wasBusy);
    wasBusy = now?.busy ?? false;
    if (working || !(onlyWaitsForServer || hasConnection(tree))) [quietSince, quietMs] = [now, 0];
    if (quietMs < idleTimeoutMs || wasBusy) return;
    clearInterval(timer);
    giveUp();
  }, sampleMs);
  return timer.unref();
}
