// A list of names that is pasted into a field of chips.
import type { Hit } from '../../../core/types.js';

/** Each name is a query, so the rest of a longer paste stays text. */
const MAX_NAMES = 1000;

const split = (text: string, at: RegExp) =>
  text
    .split(at)
    .map((name) => name.trim())
    .filter(Boolean);

const linesOf = (text: string) => split(text, /[\r\n\t]/);
const namesIn = (line: string) => split(line, /[,;，、،]/);

export const isList = (text: string) => linesOf(text).flatMap(namesIn).length > 1;

export const onOneLine = (text: string) => linesOf(text).join(', ');

/** The rows that `find` has for the names, and as one text the names that it has none for. */
export async function findPasted<T>(
  text: string,
  find: (name: string) => Promise<Hit<T> | undefined>,
) {
  const found: Hit<T>[] = [];
  const rest: string[] = [];
  async function take(name: string) {
    const hit = found.length + rest.length < MAX_NAMES ? await find(name) : undefined;
    if (hit) found.push(hit);
    return hit !== undefined;
  }

  for (const line of linesOf(text)) {
    const names = namesIn(line);
    // A comma may be part of one name, as in "Washington, D.C." or "Paris, France".
    if (names.length > 1 && (await take(line))) continue;
    for (const name of names) if (!(await take(name))) rest.push(name);
  }
  return { found, rest: rest.join(', ') };
}
