/** A map whose copies share what neither side has changed. A value of `undefined` hides an older one. */
export class LayeredMap<Value> {
  #own = new Map<string, Value | undefined>();
  /** Never written to again. The newest comes first. */
  #shared: readonly ReadonlyMap<string, Value | undefined>[] = [];

  get(key: string): Value | undefined {
    const own = this.#own.get(key);
    if (own !== undefined || this.#own.has(key)) return own;
    for (const layer of this.#shared) {
      const value = layer.get(key);
      if (value !== undefined || layer.has(key)) return value;
    }
    return undefined;
  }

  /** The value if no copy shares it, so that it may be changed in place. */
  getUnshared(key: string): Value | undefined {
    return this.#own.get(key);
  }

  set(key: string, value: Value | undefined): void {
    this.#own.set(key, value);
  }

  /** Oldest first. */
  keys(wanted: (key: string) => boolean = () => true): string[] {
    const keys = new Set<string>();
    for (const layer of [this.#own, ...this.#shared].reverse()) {
      for (const key of layer.keys()) if (wanted(key) && this.get(key) !== undefined) keys.add(key);
    }
    return [...keys];
  }

  copy(): LayeredMap<Value> {
    if (this.#own.size > 0) this.#share();
    const copy = new LayeredMap<Value>();
    copy.#shared = this.#shared;
    return copy;
  }

  /** Layers of like size are merged, which keeps their number logarithmic however often the map is copied. */
  #share(): void {
    let top = this.#own;
    const below = [...this.#shared];
    while (below[0] && below[0].size <= top.size * 2) top = new Map([...(below.shift() ?? []), ...top]);
    this.#shared = [top, ...below];
    this.#own = new Map();
  }
}
