import { messageOf, UnpackError } from "@bb-fetch2/errors";
import { availableParallelism } from "node:os";
// Not the globals, which a test's fake timers replace.
import { clearTimeout, setTimeout } from "node:timers";
import { Worker } from "node:worker_threads";
import type { Failure, Job, Reply, Request, Task } from "./protocol";
import { WORKER_MODULES } from "./worker-modules";

interface Caller {
  readonly env?: NodeJS.ProcessEnv;
  readonly signal?: AbortSignal;
  readonly onEntry?: (path: string) => void;
  readonly onWarning?: (message: string) => void;
}

/** At least two, so that one large archive does not hold up all others; at most four, to bound memory. */
const MAX_WORKERS = Math.min(Math.max(availableParallelism(), 2), 4);
const IDLE_MS = 5000;

/** What a worker starts with: a `require` that compiles each of `WORKER_MODULES` when it is first asked for. */
const LOADER = `
  const { workerData: sources } = require("node:worker_threads");
  const modules = new Map();
  function load(id) {
    if (!id.startsWith("./")) return require(id);
    if (!modules.has(id)) {
      const module = { exports: {} };
      modules.set(id, module);
      const parameters = ["exports", "module", "require"];
      require("node:vm").compileFunction(sources[id.slice(2)], parameters, { filename: id })(module.exports, module, load);
    }
    return modules.get(id).exports;
  }
  load("./worker.js");`;

// Starting a worker costs as much as unpacking thirty small archives, so they are kept. They remember nothing.
const idle = new Map<Worker, NodeJS.Timeout>();
const waiting = new Set<() => void>();
let running = 0;

/** Settles only once the worker has stopped writing, after an abort too. */
export async function runInWorker(task: Task, caller: Caller): Promise<Uint8Array | undefined> {
  caller.signal?.throwIfAborted();
  if (running < MAX_WORKERS) running++;
  else if (!(await waitForTurn(caller.signal))) caller.signal?.throwIfAborted();
  try {
    caller.signal?.throwIfAborted();
    return await converse(takeWorker(), task, caller);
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

function takeWorker(): Worker {
  const worker = [...idle.keys()].pop() ?? startWorker();
  forget(worker);
  worker.ref();
  return worker;
}

function startWorker(): Worker {
  const worker = new Worker(LOADER, {
    eval: true,
    workerData: WORKER_MODULES,
    // The program's own flags, such as a relative --require, may not work here.
    execArgv: [],
    // With a smaller heap, V8 lets less garbage pile up.
    resourceLimits: { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 1024 },
  });
  return worker.on("error", () => forget(worker)).on("exit", () => forget(worker));
}

function forget(worker: Worker): void {
  clearTimeout(idle.get(worker));
  idle.delete(worker);
}

function park(worker: Worker): void {
  const retire = (): void => {
    forget(worker);
    void worker.terminate();
  };
  worker.unref();
  idle.set(worker, setTimeout(retire, IDLE_MS).unref());
}

async function converse(worker: Worker, task: Task, caller: Caller): Promise<Uint8Array | undefined> {
  const { signal, onEntry, env = process.env } = caller;
  const aborted = new Int32Array(new SharedArrayBuffer(4));
  const job: Job = { task, env: { ...env }, reportEntries: onEntry !== undefined, aborted };
  let stopped: { reason: unknown } | undefined;
  const stop = (reason: unknown): void => {
    stopped ??= { reason };
    Atomics.store(aborted, 0, 1);
    worker.postMessage("abort" satisfies Request);
  };
  const report = (paths: readonly string[]): void => {
    try {
      for (const path of paths) if (!stopped) onEntry?.(path);
    } catch (error) {
      stop(error);
    }
  };

  const last = await new Promise<Exclude<Reply, { kind: "entries" }>>((resolve) => {
    const onAbort = (): void => stop(signal?.reason);
    const detach = (): void => {
      signal?.removeEventListener("abort", onAbort);
      worker.off("message", onReply).off("error", onDeath).off("exit", onDeath);
    };
    const onReply = (reply: Reply): void => {
      if (reply.kind === "entries") return report(reply.paths);
      detach();
      park(worker);
      resolve(reply);
    };
    const onDeath = (why: unknown): void => {
      detach();
      resolve({ kind: "failed", failure: { reason: `The worker thread stopped (${messageOf(why)}).` } });
    };
    signal?.addEventListener("abort", onAbort);
    worker.on("message", onReply).on("error", onDeath).on("exit", onDeath).postMessage(job);
  });

  if (stopped) throw stopped.reason;
  if (last.kind === "failed") throw revive(task, last.failure);
  for (const warning of last.warnings) caller.onWarning?.(`While unpacking ${task.file}: ${warning}`);
  return last.content;
}

function revive(task: Task, { reason, code, hint, cause }: Failure): UnpackError {
  return new UnpackError(`Cannot ${task.kind} ${task.file}: ${reason}`, {
    code,
    hint,
    cause: cause && Object.assign(new Error(cause.message), { code: cause.code }),
  });
}
