import type { Source } from '../../../client/types.js';
import type { Hit } from '../../../core/types.js';
import type { Query } from '../search/answer-pages.js';
import { linesOf, namesIn } from './pasted-text.js';

/** Each name is a query, so the rest of a longer paste stays text. */
const MAX_NAMES = 1000;
const PARTIAL_RETRY_MS = 250;

/** Looks up the names in a pasted list. `pick` says which of a page's hits a name means, if any. */
export async function findPasted<T>(
  text: string,
  source: Source<T>,
  { filter, limit }: Pick<Query, 'filter' | 'limit'>,
  signal: AbortSignal,
  pick: (hits: Hit<T>[], name: string) => Hit<T> | undefined,
) {
  const found: Hit<T>[] = [];
  const rest: string[] = [];
  const take = async (name: string): Promise<boolean> => {
    if (found.length + rest.length >= MAX_NAMES) return false;
    signal.throwIfAborted();
    const { hits, partial } = await source.search(name, {
      filter,
      typos: false,
      offset: 0,
      limit,
      signal,
    });
    if (partial) {
      await new Promise((resume) => setTimeout(resume, PARTIAL_RETRY_MS));
      return take(name);
    }
    const hit = pick(hits, name);
    if (hit) found.push(hit);
    return hit !== undefined;
  };

  for (const line of linesOf(text)) {
    const names = namesIn(line);
    // A comma may be part of one name, as in "Washington, D.C." or "Paris, France".
    if (names.length > 1 && (await take(line))) continue;
    for (const name of names) if (!(await take(name))) rest.push(name);
  }
  return { found, rest };
}
