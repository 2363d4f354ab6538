export const digits = (value: number, count = 0) =>
  value.toLocaleString('en', { minimumFractionDigits: count, maximumFractionDigits: count });

export function duration(ms: number | undefined) {
  if (ms === undefined) return undefined;
  // Browsers round their clocks, to 0.1 ms at best.
  if (ms < 0.1) return '< 0.1 ms';
  return ms < 1000 ? `${digits(ms, ms < 10 ? 1 : 0)} ms` : `${digits(ms / 1000, 2)} s`;
}

export function bytes(count: number) {
  return count < 1e6 ? `${digits(count / 1e3, 1)} kB` : `${digits(count / 1e6, 1)} MB`;
}
