import { describe, expect, it } from 'vitest';
import { buildIndex, loadIndex } from '../../src/core.js';
import { createHandler } from '../../src/server.js';
import { ask, silenceLog } from './ask.js';
import { describeGuarding } from './guarding.js';

describe('an index', () => describeGuarding(buildIndex));
describe('a saved index', () =>
  describeGuarding((rows, schema) => loadIndex(buildIndex(rows, schema).toBytes())));

describe("the app's filter and a request's on the same column", () => {
  const WANTED = [
    ...[2, null, [1, 2], [3, 'x'], { not: 1 }, { not: [null, 'x'] }, { not: 3, lt: 9 }],
    ...['gt', 'gte', 'lt', 'lte'].flatMap((bound) => [{ [bound]: 1 }, { [bound]: 2 }]),
  ];
  const SINGLE = [0, 1, 2, 3, null, 'x'];
  /** Like a source of the app's own, it reads nothing but the plain filter. */
  const plainly = (list) => ({
    search: async (query, { filter }) => list.search(query, { filter: { ...filter } }),
    get: async (ids) => list.get(ids),
  });

  it.each([
    ['an index', [...SINGLE, [1, 3], [2, 'x']], (list) => list],
    ['a source of your own', SINGLE, plainly],
  ])('give just the rows that meet both, from %s', async (_, cells, toSource) => {
    const list = buildIndex(cells.map((n) => ({ name: 'Row', n })));
    const idsOf = (n) => list.search('', { filter: { n } }).hits.map(({ id }) => id);
    for (const own of WANTED) {
      const handler = createHandler(toSource(list), { columns: ['n'], filter: () => ({ n: own }) });
      const found = await ask(handler, { ids: [...cells.keys()] });
      expect(found.ids.filter((id) => id !== null)).toEqual(idsOf(own));
      for (const n of WANTED) {
        const { ids, total } = await ask(handler, { filter: { n } });
        const both = idsOf(own).filter((id) => idsOf(n).includes(id));
        expect({ own, n, ids, total }).toEqual({ own, n, ids: both, total: both.length });
      }
    }
  });

  it("never give a row that the app's not rules out, from a source of your own", async () => {
    silenceLog();
    const source = plainly(buildIndex([{ name: 'Ann', tags: ['live', 'draft'] }]));
    const filter = () => ({ tags: { not: 'draft' } });
    const handler = createHandler(source, { columns: ['tags'], filter });
    expect((await ask(handler, { filter: { tags: 'live' } })).status).toBe(500);
  });
});

it.each([
  [{ team: { nto: 'A' } }, 'has "nto"'],
  [{ team: { not: NaN } }, 'has NaN'],
  [{ team: {} }, 'is an empty object'],
  [{ team: Promise.resolve('A') }, 'has an object as a value'],
  [[{ team: 'A' }], 'is an array'],
])('gives 500 for the filter %j', async (filter, cause) => {
  const log = silenceLog();
  const handler = createHandler(buildIndex([{ name: 'Ann', team: 'A' }]), { filter: () => filter });
  for (const params of [{}, { ids: [0] }]) expect((await ask(handler, params)).status).toBe(500);
  expect(log.mock.calls[0][0].message).toContain(cause);
});

it("refuses a look-up whose items lack a column of the app's filter, unless it is optional", async () => {
  const log = silenceLog();
  const source = {
    search: async () => ({ total: 0, hits: [] }),
    get: async () => [{ id: 1, label: 'Ann', item: { deletedAt: '2020' } }],
  };
  const lookUp = (options) =>
    ask(createHandler(source, { filter: () => ({ deleted_at: null }), ...options }), { ids: [1] });
  expect((await lookUp({})).status).toBe(500);
  expect(log.mock.calls[0][0].message).toMatch(/"deleted_at".*optionalColumns/);
  expect((await lookUp({ optionalColumns: ['deleted_at'] })).ids).toEqual([1]);
});
