/**
 * Evicts the least recently used entries to keep their total size within a limit. An entry's size
 * is 1 unless it is given. The newest two always stay, however large they are.
 */
export class LruCache<Value> {
  totalSize = 0;
  /** A Map keeps the order of insertion, so the least recently used comes first. */
  private readonly entries = new Map<string, Value>();
  private readonly sizes = new Map<string, number>();

  constructor(private readonly limit: number) {}

  /** Does not count as a use. */
  has(key: string): boolean {
    return this.entries.has(key);
  }

  get(key: string): Value | undefined {
    const value = this.entries.get(key);
    if (this.entries.delete(key)) this.entries.set(key, value!);
    return value;
  }

  getOrCreate(key: string, create: () => Value): Value {
    return this.get(key) ?? this.set(key, create());
  }

  set(key: string, value: Value, size = 1): Value {
    this.delete(key);
    for (const oldest of this.entries.keys()) {
      if (this.entries.size === 1 || this.totalSize + size <= this.limit) break;
      this.delete(oldest);
    }
    this.entries.set(key, value);
    this.sizes.set(key, size);
    this.totalSize += size;
    return value;
  }

  /** The least recently used first. */
  values(): Iterable<Value> {
    return this.entries.values();
  }

  private delete(key: string): void {
    this.totalSize -= this.sizes.get(key) ?? 0;
    this.entries.delete(key);
    this.sizes.delete(key);
  }
}
