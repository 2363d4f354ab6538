/** Keeps the values that were used last, within a number of bytes. The newest two always stay. */
export class Recent<Value> {
  bytes = 0;
  private readonly entries = new Map<string, { value: Value; bytes: number }>();

  constructor(private readonly limit: number) {}

  has(key: string): boolean {
    return this.entries.has(key);
  }

  get(key: string): Value | undefined {
    const entry = this.entries.get(key);
    if (entry && this.entries.delete(key)) this.entries.set(key, entry);
    return entry?.value;
  }

  set(key: string, value: Value, bytes: number): void {
    this.delete(key);
    for (const old of this.entries.keys()) {
      if (this.entries.size > 1 && this.bytes + bytes > this.limit) this.delete(old);
    }
    this.entries.set(key, { value, bytes });
    this.bytes += bytes;
  }

  newestFirst(): Value[] {
    return Array.from(this.entries.values(), ({ value }) => value).reverse();
  }

  private delete(key: string): void {
    this.bytes -= this.entries.get(key)?.bytes ?? 0;
    this.entries.delete(key);
  }
}
