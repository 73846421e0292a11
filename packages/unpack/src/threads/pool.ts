import { availableParallelism } from "node:os";
// Not the globals, which a test's fake timers replace.
import { clearTimeout, setTimeout } from "node:timers";
import { Thread, warnOfWorker } from "@bb-fetch2/scheduling";
import { errorOf } from "../job/failure";
import type { Ending, Job, Reply, Request, Task } from "../job/protocol";
import { WORKER_CODE } from "./worker-code";

export interface Caller {
  readonly env?: NodeJS.ProcessEnv;
  readonly signal?: AbortSignal;
  readonly onEntry?: (path: string) => void;
  readonly onWarning?: (message: string) => void;
}

type Worker = Thread<Request, Reply>;

/** At least two, so that one large archive does not hold up all others; at most four, to bound memory. */
const MAX_WORKERS = Math.min(Math.max(availableParallelism(), 2), 4);
const IDLE_MS = 5000;
/** With a smaller heap, V8 lets less garbage pile up. */
const HEAP = { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 1024 };

// Starting a worker takes long, so they are kept. They remember nothing.
const idle = new Map<Worker, NodeJS.Timeout>();
const waiting = new Set<() => void>();
let running = 0;

/** Settles only once the worker has stopped writing, after an abort too. */
export async function runInWorker(task: Task, caller: Caller): Promise<Uint8Array | undefined> {
  caller.signal?.throwIfAborted();
  if (running < MAX_WORKERS) running++;
  else if (!(await waitForTurn(caller.signal))) caller.signal?.throwIfAborted();
  try {
    return await run(task, caller);
  } finally {
    const [next] = waiting;
    if (next) next();
    else running--;
  }
}

export function startIdleWorker(): void {
  if (running === 0 && idle.size === 0) park(startWorker());
}

/** False if the signal came first. */
function waitForTurn(signal: AbortSignal | undefined): Promise<boolean> {
  return new Promise((resolve) => {
    const leave = (): void => {
      waiting.delete(leave);
      signal?.removeEventListener("abort", leave);
      resolve(!signal?.aborted);
    };
    waiting.add(leave);
    signal?.addEventListener("abort", leave);
  });
}

async function run(
  task: Task,
  { signal, onEntry, onWarning, env = process.env }: Caller,
): Promise<Uint8Array | undefined> {
  signal?.throwIfAborted();
  const job = {
    task,
    env: { ...env },
    reportEntries: onEntry !== undefined,
    aborted: new Int32Array(new SharedArrayBuffer(4)),
  };
  const worker = [...idle.keys()].pop() ?? startWorker();
  let interrupt = (): void => worker.send("abort");
  let stopped: { reason: unknown } | undefined;
  const stop = (reason: unknown): void => {
    stopped ??= { reason };
    Atomics.store(job.aborted, 0, 1);
    interrupt();
  };
  const report = (path: string): void => {
    try {
      if (!stopped) onEntry?.(path);
    } catch (error) {
      stop(error);
    }
  };
  const runHere = async (): Promise<Ending> => {
    const [{ Context }, { perform }] = await Promise.all([import("../job/context"), import("../formats/perform")]);
    const context = new Context(job, report);
    interrupt = () => context.killTools();
    return context.run(() => perform(task, context));
  };

  const onAbort = (): void => stop(signal?.reason);
  signal?.addEventListener("abort", onAbort);
  const ending = await converse(worker, job, report)
    .then((answer) => answer ?? runHere())
    .finally(() => signal?.removeEventListener("abort", onAbort));
  if (stopped) throw stopped.reason;
  if (ending.kind === "failed") throw errorOf(task, ending.failure);
  for (const warning of ending.warnings) onWarning?.(`While unpacking ${task.file}: ${warning}`);
  return ending.content;
}

/** `undefined` if the worker could not be started, and so has done nothing. */
function converse(worker: Worker, job: Job, onEntry: (path: string) => void): Promise<Ending | undefined> {
  forget(worker);
  worker.keepsProcessAlive(true);
  return new Promise((resolve) => {
    worker.onMessage = (reply) => {
      if (reply.kind === "entries") return reply.paths.forEach((path) => onEntry(path));
      park(worker);
      resolve(reply);
    };
    worker.onEnd = ({ hasStarted, failure = "it was ended" }) => {
      if (hasStarted)
        return resolve({ kind: "failed", failure: { reason: `The worker thread stopped (${failure}).` } });
      warnOfWorker(`A worker thread could not be started (${failure}), so unpacking holds up the event loop.`);
      resolve(undefined);
    };
    worker.send(job);
  });
}

function startWorker(): Worker {
  return new Thread(WORKER_CODE, { resourceLimits: HEAP });
}

function forget(worker: Worker): void {
  clearTimeout(idle.get(worker));
  idle.delete(worker);
}

function park(worker: Worker): void {
  const retire = (): void => {
    forget(worker);
    void worker.stop();
  };
  worker.keepsProcessAlive(false);
  worker.onEnd = () => forget(worker);
  idle.set(worker, setTimeout(retire, IDLE_MS).unref());
}
