// A question as the handler's `question.ts` reads it.

export function toParameters(values: object): URLSearchParams {
  const parameters = new URLSearchParams();
  for (const [name, value] of Object.entries(values)) {
    if (value == null) continue;
    parameters.set(name, typeof value === 'object' ? JSON.stringify(value, keepMeaning) : value);
  }
  return parameters;
}

/** JSON would make an error of two comparisons: `{ lt: Infinity }` and `{ not: undefined }`. */
function keepMeaning(key: string, value: unknown): unknown {
  if (value === Infinity || value === -Infinity)
    return Math.sign(value as number) * Number.MAX_VALUE;
  if (!key || typeof value !== 'object' || !value || Array.isArray(value)) return value;
  const operands = Object.values(value);
  return operands.length > 0 && operands.every((one) => one === undefined) ? undefined : value;
}
