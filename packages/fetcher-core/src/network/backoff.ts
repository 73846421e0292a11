const LONGEST_BACKOFF_MS = 30_000;
/** A server that asks for a longer wait than this is given up on. */
const LONGEST_RETRY_AFTER_MS = 120_000;

/**
 * The wait before a retry, or `undefined` if the server wants a longer one than is worth it.
 *
 * @param retry 0 for the first.
 * @param jitter from 0 to 1; it spreads clients that failed together.
 */
export function retryDelay(retry: number, baseMs: number, jitter: number, retryAfterMs = 0): number | undefined {
  if (retryAfterMs > LONGEST_RETRY_AFTER_MS) return undefined;
  const backoff = Math.min(baseMs * 2 ** retry, LONGEST_BACKOFF_MS);
  return Math.round(retryAfterMs + (backoff * (1 + jitter)) / 2);
}
