import { join } from "node:path";
import { type ResourceLimits, Worker } from "node:worker_threads";
import { messageOf } from "@bb-fetch2/errors";

/**
 * A worker's modules as text, by file name. It starts with `worker.js`. A separate file would be left behind when a
 * program is bundled with bb-fetch2.
 */
export type WorkerCode = Readonly<Record<string, string>>;

export interface ThreadEnd {
  /** Whether its code was loaded. If not, it has done nothing. */
  readonly hasStarted: boolean;
  readonly failure: string | undefined;
}

/** A `require` that compiles each module of the worker when it is first asked for. */
const LOADER = `
  const { code, started } = require("node:worker_threads").workerData;
  const modules = new Map();
  function load(id) {
    if (!id.startsWith("./")) return require(id);
    if (!modules.has(id)) {
      const module = { exports: {} };
      modules.set(id, module);
      const parameters = ["exports", "module", "require"];
      require("node:vm").compileFunction(code[id.slice(2)], parameters, { filename: id })(module.exports, module, load);
    }
    return modules.get(id).exports;
  }
  load("./worker.js");
  Atomics.store(started, 0, 1);`;

/** A worker thread. However it fails, at its start too, that is told to `onEnd` and never thrown. */
export class Thread<Sent, Received> {
  onMessage: (message: Received) => void = () => undefined;
  onEnd: (end: ThreadEnd) => void = () => undefined;
  readonly #worker: Worker | undefined;

  constructor(code: WorkerCode, { resourceLimits }: { resourceLimits?: ResourceLimits } = {}) {
    const started = new Int32Array(new SharedArrayBuffer(4));
    let failure: string | undefined;
    const end = (): void => this.onEnd({ hasStarted: Atomics.load(started, 0) === 1, failure });
    try {
      // The program's own flags, such as a relative --require, may not work in a worker.
      this.#worker = new Worker(LOADER, { eval: true, workerData: { code, started }, execArgv: [], resourceLimits })
        .on("message", (message: Received) => this.onMessage(message))
        .on("error", (error) => (failure = messageOf(error)))
        .on("exit", end);
    } catch (error) {
      failure = messageOf(error);
      void Promise.resolve().then(end);
    }
  }

  send(message: Sent): void {
    this.#worker?.postMessage(message);
  }

  keepsProcessAlive(keeps: boolean): void {
    this.#worker?.[keeps ? "ref" : "unref"]();
  }

  async stop(): Promise<void> {
    await this.#worker?.terminate();
  }
}

const warned = new Set<string>();

/** Says, once, that work goes on without its thread. It is a warning of the process, since the cause lies there. */
export function warnOfWorker(message: string): void {
  if (!warned.has(message)) process.emitWarning(message, { code: "WORKER_FAILED" });
  warned.add(message);
}

/** The code of a worker that runs from its TypeScript source, as in the tests. */
export function workerFromSource(entry: string): WorkerCode {
  const files = [join(__dirname, "load-typescript.js"), entry];
  return { "worker.js": files.map((file) => `require(${JSON.stringify(file)});`).join("\n") };
}
