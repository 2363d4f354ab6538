/** Keeps the values that were asked for last. */
export class LruCache<Value> {
  private readonly entries = new Map<string, Value>();

  constructor(private readonly limit: number) {}

  get(key: string, make: () => Value): Value {
    const { entries } = this;
    const value = entries.get(key) ?? make();
    entries.delete(key);
    if (entries.size === this.limit) entries.delete(entries.keys().next().value!);
    entries.set(key, value);
    return value;
  }

  values(): Iterable<Value> {
    return this.entries.values();
  }
}
