/** How long work goes on before the event loop gets a turn. */
const SLICE_MS = 10;

/** Gives the event loop a turn if it has not had one for a while. */
export type Pause = () => Promise<void>;

/** Reading and resolving never wait for anything, and would keep timers, signals and the workers' messages waiting. */
export function pacing(signal?: AbortSignal): Pause {
  let due = 0;
  return async () => {
    if (performance.now() >= due) {
      await new Promise(setImmediate);
      due = performance.now() + SLICE_MS;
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
