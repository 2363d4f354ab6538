import { describe, expect, it } from 'vitest';
import { buildIndex } from '../../../src/core.js';
import { createHandler, createPostgresList } from '../../../src/server.js';
import { changeBoth } from '../../core/model/agree.js';
import { Generator, SCHEMAS, SCHEMAS_IN_INPUT_ORDER } from '../../core/model/generate.js';
import { Model } from '../../core/model/model.js';
import { expectSameAsIndex, expectSteadyWithTypos } from './agree.js';

const SEED = Number(process.env.SEED ?? 1);

export const labels = async (list, query, options?) =>
  (await list.search(query, options)).hits.map(({ label }) => label);

/** `newTable` gives a pool and the name of a list that nothing has used. */
export function describeSearching(newTable) {
  async function listOf(rows, schema?) {
    const { pool, table } = await newTable();
    const list = createPostgresList(pool, { table });
    await list.load(rows, schema);
    return list;
  }

  describe('searching', () => {
    it.each(Object.entries({ ...SCHEMAS, ...SCHEMAS_IN_INPUT_ORDER }))(
      '%s: as the index does, through changes',
      { tags: 'slow' },
      async (_, schema) => {
        const generate = new Generator(SEED);
        const items = generate.items(1100, schema);
        const [index, model] = [buildIndex(items, schema), new Model(items, schema)];
        const list = await listOf(items, schema);
        const both = {
          add: (rows) => (index.add(rows), list.add(rows)),
          remove: (ids) => (index.remove(ids), list.remove(ids)),
        };
        const { asked, same } = await expectSameAsIndex(list, index, model, generate, schema, 50);
        expect(same / asked).toBeGreaterThan(0.9);
        await expectSteadyWithTypos(list, index, model, generate, schema, 30);
        for (let round = 0; round < 3; round++) {
          await changeBoth(both, model, generate, schema, 60);
          await expectSameAsIndex(list, index, model, generate, schema, 8);
        }
      },
    );

    it(
      'counts to 10,000, and finds the best of more wherever they were loaded',
      { tags: 'slow' },
      async () => {
        // The heaviest come last, so the first matches that a scan meets are the worst.
        const rows = Array.from({ length: 12_000 }, (_, n) => ({ name: `Town ${n}`, n }));
        const list = await listOf([{ name: 'Town', n: -1 }, ...rows], {
          label: 'name',
          weight: 'n',
        });
        expect(await list.search('t', { limit: 0 })).toEqual({
          total: 10_000,
          more: true,
          hits: [],
        });
        expect(await labels(list, '', { limit: 2 })).toEqual(['Town 11999', 'Town 11998']);
        expect(await labels(list, 'town', { offset: 3, limit: 2 })).toEqual(['Town 11996', 'Town']);
        expect(await labels(list, 'town', { offset: 9998 })).toEqual(['Town 2002', 'Town 2001']);
        expect(await labels(list, 'town', { offset: 10_000 })).toEqual([]);

        await list.remove(Array.from({ length: 2000 }, (_, id) => id));
        expect(await list.search('t', { limit: 0 })).toMatchObject({ more: true });
        await list.remove([2000]);
        expect(await list.search('t', { limit: 0 })).toEqual({ total: 10_000, hits: [] });
      },
    );

    it('orders a broad query without weights as the index does', async () => {
      const names = Array.from({ length: 12_000 }, (_, n) => `${n % 400 ? 'Old' : 'To'} Town ${n}`);
      const [list, index] = [await listOf(names.reverse()), buildIndex(names)];
      for (const query of ['', 'to', 'old', 'town o']) {
        for (const offset of [0, 20, 9980]) {
          const { hits } = index.search(query, { offset, typos: false });
          expect(await list.search(query, { offset })).toEqual({ total: 10_000, more: true, hits });
        }
      }
    });

    it('spells out an umlaut that only a detail or a search column has', async () => {
      for (const schema of [{ detail: 'city' }, { search: ['city'] }]) {
        const list = await listOf([{ name: 'Dom', city: 'Köln' }], { label: 'name', ...schema });
        expect(await labels(list, 'dom koeln')).toEqual(['Dom']);
      }
    });

    it('takes no text for syntax, in rows, ids, filters or queries', async () => {
      const long = Array.from({ length: 3000 }, (_, i) => String.fromCodePoint(0x20000 + i)).join(
        '',
      );
      const odd = [
        "'); drop table x; --",
        '!',
        '& |',
        ':*',
        '<->',
        '\\',
        "\\'",
        '%',
        '_',
        '"',
        '$1',
      ];
      const texts = [...odd, '{a,b}', 'NULL', 'a\0b', 'tab\there\nnow', '\ud800', 'x\udc00y', long];
      const rows = [...texts, 'Plain'].map((text) => ({ name: text, id: text, [text[0]]: text }));
      const schema = { label: 'name', id: 'id' };
      const [list, index] = [await listOf(rows, schema), buildIndex(rows, schema)];
      for (const text of [...texts, 'pl | x', 'pl:*', '!pl', '\0', "'", 'a '.repeat(600)]) {
        expect(await list.search(text)).toEqual(index.search(text));
        const filter = { name: text };
        expect(await list.search('', { filter })).toEqual(index.search('', { filter }));
        expect(await list.get([text, `${text}x`])).toEqual(index.get([text, `${text}x`]));
      }
      expect(await labels(list, '', { filter: { name: `${long}x` } })).toEqual([]);
    });

    it('filters on paths, and on columns that only later rows have', async () => {
      const list = await listOf([{ name: { en: 'Rome' }, at: { zone: 1 } }], { label: 'name.en' });
      expect(await labels(list, '', { filter: { open: true } })).toEqual([]);
      await list.add([{ name: { en: 'Riga' }, at: { zone: 2 }, open: true }]);
      expect(await labels(list, 'r', { filter: { 'at.zone': '1' } })).toEqual(['Rome']);
      expect(await labels(list, 'r', { filter: { open: true } })).toEqual(['Riga']);
      expect(await labels(list, 'r', { filter: { open: null } })).toEqual(['Rome']);
      expect(await labels(list, 'r', { filter: { open: [] } })).toEqual([]);
    });

    it('refuses a filter that a misspelt column would open, unless the column is declared', async () => {
      const { pool, table } = await newTable();
      const list = createPostgresList(pool, { table, optionalColumns: ['deletedAt'] });
      await list.load([]);
      expect(await labels(list, '', { filter: { deleted_at: null } })).toEqual([]);
      await list.load([{ name: 'Rome' }]);
      expect(await labels(list, '', { filter: { deletedAt: null } })).toEqual(['Rome']);
      for (const filter of [{ deleted_at: null }, { deletedAt: null, tema: { not: 'A' } }])
        await expect(list.search('', { filter })).rejects.toThrow(/no column.*optionalColumns/);
    });

    it("gives the handler its schema, and obeys the app's filter", async () => {
      const rows = [1, 2].map((team) => ({ id: team, name: `Ann ${team}`, team, secret: 'x' }));
      const list = await listOf(rows, { label: 'name', id: 'id' });
      const handler = createHandler(list, { filter: () => ({ team: 2 }) });
      const items = async (search) => {
        const { hits } = await (await handler(new Request(`http://127.0.0.1/?${search}`))).json();
        return hits.map((hit) => hit?.item);
      };
      expect(await items('query=ann')).toEqual([{ id: 2, name: 'Ann 2' }]);
      expect(await items('ids=[1,2]')).toEqual([undefined, { id: 2, name: 'Ann 2' }]);
    });

    it('sends nothing more once it is cancelled, and gives its connection back', async () => {
      const { pool, table } = await newTable();
      await createPostgresList(pool, { table }).load(['Oslo']);
      const run = new AbortController();
      const sentAfter = [];
      const watched = watch(pool, (text) => {
        if (run.signal.aborted) sentAfter.push(text);
        if (text.includes('with seen')) run.abort();
      });
      const list = createPostgresList(watched, { table });
      await expect(list.search('o', { signal: run.signal })).rejects.toHaveProperty(
        'name',
        'AbortError',
      );
      await expect.poll(() => sentAfter).toEqual(['rollback']);
      expect(await labels(list, 'o')).toEqual(['Oslo']);
    });
  });
}

/** A pool that waits for `before` ahead of each statement. */
export function watch(pool, before) {
  return {
    async connect() {
      const connection = await pool.connect();
      return {
        query: async (text, values) => (await before(text), connection.query(text, values)),
        release: (isBroken) => connection.release(isBroken),
      };
    },
  };
}
