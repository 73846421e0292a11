import { setTimeout as sleep } from "node:timers/promises";

/** A server goes on counting a session for a moment after it has ended. */
const LINGER_MS = 1000;
const PAUSE_MS = 50;

/** The sessions with one FTP server. It learns how many the server allows, and has the others wait their turn. */
export class Turns {
  #limit = Infinity;
  #running = 0;
  #lastEnd = -Infinity;
  readonly #waiting = new Set<() => void>();

  /** Runs a session. Where the server is full of our own, it is started again later, at the cost of no retry. */
  async take<Result>(
    session: () => Promise<Result>,
    isFull: (error: unknown) => boolean,
    signal: AbortSignal,
  ): Promise<Result> {
    for (;;) {
      while (this.#running >= this.#limit) await this.#nextChange(signal);
      this.#running++;
      let wasRefused = false;
      try {
        return await session();
      } catch (error) {
        wasRefused = isFull(error);
        const others = this.#running - 1;
        const mayLinger = performance.now() - this.#lastEnd < LINGER_MS;
        if (!wasRefused || (others === 0 && !mayLinger)) throw error;
        // If sessions that have just ended may be the cause, one place is left to try again in.
        this.#limit = Math.min(this.#limit, mayLinger ? Math.max(others, 2) : others);
        if (mayLinger) await sleep(PAUSE_MS, undefined, { signal });
      } finally {
        this.#running--;
        if (!wasRefused) this.#lastEnd = performance.now();
        for (const wake of this.#waiting) wake();
      }
    }
  }

  async #nextChange(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    await new Promise<void>((resolve) => {
      const wake = (): void => {
        this.#waiting.delete(wake);
        signal.removeEventListener("abort", wake);
        resolve();
      };
      this.#waiting.add(wake);
      signal.addEventListener("abort", wake);
    });
    signal.throwIfAborted();
  }
}
