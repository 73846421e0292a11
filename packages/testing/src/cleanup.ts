import { ofRunner } from "./runner";

/** Something that the kit made and has to take away. */
interface Resource {
  /** Must be synchronous, as it also runs while the process exits. */
  release(): void;
  /** A gentler way, tried first where there is time to wait. */
  close?(): Promise<void>;
}

const CLEANUP_TIMEOUT_MS = 60_000;
const resources = new Set<Resource>();

/** Has a resource taken away at clean-up. The function returned forgets it again. */
export function track(resource: Resource): () => void {
  if (resources.size === 0) process.on("exit", releaseAll);
  resources.add(resource);
  return () => forget(resource);
}

/**
 * Stops every server and process that the kit started and removes every temporary folder, newest first.
 *
 * This happens by itself: after the test file under jest and vitest (ahead of the file's own
 * top-level `afterAll` hooks, in jest), and otherwise when the process exits.
 *
 * @example
 * afterEach(cleanup); // to free large folders sooner
 */
export async function cleanup(): Promise<void> {
  const failures: unknown[] = [];
  for (const resource of [...resources].reverse()) {
    try {
      await (resource.close ? resource.close() : resource.release());
    } catch (error) {
      failures.push(error);
    }
    forget(resource);
  }
  if (failures.length > 0) throw new AggregateError(failures, `Clean-up failed: ${failures.map(String).join("; ")}`);
}

function forget(resource: Resource): void {
  resources.delete(resource);
  if (resources.size === 0) process.off("exit", releaseAll);
}

function releaseAll(): void {
  for (const resource of [...resources].reverse()) {
    try {
      resource.release();
    } catch {
      // The process is ending: one failure must not keep the rest from being released.
    }
  }
}

// Neither jest nor vitest lets a test file see the process's "exit", and both fail a test that adds a hook.
const runnerExpect = ofRunner("expect") as { getState?: () => { currentTestName?: string } } | undefined;
const afterAll = ofRunner("afterAll") as ((hook: () => Promise<void>, timeoutMs: number) => void) | undefined;
if (!runnerExpect?.getState?.().currentTestName) afterAll?.(() => cleanup(), CLEANUP_TIMEOUT_MS);
