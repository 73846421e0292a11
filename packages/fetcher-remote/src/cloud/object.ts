import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { BBFetchException } from "@bb-fetch2/errors";
import type { Context, HttpOptions } from "@bb-fetch2/fetcher-core";
import { homeFolder } from "@bb-fetch2/host-tools";

/** An object of a cloud store, as an HTTP request. */
export interface ObjectRequest {
  readonly url: string;
  readonly options: HttpOptions;
  /** Turns the HTTP client's error into one in the store's own words. */
  readonly explain?: (error: unknown) => Promise<unknown>;
}

/** A variable of the datastore, or else of the environment. */
export function setting({ d, env }: Context, ...names: string[]): string | undefined {
  return names.map((name) => d.getVar(name) || env[name]).find(Boolean);
}

export function inHome({ env }: Context, path: string): string {
  return join(homeFolder(env), path);
}

export function readIfThere(path: string): Promise<string | undefined> {
  return readFile(path, "utf8").catch(() => undefined);
}

/** Escapes all but the characters that every store, and every signature, leaves alone. */
export function escapeKey(key: string): string {
  return encodeURIComponent(key).replace(/[!'()*]/g, (odd) => `%${odd.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** What a provider's own command prints, where it is installed and logged in. */
export async function askTool(context: Context, command: readonly string[]): Promise<string | undefined> {
  try {
    return (await context.run(command)).stdout.trim();
  } catch (error) {
    if (error instanceof BBFetchException) return undefined;
    throw error;
  }
}

/** One answer for all sources, for five minutes: shorter than a token lasts. A failure is not kept. */
export function remembered<Value>(context: Context, key: string, ask: () => Promise<Value>): Promise<Value> {
  const kept = context.shared(key, (): { answer?: Promise<Value>; until: number } => ({ until: 0 }));
  if (kept.answer && performance.now() < kept.until) return kept.answer;
  kept.until = performance.now() + 5 * 60_000;
  kept.answer = ask();
  kept.answer.catch(() => (kept.until = 0));
  return kept.answer;
}
