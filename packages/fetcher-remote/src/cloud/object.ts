import { readFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { BBFetchException } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import type { RequestOptions } from "@bb-fetch2/fetcher-wget";

/** An object of a cloud store, as an HTTP request. */
export interface ObjectRequest {
  readonly url: string;
  readonly options: RequestOptions;
  /** The context to send it with, where the store has certificates of its own. */
  readonly context?: Context;
  /** Turns the HTTP client's error into one in the store's own words. */
  readonly explain?: (error: unknown) => Promise<unknown>;
}

/** The same context, trusting the certificate authorities in one more file. */
export function trusting<Lent extends Context>(context: Lent, caFile: string | undefined): Lent {
  if (!caFile) return context;
  const env = { ...context.env, NODE_EXTRA_CA_CERTS: caFile };
  return new Proxy(context, { get: (target, name): unknown => (name === "env" ? env : Reflect.get(target, name)) });
}

/** A variable of the datastore, or else of the environment. */
export function setting({ d, env }: Context, ...names: string[]): string | undefined {
  return names.map((name) => d.getVar(name) || env[name]).find(Boolean);
}

export function inHome({ env }: Context, path: string): string {
  return join(env.HOME || homedir(), path);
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
