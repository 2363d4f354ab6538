/** A cell as a weight: NaN where it is missing, and `undefined` where it is no number. */
export function toWeight(value: unknown): number | undefined {
  if (typeof value === 'number') return value;
  if (value == null || (typeof value === 'string' && value.trim() === '')) return NaN;
  return Number.isNaN(Number(value)) ? undefined : Number(value);
}

/** What rows are ordered by, highest first. Adding 0 turns -0 into 0. */
export const rankOfWeight = (weight: number) => (Number.isNaN(weight) ? -Infinity : weight + 0);
