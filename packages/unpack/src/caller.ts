import { errorOf } from "./failure";
import type { Ending, Job, Task } from "./protocol";

export interface Caller {
  readonly env?: NodeJS.ProcessEnv;
  readonly signal?: AbortSignal;
  readonly onEntry?: (path: string) => void;
  readonly onWarning?: (message: string) => void;
}

/** Does a job on some thread, and resolves once that has stopped writing. */
export interface Runner {
  run(job: Job, onEntry: (path: string) => void): Promise<Ending>;
  /** Ends the job's host tools. */
  interrupt(): void;
}

/** Has a task done, and tells the caller of it in the same way whichever thread does it. */
export async function runFor(caller: Caller, task: Task, runner: Runner): Promise<Uint8Array | undefined> {
  const { signal, onEntry, env = process.env } = caller;
  signal?.throwIfAborted();
  const aborted = new Int32Array(new SharedArrayBuffer(4));
  let stopped: { reason: unknown } | undefined;
  const stop = (reason: unknown): void => {
    stopped ??= { reason };
    Atomics.store(aborted, 0, 1);
    runner.interrupt();
  };
  const report = (path: string): void => {
    try {
      if (!stopped) onEntry?.(path);
    } catch (error) {
      stop(error);
    }
  };
  const onAbort = (): void => stop(signal?.reason);
  signal?.addEventListener("abort", onAbort);
  const ending = await runner
    .run({ task, env, reportEntries: onEntry !== undefined, aborted }, report)
    .finally(() => signal?.removeEventListener("abort", onAbort));

  if (stopped) throw stopped.reason;
  if (ending.kind === "failed") throw errorOf(task, ending.failure);
  for (const warning of ending.warnings) caller.onWarning?.(`While unpacking ${task.file}: ${warning}`);
  return ending.content;
}
