import { existsSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { WorkerData, WorkerMessage } from "./shared-work";

/** The threads that read recipes beside the caller's. One that fails just ends. */
export class Workers {
  readonly #running = new Set<Worker>();
  #wake: (() => void) | undefined;

  constructor(count: number, workerData: WorkerData, onMessage: (message: WorkerMessage) => void) {
    // A bundler may have left the file behind, or left out __dirname.
    const file = typeof __dirname === "string" ? join(__dirname, "targets-worker.js") : "";
    if (!existsSync(file)) return;
    for (let n = 1; n <= count; n++) {
      // The program's own flags, such as a relative --require, may not work in a worker.
      const worker = new Worker(file, { workerData, execArgv: [] });
      this.#running.add(worker);
      worker.on("error", () => undefined);
      worker.on("message", (message: WorkerMessage) => (onMessage(message), this.#wake?.()));
      worker.once("exit", () => (this.#running.delete(worker), this.#wake?.()));
    }
  }

  get areRunning(): boolean {
    return this.#running.size > 0;
  }

  /** Resolves when a worker has sent a message or has ended. */
  news(): Promise<void> {
    return new Promise((resolve) => (this.#wake = resolve));
  }

  async stop(): Promise<void> {
    await Promise.all([...this.#running].map((worker) => worker.terminate()));
  }
}
