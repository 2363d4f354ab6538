// Writes the parameters that the handler's `parse-parameters.ts` reads.
import { SEARCH_OPTIONS } from '../core/search-options.js';

/** An app may have such a name in its URL for its own use. The handler tells the values apart. */
function isSharedName(name: string): boolean {
  return SEARCH_OPTIONS.some((option) => option.name === name && option.isPersonal);
}

export function withParameters(address: URL, parameters: URLSearchParams): URL {
  const url = new URL(address);
  parameters.forEach((value, name) => {
    if (isSharedName(name)) url.searchParams.append(name, value);
    else url.searchParams.set(name, value);
  });
  return url;
}

export function toParameters(values: object): URLSearchParams {
  const parameters = new URLSearchParams();
  for (const [name, value] of Object.entries(values)) {
    if (value == null) continue;
    parameters.set(
      name,
      typeof value === 'object' ? JSON.stringify(value, keepComparisonsValid) : value,
    );
  }
  return parameters;
}

/** Plain JSON turns `{ lt: Infinity }` and `{ not: undefined }` into comparisons that are invalid. */
function keepComparisonsValid(key: string, value: unknown): unknown {
  if (value === Infinity || value === -Infinity)
    return Math.sign(value as number) * Number.MAX_VALUE;
  if (!key || typeof value !== 'object' || !value || Array.isArray(value)) return value;
  const operands = Object.values(value);
  return operands.length > 0 && operands.every((one) => one === undefined) ? undefined : value;
}
