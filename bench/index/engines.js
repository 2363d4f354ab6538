// Each engine takes rows and a schema, and gives a search for the first five of those rows.
import { buildIndex } from '../../dist/core.js';

export function incipit(rows, schema) {
  const index = buildIndex(rows, schema);
  return (query) => index.search(query, { limit: 5 }).hits.map((hit) => hit.item);
}

/** `server` is from `withMeilisearch`. */
export const meilisearch = (server) => async (rows, schema) => {
  const search = await server.index(rows, schema);
  return async (q) => {
    const { hits } = await search({ q, limit: 5, attributesToRetrieve: ['row'] });
    return hits.map(({ row }) => rows[row]);
  };
};
