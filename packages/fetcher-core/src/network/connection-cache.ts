import { Host } from "./host";

/** The inside of a `FetchConnectionCache`, which only the core sees. */
export class ConnectionState {
  readonly #hosts = new Map<string, Host>();
  readonly #shared = new Map<string, { value: unknown; close: () => void }>();

  host(key: string, connections: number): Host {
    const host = this.#hosts.get(key) ?? new Host(connections);
    this.#hosts.set(key, host);
    return host;
  }

  shared<Value>(key: string, create: () => Value, close?: (value: Value) => void): Value {
    const known = this.#shared.get(key);
    if (known) return known.value as Value;
    const value = create();
    this.#shared.set(key, { value, close: () => close?.(value) });
    return value;
  }

  close(): void {
    for (const { close } of this.#shared.values()) close();
    this.#shared.clear();
    this.#hosts.clear();
  }
}

export let stateOf: (cache: FetchConnectionCache) => ConnectionState;

/**
 * Open connections, the cap on them for each host, and what is known of dead hosts. Without one, each call of `Fetch`
 * has its own.
 *
 * @example
 * const connectionCache = new FetchConnectionCache();
 * for (const d of recipes) await new Fetch([], d, { connectionCache }).download();
 * connectionCache.closeConnections();
 */
export class FetchConnectionCache {
  readonly #state = new ConnectionState();

  static {
    stateOf = (cache) => cache.#state;
  }

  /** Closes all connections and forgets all hosts. The cache can be used again. */
  closeConnections(): void {
    this.#state.close();
  }
}
