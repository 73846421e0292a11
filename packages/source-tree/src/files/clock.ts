import { statSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

/**
 * A time, in nanoseconds, that is after every write so far and not after any to come. A file system has its own clock,
 * which moves in steps, so this writes to `probe` until it has taken one.
 */
export async function nextTick(probe: string): Promise<bigint> {
  const now = (): bigint => {
    writeFileSync(probe, "tick");
    return statSync(probe, { bigint: true }).ctimeNs;
  };
  const first = now();
  for (;;) {
    const next = now();
    if (next !== first) return next;
    await sleep(1);
  }
}
