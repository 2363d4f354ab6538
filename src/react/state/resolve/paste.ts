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

/** If the text is a list, the names in it that are not this row's label, alias or detail. */
export function otherNamesIn(text: string, { label, alias, detail }: Hit) {
  const shown = [label, alias?.label, detail?.label].join().toLowerCase();
  return isList(text) ? namesIn(text).filter((name) => !shown.includes(name.toLowerCase())) : [];
}

export const onOneLine = (text: string) => linesOf(text).join(', ');

export interface PastedName<T> {
  name: string;
  /** Missing if the name is not that of one row. */
  hit?: Hit<T>;
}

/** The names in the text, in order, with the rows that `find` has for them. */
export async function findPasted<T>(
  text: string,
  find: (name: string) => Promise<Hit<T> | undefined>,
) {
  const pasted: PastedName<T>[] = [];
  const lookUp = async (name: string) => (pasted.length < MAX_NAMES ? find(name) : undefined);

  for (const line of linesOf(text)) {
    const names = namesIn(line);
    // A comma may be part of one name, as in "Washington, D.C." or "Paris, France".
    const hit = names.length > 1 ? await lookUp(line) : undefined;
    if (hit) pasted.push({ name: line, hit });
    else for (const name of names) pasted.push({ name, hit: await lookUp(name) });
  }
  return pasted;
}
