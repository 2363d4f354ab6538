// How often the wanted label is first, or among the first five.
import Fuse from 'fuse.js';
import MiniSearch from 'minisearch';
import { buildIndex } from '../../dist/core.js';
import { fold } from '../lib/sorted-array.js';
import { mean } from './measure.js';
import { isSameLabel, spread, TYPED_SETS, typedPairs } from './typed.js';

/** It takes up to a second a query. */
const FUSE_SAMPLE = 200;

function miniSearch(rows, options) {
  const index = new MiniSearch({ fields: ['name'], processTerm: fold });
  index.addAll(rows.map(({ name }, id) => ({ id, name })));
  const boostDocument = (id) => 1 + Math.log10(1 + rows[id].weight);
  return (query) =>
    index
      .search(query, { fuzzy: 2, boostDocument, ...options })
      .slice(0, 5)
      .map(({ id }) => rows[id].name);
}

/** Each gets the rows heaviest first, and gives the first five labels. */
export const RECALL_CONTENDERS = {
  Incipit(rows) {
    const index = buildIndex(rows, { label: 'name', weight: 'weight' });
    return (query) => index.search(query, { limit: 5 }).hits.map((hit) => hit.label);
  },
  'MiniSearch, all words': (rows) => miniSearch(rows, { prefix: true, combineWith: 'AND' }),
  'MiniSearch, any word': (rows) => miniSearch(rows, { prefix: true, combineWith: 'OR' }),
  'Fuse.js'(rows) {
    const index = new Fuse(
      rows.map(({ name }) => fold(name)),
      { threshold: 0.4 },
    );
    return (query) =>
      index.search(fold(query), { limit: 5 }).map(({ refIndex }) => rows[refIndex].name);
  },
};

export function measureRecall(folder, set, contender) {
  const rows = TYPED_SETS[set].list(folder).sort((a, b) => b.weight - a.weight);
  const search = RECALL_CONTENDERS[contender](rows);
  const pairs = typedPairs(folder, set);
  const ranks = (contender === 'Fuse.js' ? spread(pairs, FUSE_SAMPLE) : pairs).map(
    ([typed, wanted]) => search(typed).findIndex((label) => isSameLabel(label, wanted)),
  );
  return {
    first: mean(ranks.map((rank) => Number(rank === 0))),
    topFive: mean(ranks.map((rank) => Number(rank >= 0))),
  };
}
