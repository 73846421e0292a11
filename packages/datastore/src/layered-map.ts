/** `null` hides the value of an older layer. */
type Layer<Value> = Map<string, Value | null>;

/** A map whose copies share what neither side has changed. */
export class LayeredMap<Value extends object | boolean> {
  #own: Layer<Value> = new Map();
  /** Never written to again. The newest comes first. */
  #shared: readonly Layer<Value>[] = [];

  get(key: string): Value | undefined {
    let value = this.#own.get(key);
    const shared = this.#shared;
    for (let at = 0; value === undefined && at < shared.length; at++) value = shared[at]?.get(key);
    return value ?? undefined;
  }

  /** The value if no copy shares it, so that it may be changed in place. */
  getUnshared(key: string): Value | undefined {
    return this.#own.get(key) ?? undefined;
  }

  set(key: string, value: Value | undefined): void {
    this.#own.set(key, value ?? null);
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

  /** Once there are many layers, those of like size are merged, so their number stays logarithmic. */
  #share(): void {
    let top = this.#own;
    const below = [...this.#shared];
    while (below.length > FEW_LAYERS && below[0] && below[0].size <= top.size * 2) {
      const merged = new Map(below.shift());
      for (const [key, value] of top) merged.set(key, value);
      top = merged;
    }
    this.#shared = [top, ...below];
    this.#own = new Map();
  }
}

/** A configuration, a recipe and a variant of it have a layer each, and merging those would cost more than it saves. */
const FEW_LAYERS = 2;
