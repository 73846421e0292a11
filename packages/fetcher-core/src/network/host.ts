import type { BBFetchException } from "@bb-fetch2/errors";
import type { LimitFunction } from "p-limit";
import pLimit from "p-limit";

/** The failures that say something of the host, and not of one URL on it. */
const UNREACHABLE = new Set(["CONNECTION_REFUSED", "HOST_NOT_FOUND", "HOST_UNREACHABLE", "NO_ANSWER"]);
/** A host that has answered before gets this many silences in a row before others are preferred. */
const PATIENCE = 3;
const FORGIVEN_AFTER_MS = 5 * 60_000;

export function isUnreachable(error: BBFetchException): boolean {
  return UNREACHABLE.has(error.code);
}

/** One server's cap on connections, and its record, so that a dead one costs its timeout once. */
export class Host {
  readonly #limit: LimitFunction;
  /** How often it has answered at all, be it with a 404. */
  answers = 0;
  #silences = 0;
  #dead = false;
  #lastFailure: { error: BBFetchException; at: number } | undefined;

  constructor(connections: number) {
    this.#limit = pLimit(connections);
  }

  /** Runs `work` once a connection is free. It counts as using that until it calls `free`, or ends. */
  withConnection<Result>(work: (free: () => void) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      void this.#limit(() => new Promise<void>((free) => void work(free).then(resolve, reject).finally(free)));
    });
  }

  /** Why other places should be tried first, if they should. */
  get reasonToTryLast(): BBFetchException | undefined {
    if (!this.#lastFailure || performance.now() - this.#lastFailure.at > FORGIVEN_AFTER_MS) return undefined;
    return this.#dead || this.#silences >= (this.answers > 0 ? PATIENCE : 1) ? this.#lastFailure.error : undefined;
  }

  /** Why it is not worth trying even as the last place, if it is not. */
  get reasonToSkip(): BBFetchException | undefined {
    return this.#dead ? this.reasonToTryLast : undefined;
  }

  record(error?: BBFetchException): void {
    if (error && isUnreachable(error)) {
      this.#silences++;
      this.#lastFailure = { error, at: performance.now() };
    } else {
      this.answers++;
      this.#silences = 0;
      this.#dead = false;
    }
  }

  giveUp(): void {
    this.#dead = true;
  }
}
