import { checkCount, checkText } from '../arguments.js';
import type { ItemStore } from '../rows/item-store.js';
import type { Segment } from '../segment.js';
import type { Page, SearchOptions } from '../types.js';
import type { RecordFilter } from '../filter/filter.js';
import { toHit } from './hit.js';
import { selectPage, type Run } from './merge.js';
import { Query } from './query.js';
import { FEW_MATCHES } from './ranking.js';

export function searchSegments(
  segments: readonly Segment[],
  text: string,
  { offset = 0, limit = 20, typos = true }: SearchOptions,
  filter: RecordFilter | undefined,
  store: ItemStore | undefined,
): Page {
  checkText('query', text);
  checkCount('offset', offset);
  if (limit !== Infinity) checkCount('limit', limit);

  const query = new Query(text);
  const end = offset + limit;
  const runs: Run[] = [];
  let total = 0;
  if (query.isBlank) {
    for (const segment of segments) runs.push(segment.listAll(filter));
    for (const run of runs) total += run.names.length;
  } else {
    // The search for typos builds on these lists, so a few matches must all stay in them.
    const wanted = Math.max(end, FEW_MATCHES);
    for (const segment of segments) {
      total += segment.matcher.match(query, segment.allowed(filter), !!filter, wanted);
    }
    if (typos && total < FEW_MATCHES && query.allowTypos()) {
      total = 0;
      for (const segment of segments) {
        total += segment.matcher.matchWithTypos(query, segment.allowed(filter), wanted);
      }
    }
    for (const segment of segments) segment.matcher.names.addRunsTo(runs);
  }
  const matches = selectPage(runs, offset, end);
  for (const segment of segments) segment.matcher.names.clear();
  return { total, hits: matches.map((match) => toHit(match, query, store)) };
}
