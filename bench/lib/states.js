import { readFileSync } from 'node:fs';

/** The states of the US and its capital district, with their postal codes. */
export function states() {
  const names = JSON.parse(readFileSync(new URL('../../src/demo/us-states.json', import.meta.url)));
  return Object.entries(names).map(([code, name]) => ({ code, name }));
}
