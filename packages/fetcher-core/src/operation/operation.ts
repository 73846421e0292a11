import { setMaxListeners } from "node:events";
import { resolve } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { Locks } from "@bb-fetch2/dl-dir";
import { ParameterError, redact } from "@bb-fetch2/errors";
import { toolEnvironment } from "@bb-fetch2/host-tools";
import { mirrorFromString } from "@bb-fetch2/mirrors";
import type { MirrorRule } from "@bb-fetch2/mirrors";
import { pacing } from "@bb-fetch2/scheduling";
import type { Pause } from "@bb-fetch2/scheduling";
import type { LimitFunction } from "p-limit";
import type { FetchEvent } from "../contract/events";
import type { Fetcher } from "../contract/fetcher";
import type { FetchOptions } from "../contract/options";
import type { Settings } from "../contract/settings";
import { FetchConnectionCache, stateOf } from "../network/connection-cache";
import type { ConnectionState } from "../network/connection-cache";
import { NetworkPolicy } from "../network/policy";
import { settingsOf } from "./settings";
import pLimit from "p-limit";

/** What a `Fetch` keeps from one call to the next. Variables are not among it: each call reads them afresh. */
export interface Session {
  readonly d: DataStore;
  readonly options: FetchOptions;
  readonly fetchers: readonly Fetcher[];
  /** Floating revisions, so that each is asked for once. */
  readonly revisions: Map<string, Promise<string>>;
  readonly warnings: Set<string>;
  /** Given where the calls of several recipes share one cap on concurrency. */
  readonly limit?: LimitFunction;
  /** Keeps scratch folders out of `DL_DIR`, and waits for the locks that others hold without making any. */
  readonly asksOnly?: boolean | undefined;
}

/** What a call does about a floating revision. `skip` leaves it as written, and so needs no network. */
export type FloatingRevisions = "resolve" | "resolve-and-record" | "skip";

/** One call of a `Fetch` method: what all of its sources share. */
export class Operation {
  readonly d: DataStore;
  readonly settings: Settings;
  readonly signal: AbortSignal;
  /** Lets the event loop turn if it is due, and stops here after an abort. */
  readonly yieldToEventLoop: Pause;
  readonly policy: NetworkPolicy;
  readonly connections: ConnectionState;
  readonly locks: Locks;
  readonly #stop = new AbortController();
  readonly #limit: LimitFunction;
  readonly #rules = new Map<string, MirrorRule[]>();
  #dlDir: string | undefined;
  #env: Record<string, string | undefined> | undefined;

  private constructor(
    readonly session: Session,
    readonly floating: FloatingRevisions,
    connectionCache: FetchConnectionCache,
  ) {
    this.d = session.d;
    this.settings = settingsOf(session.options, this.d);
    this.signal = this.#stop.signal;
    setMaxListeners(0, this.signal);
    this.yieldToEventLoop = pacing(this.signal);
    this.policy = new NetworkPolicy(this.d);
    this.connections = stateOf(connectionCache);
    this.locks = new Locks(this.signal, session.asksOnly);
    this.#limit = session.limit ?? pLimit(this.settings.concurrency);
  }

  /** Runs `work` as one call, and closes the connections that it opened unless the caller shares them. */
  static async run<Result>(
    session: Session,
    floating: FloatingRevisions,
    work: (op: Operation) => Promise<Result>,
  ): Promise<Result> {
    const { signal, connectionCache } = session.options;
    signal?.throwIfAborted();
    const cache = connectionCache ?? new FetchConnectionCache();
    const op = new Operation(session, floating, cache);
    const abort = (): void => op.#stop.abort(signal?.reason);
    if (signal) setMaxListeners(0, signal);
    signal?.addEventListener("abort", abort);
    try {
      return await work(op);
    } finally {
      signal?.removeEventListener("abort", abort);
      if (!connectionCache) cache.closeConnections();
      // Whatever else went wrong after an abort is only its echo.
      op.signal.throwIfAborted();
    }
  }

  get dlDir(): string {
    return (this.#dlDir ??= dlDirOf(this.d));
  }

  get hasDlDir(): boolean {
    return this.#dlDir !== undefined || Boolean(this.d.getVar("DL_DIR"));
  }

  get env(): Record<string, string | undefined> {
    return (this.#env ??= toolEnvironment(this.d));
  }

  rules(variable: "PREMIRRORS" | "MIRRORS"): MirrorRule[] {
    const known = this.#rules.get(variable);
    if (known) return known;
    // Most recipes of a build have the same rules, and compiling them costs more than describing a source.
    const text = this.d.getVar(variable) ?? "";
    const rules = this.connections.shared(`mirror rules ${text}`, () => mirrorFromString(text));
    this.#rules.set(variable, rules);
    return rules;
  }

  /** Runs one source's work when its turn comes. `work` must not wait for another source's. */
  queue<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.#limit(async () => {
      await this.yieldToEventLoop();
      return work();
    });
  }

  emit(event: FetchEvent): void {
    try {
      this.session.options.onEvent?.({ ...event, url: redact(event.url) });
    } catch (error) {
      this.#stop.abort(error);
    }
  }

  warn(url: string, code: string, message: string): void {
    const key = `${url} ${message}`;
    if (this.session.warnings.has(key)) return;
    this.session.warnings.add(key);
    this.emit({ type: "warning", url, code, message: redact(message) });
  }
}

/** `DL_DIR`, absolute. */
export function dlDirOf(d: DataStore): string {
  const dlDir = d.getVar("DL_DIR");
  if (dlDir && !dlDir.includes("${")) return resolve(dlDir);
  throw new ParameterError(
    dlDir ? `DL_DIR is "${dlDir}", which holds a variable that is not set.` : "DL_DIR is not set.",
    {
      code: "UNSET_VARIABLE",
      hint: 'Set it to the folder that keeps the downloads, as in new DataStore({ DL_DIR: "downloads" }).',
    },
  );
}
