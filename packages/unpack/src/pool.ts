import { messageOf } from "@bb-fetch2/errors";
import { availableParallelism } from "node:os";
// Not the globals, which a test's fake timers replace.
import { clearTimeout, setTimeout } from "node:timers";
import { Worker } from "node:worker_threads";
import { type Caller, runFor } from "./caller";
import type { Ending, Job, Reply, Request, Task } from "./protocol";
import { WORKER_MODULES } from "./worker-modules";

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
    let worker: Worker | undefined;
    return await runFor(caller, task, {
      run: (job, onEntry) => converse((worker = takeWorker()), job, onEntry),
      interrupt: () => worker?.postMessage("abort" satisfies Request),
    });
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

function converse(worker: Worker, job: Job, onEntry: (path: string) => void): Promise<Ending> {
  return new Promise((resolve) => {
    const detach = (): void => void worker.off("message", onReply).off("error", onDeath).off("exit", onDeath);
    const onReply = (reply: Reply): void => {
      if (reply.kind === "entries") return reply.paths.forEach((path) => onEntry(path));
      detach();
      park(worker);
      resolve(reply);
    };
    const onDeath = (why: unknown): void => {
      detach();
      resolve({ kind: "failed", failure: { reason: `The worker thread stopped (${messageOf(why)}).` } });
    };
    worker.on("message", onReply).on("error", onDeath).on("exit", onDeath);
    worker.postMessage({ ...job, env: { ...job.env } } satisfies Request);
  });
}
