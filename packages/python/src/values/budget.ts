import { Abort } from "../syntax/source";

/** The bounds on one evaluation. They count work and not time, so that a result is the same on every machine. */
export const LIMITS = {
  /** A statement, a call, an item that is visited, or 16 characters that are read or made. */
  steps: 5_000_000,
  depth: 400,
  /** The characters of one string, or the items of one list. */
  length: 2 ** 24,
  fileBytes: 2 ** 23,
} as const;

/** Counts the work of an evaluation, together with all those that it starts. */
export class Budget {
  #steps = 0;
  #depth = 0;
  #onFinish: (() => void)[] = [];

  get isRunning(): boolean {
    return this.#depth > 0;
  }

  spend(steps: number): void {
    if ((this.#steps += steps) > LIMITS.steps) throw new Abort(`it takes more than ${LIMITS.steps} steps`);
  }

  /** Call before making or reading through a string. */
  spendOnText(length: number): void {
    checkLength(length);
    this.spend(length >> 4);
  }

  /** Call before making or reading through a list. */
  spendOnItems(length: number): void {
    checkLength(length);
    this.spend(length >> 1);
  }

  /** Starts a call. The outermost starts a new count. */
  enter(): void {
    if (this.#depth >= LIMITS.depth) throw new Abort(`its calls go more than ${LIMITS.depth} deep`);
    if (this.#depth++ === 0) this.#steps = 0;
  }

  leave(): void {
    if (--this.#depth > 0 || this.#onFinish.length === 0) return;
    for (const action of this.#onFinish.splice(0)) action();
  }

  /** Runs the action once the outermost call has ended. */
  onFinish(action: () => void): void {
    this.#onFinish.push(action);
  }

  /** Runs work that is done once for all evaluations, and so must not depend on how much this one has left. */
  countSeparately<Result>(action: () => Result): Result {
    const steps = this.#steps;
    this.#steps = 0;
    try {
      return action();
    } finally {
      this.#steps = steps;
    }
  }
}

export function checkLength(length: number): void {
  if (length > LIMITS.length) throw new Abort(`it makes a value of more than ${LIMITS.length} items`);
}
