import { Thread, warnOfWorker } from "@bb-fetch2/scheduling";
import type { WorkerData, WorkerMessage } from "./shared-work";

/** A reader needs far less. Under a higher limit, V8 lets much more garbage pile up before it collects any. */
const LIMITS = { resourceLimits: { maxOldGenerationSizeMb: 2000 } };

/** The threads that read recipes beside the caller's. One that fails just ends, with a warning. */
export class Workers {
  readonly #threads: Promise<Thread<WorkerData, WorkerMessage>[]>;
  #running: number;
  #wake: (() => void) | undefined;

  constructor(
    count: number,
    data: WorkerData,
    onMessage: (message: WorkerMessage) => void,
    onFailure: (message: string) => void = warnOfWorker,
  ) {
    this.#running = count;
    let hasWarned = false;
    const start = async (): Promise<Thread<WorkerData, WorkerMessage>> => {
      const thread = new Thread<WorkerData, WorkerMessage>((await import("./worker-code")).WORKER_CODE, LIMITS);
      thread.onMessage = (message) => (onMessage(message), this.#wake?.());
      thread.onEnd = ({ failure }) => {
        this.#running--;
        this.#wake?.();
        if (failure === undefined || hasWarned) return;
        hasWarned = true;
        onFailure(`A worker thread failed (${failure}), so the recipes are read more slowly.`);
      };
      thread.send(data);
      return thread;
    };
    this.#threads = Promise.all(Array.from({ length: count }, start));
  }

  get areRunning(): boolean {
    return this.#running > 0;
  }

  /** Resolves when a worker has sent a message or has ended. */
  async news(): Promise<void> {
    await Promise.all([new Promise<void>((resolve) => (this.#wake = resolve)), this.#threads]);
  }

  async stop(): Promise<void> {
    await Promise.all((await this.#threads).map((thread) => thread.stop()));
  }
}
