import { beforeAll, describe, expect, it } from 'vitest';
import { createHandler } from '../../src/server.js';
import { ask, silenceLog } from './ask.js';

const SCHEMA = { label: 'name', id: 'id' };
const ROWS = [
  { id: 1, name: 'Ann', team: 'B', groups: ['staff', 'vip'], meta: { level: 1 } },
  { id: 2, name: 'Bo', team: 'A', groups: ['vip'], meta: { level: 2 }, deletedAt: '2020' },
  { id: 3, name: 'Cy', team: 'B', groups: ['staff'], meta: { level: 1 } },
];

const wrap = (list) => ({
  search: async (query, options) => list.search(query, { ...options }),
  get: async (ids) => list.get(ids),
});

/** What the app's filter must do on any list. `listOf` makes one from rows and a schema. */
export function describeGuarding(listOf) {
  describe("behind a handler with the app's filter", () => {
    let list;
    beforeAll(async () => {
      list = await listOf(ROWS, SCHEMA);
    });

    it.each([
      ['deleted_at', null],
      ['tema', { not: 'A' }],
      ['Team', 'B'],
      ['meta.levle', { not: 2 }],
      ['team.name', ['B', null]],
    ])('a misspelt column such as %s gives 500, and is logged', async (column, wanted) => {
      const log = silenceLog();
      for (const source of [list, wrap(list)]) {
        const handler = createHandler(source, {
          columns: ['team', column],
          filter: () => ({ [column]: wanted }),
        });
        for (const params of [{}, { query: 'zzz' }, { filter: { team: 'A' } }, { ids: [2] }]) {
          log.mockClear();
          expect((await ask(handler, params)).status).toBe(500);
          expect(log.mock.calls[0][0].message).toMatch(RegExp(`"${column}".*optionalColumns`));
        }
      }
    });

    it('a column that only other rows have is no error', async () => {
      for (const source of [list, wrap(list)]) {
        const handler = createHandler(source, { filter: () => ({ deletedAt: null }) });
        expect((await ask(handler)).ids).toEqual([1, 3]);
        expect((await ask(handler, { ids: [1, 9] })).ids).toEqual([1, null]);
        expect((await ask(handler, { ids: [2] })).ids).toEqual([null]);
      }
    });

    it('an optional column is empty until a row has it, and is never served', async () => {
      const growing = await listOf(ROWS, SCHEMA);
      const serve = (bannedAt) =>
        createHandler(growing, { optionalColumns: ['bannedAt'], filter: () => ({ bannedAt }) });
      expect((await ask(serve(null), { prefer: 'null' })).ids).toEqual([1, 2, 3]);
      expect((await ask(serve(null), { ids: [1] })).ids).toEqual([1]);
      expect((await ask(serve('2021'))).ids).toEqual([]);

      await growing.add([{ id: 1, name: 'Ann', bannedAt: '2021' }]);
      expect((await ask(serve(null))).ids).toEqual([2, 3]);
      expect((await ask(serve('2021'))).hits.map(({ item }) => item)).toEqual([
        { id: 1, name: 'Ann' },
      ]);
      expect((await ask(serve(null), { filter: { bannedAt: null } })).status).toBe(400);
    });

    it('an empty list is no error, whether it is new or has been emptied', async () => {
      const emptied = await listOf(ROWS, SCHEMA);
      await emptied.remove([1, 2, 3]);
      for (const empty of [await listOf([], SCHEMA), emptied]) {
        const handler = createHandler(empty, { filter: () => ({ bannedAt: null }) });
        expect(await ask(handler)).toMatchObject({ status: 200, total: 0 });
        expect((await ask(handler, { ids: [1] })).ids).toEqual([null]);
      }
    });

    it('a row must meet both filters on one column, also by different members', async () => {
      const serve = (filter) =>
        createHandler(list, { columns: Object.keys(filter), filter: () => filter });
      expect((await ask(serve({ groups: 'staff' }), { filter: { groups: 'vip' } })).ids).toEqual([
        1,
      ]);
      for (const [own, asked] of [
        [1, 2],
        [2, 1],
      ]) {
        const filter = { 'meta.level': { lte: asked } };
        expect((await ask(serve({ 'meta.level': { lte: own } }), { filter })).ids).toEqual([1, 3]);
      }
    });
  });
}
