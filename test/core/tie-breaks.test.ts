// The last rules of the order exist twice: the build numbers a segment's records by them, and
// `compareRows` applies them between segments. The two must agree.
import { expect, it } from 'vitest';
import { buildIndex } from '../../src/core.js';

/** When it is preferred, a weight of 0 counts as 99. */
const rowOf = (id) => ({
  id,
  name: `Port ${'CAB'[id % 3]}`,
  weight: id % 2 ? 0 : 99,
  isPreferred: id % 2 === 1,
});
const ROWS = Array.from({ length: 1000 }, (_, id) => rowOf(id));
/** Few enough to stay in a segment of their own. They keep the positions of the rows they replace. */
const REPLACED = ROWS.slice(500, 512);

it.each([
  ['weights', { weight: 'weight' }],
  ['no weights', {}],
  ['weights and the order of the input', { weight: 'weight', order: 'input' }],
])('orders two segments as it orders one, with %s', (_, roles) => {
  const schema = { label: 'name', id: 'id', ...roles };
  const [one, two] = [buildIndex(ROWS, schema), buildIndex(ROWS, schema)];
  two.add(REPLACED);
  for (const prefer of [undefined, { isPreferred: true }]) {
    const ids = (index) => index.search('po', { limit: Infinity, prefer }).hits.map(({ id }) => id);
    expect(ids(two)).toHaveLength(ROWS.length);
    expect(ids(two)).toEqual(ids(one));
  }
});
