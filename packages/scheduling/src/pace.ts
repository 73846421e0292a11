import { setImmediate } from "node:timers/promises";

/** How long work goes on before the event loop gets a turn. */
const SLICE_MS = 10;

/** Gives the event loop a turn if it has not had one for a while. */
export type Pause = () => Promise<void>;

/** Resolves when the event loop has had a turn. */
export function nextTurn(): Promise<void> {
  return setImmediate();
}

/**
 * Work that never waits for anything would keep timers, signals and transfers waiting, so it pauses between its steps.
 * Jobs that share one `Pause` also share its turns. After an abort, it rejects.
 */
export function pacing(signal?: AbortSignal): Pause {
  let due = performance.now() + SLICE_MS;
  let turn: Promise<void> | undefined;
  return async () => {
    if (performance.now() >= due) {
      await (turn ??= nextTurn().then(() => {
        due = performance.now() + SLICE_MS;
        turn = undefined;
      }));
    }
    signal?.throwIfAborted();
  };
}

/** Work that yields wherever it may be interrupted. */
export type Steps<Result = void> = Generator<void, Result>;

export async function paced<Result>(steps: Steps<Result>, pause: Pause): Promise<Result> {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await pause();
  }
}

export function atOnce<Result>(steps: Steps<Result>): Result {
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}
