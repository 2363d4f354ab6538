import { FIRST_PAGE_SIZE } from '../../core/limits.js';
import type { LiveIndex } from '../../core/live-index.js';
import type { SearchRequest } from '../../core/request.js';
import type { Page } from '../../core/types.js';

/**
 * A later page, for someone who has seen the `stored` first page. A list that an earlier release
 * wrote may have that page in another order. So its rows always come first, and the others follow
 * without them.
 */
export function pageAfterStored(stored: LiveIndex, all: LiveIndex, request: SearchRequest): Page {
  const { offset, limit } = request;
  const top = { ...request, offset: 0, limit: FIRST_PAGE_SIZE };
  const leading = stored.search(top).hits;
  if (all.search(top).hits.every(({ id }, i) => id === leading[i]?.id)) return all.search(request);

  const seen = new Set(leading.map(({ id }) => id));
  const { total, hits } = all.search({ ...top, limit: offset + limit });
  const rows = [...leading, ...hits.filter(({ id }) => !seen.has(id))];
  return { total, hits: rows.slice(offset, offset + limit) };
}
