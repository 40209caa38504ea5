/**
 * A map that forgets its oldest entries, so that a stream of distinct templates, locales or patterns cannot
 * fill memory. An entry weighs 1 unless it is given a weight.
 */
export class BoundedCache<Key, Value> {
  private readonly entries = new Map<Key, { value: Value; weight: number }>();
  private room: number;

  constructor(capacity: number) {
    this.room = capacity;
  }

  get(key: Key): Value | undefined {
    return this.entries.get(key)?.value;
  }

  /** Returns the value, which is not kept if it outweighs the whole cache. */
  set(key: Key, value: Value, weight = 1): Value {
    this.delete(key);
    this.entries.set(key, { value, weight });
    this.room -= weight;
    while (this.room < 0) this.delete(this.entries.keys().next().value as Key);
    return value;
  }

  private delete(key: Key): void {
    this.room += this.entries.get(key)?.weight ?? 0;
    this.entries.delete(key);
  }
}
