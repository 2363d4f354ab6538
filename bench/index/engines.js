// Each engine takes rows and a schema, and gives a search for the first five of those rows.
import { buildIndex } from '../../dist/core.js';

/** `build` is the `buildIndex` of any release. */
export const incipitOf = (build) => (rows, schema) => {
  const index = build(rows, schema);
  return (query) => index.search(query, { limit: 5 }).hits.map((hit) => hit.item);
};

export const incipit = incipitOf(buildIndex);

/** `server` is from `withMeilisearch`. */
export const meilisearch = (server) => async (rows, schema) => {
  const search = await server.index(rows, schema);
  return async (q) => {
    const { hits } = await search({ q, limit: 5, attributesToRetrieve: ['row'] });
    return hits.map(({ row }) => rows[row]);
  };
};
