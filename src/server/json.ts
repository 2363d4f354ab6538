/** For `JSON.stringify`, which refuses a bigint. The index reads one as text too. */
export function bigintAsText(_key: string, value: unknown): unknown {
  return typeof value === 'bigint' ? String(value) : value;
}
