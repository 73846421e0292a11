/** `null` hides the value of an older layer. */
type Layer<Value> = Map<string, Value | null>;

/** A map whose copies share what neither side has changed. */
export class LayeredMap<Value extends object | boolean> {
  #own: Layer<Value> = new Map();
  /** Never written to again. The newest comes first. */
  #shared: readonly Layer<Value>[] = [];

  get(key: string): Value | undefined {
    const own = this.#own.get(key);
    return (own === undefined ? newest(this.#shared, key) : own) ?? undefined;
  }

  /** The value if no copy shares it, so that it may be changed in place. */
  getUnshared(key: string): Value | undefined {
    return this.#own.get(key) ?? undefined;
  }

  set(key: string, value: Value | undefined): void {
    this.#own.set(key, value ?? null);
  }

  /** Oldest first. */
  keys(wanted: (key: string, value: Value) => boolean = () => true): string[] {
    const layers = [this.#own, ...this.#shared];
    const keys: string[] = [];
    for (let at = layers.length - 1; at >= 0; at--) {
      const newer = layers.slice(0, at);
      const older = layers.slice(at + 1);
      layers[at]?.forEach((own, key) => {
        if (newest(older, key) !== undefined) return;
        const changed = newest(newer, key);
        const value = changed === undefined ? own : changed;
        if (value !== null && wanted(key, value)) keys.push(key);
      });
    }
    return keys;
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

function newest<Value>(layers: readonly Layer<Value>[], key: string): Value | null | undefined {
  let value: Value | null | undefined;
  for (let at = 0; value === undefined && at < layers.length; at++) value = layers[at]?.get(key);
  return value;
}

/** A configuration, a recipe and a variant of it have a layer each, and merging those would cost more than it saves. */
const FEW_LAYERS = 2;
