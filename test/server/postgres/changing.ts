import { describe, expect, it } from 'vitest';
import { createPostgresList } from '../../../src/server.js';
import { labels } from './searching.js';

const SCHEMA = { label: 'name', id: 'id', weight: 'size' };
const OLD = [{ id: 1, name: 'Old', size: 1 }];
const many = (count, name) =>
  Array.from({ length: count }, (_, id) => ({ id, name: `${name} ${id}`, size: id }));

/** `newTable` gives a pool and the name of a list that nothing has used. */
export function describeChanging(newTable) {
  /** `other` stands for another process, which has never called load. */
  async function setUp() {
    const { pool, table } = await newTable();
    const [list, other] = [1, 2].map(() => createPostgresList(pool, { table }));
    await list.load(OLD, SCHEMA);
    async function sql(text) {
      const connection = await pool.connect();
      return (await connection.query(text).finally(() => connection.release())).rows;
    }
    return { list, other, pool, table, sql };
  }

  describe('loading', () => {
    it('keeps the old list answering until the new one is whole, and then frees it', async () => {
      const { list, other, table, sql } = await setUp();
      async function* rows() {
        yield* many(7000, 'New');
        expect(await labels(other, '')).toEqual(['Old']);
      }
      await list.load(rows(), { label: 'name' });
      expect(await other.search('', { limit: 1 })).toMatchObject({
        total: 7000,
        hits: [{ label: 'New 0' }],
      });
      const [a, b] = ['a', 'b'].map((side) => `select from ${table}_incipit_${side}`);
      expect(await sql(`${a} union all ${b}`)).toHaveLength(7000);
    });

    function* breaking() {
      yield* many(2500, 'New');
      throw new Error('The file ended.');
    }
    const circle = { id: 1, name: 'Loop' };
    Object.assign(circle, { circle });
    const wordy = Array.from({ length: 140_000 }, (_, i) => `w${i}`);

    it.each([
      ['a source that fails', breaking(), 'The file ended.'],
      ['an id twice', [...many(3, 'A'), ...many(1, 'B')], 'Rows 1 and 4 have the same id 0'],
      ['an id twice, far apart', [...many(8000, 'A'), ...many(1, 'B')], 'repeats the id "0"'],
      ['no id', [...OLD, { name: 'Nobody' }], 'Row 2 has no id in column "id"'],
      ['a bad weight', [{ id: 1, name: 'A', size: 'big' }], 'Row 1 has the weight "big"'],
      ['an unknown column', [{ id: 1, title: 'A', size: 1 }], 'no column "name"'],
      ['a circle', [circle], 'Row 1 cannot be kept as JSON'],
      ['too much text', [{ ...OLD[0], wordy }], 'Row 1 has too many words'],
      ['no rows at all', 'text', 'The rows are "text". Pass an array.'],
    ])('keeps the old list after %s', async (_, rows, message) => {
      const { list, other } = await setUp();
      await expect(list.load(rows, SCHEMA)).rejects.toThrow(message);
      expect(await labels(other, '')).toEqual(['Old']);
      await other.load(['Next']);
      expect(await labels(list, '')).toEqual(['Next']);
    });

    it('runs loads one at a time, from the very first', async () => {
      const { pool, table } = await newTable();
      const lists = [1, 2, 3].map(() => createPostgresList(pool, { table }));
      await Promise.all(lists.map((list, i) => list.load(many(2100, 'xyz'[i]), SCHEMA)));
      const totals = await Promise.all(['x', 'y', 'z', ''].map((text) => lists[0].search(text)));
      expect(totals.map(({ total }) => total).sort()).toEqual([0, 0, 2100, 2100]);
    });

    it('gives the lease of a silent load to the next, and takes no more of its rows', async () => {
      const { list, other, table, sql } = await setUp();
      async function* stalling() {
        await sql(`update ${table} set loader_seen = now() - interval '2 minutes'`);
        await other.load(['Second']);
        yield { id: 7, name: 'First', size: 1 };
      }
      await expect(list.load(stalling(), SCHEMA)).rejects.toThrow('another took its place');
      expect(await labels(list, '')).toEqual(['Second']);
    });

    it('says that there is no list yet, or one of another version', async () => {
      const { pool, table } = await newTable();
      const missing = createPostgresList(pool, { table: `${table}_missing` });
      await expect(missing.search('a')).rejects.toThrow('Call load.');
      await expect(missing.add(['a'])).rejects.toThrow('Call load.');

      const { list, sql, table: loaded } = await setUp();
      await sql(`update ${loaded} set incipit_state = replace(incipit_state, 'mat":"', 'mat":"0')`);
      await expect(list.search('a')).rejects.toThrow('Load it again.');
      await list.load(['Again']);
      expect(await labels(list, 'a')).toEqual(['Again']);
    });

    it("quotes the table's name, and leaves alone a table that is not a list", async () => {
      const { sql } = await setUp();
      const { pool, table } = await newTable();
      await sql(`create schema "App ${table}"`);
      await sql(`create table "App ${table}".mine as select 1 as kept`);
      const named = (name) => createPostgresList(pool, { table: `App ${table}.${name}` });
      await named(`My "list"; --'$1`).load(['Oslo']);
      expect(await labels(named(`My "list"; --'$1`), 'o')).toEqual(['Oslo']);
      await expect(named('mine').load(['Oslo'])).rejects.toThrow('holds other data');
      expect(await sql(`select * from "App ${table}".mine`)).toEqual([{ kept: 1 }]);
    });
  });

  describe('changing during a load', () => {
    /** Makes a change while the load is between two rows. */
    async function* around(rows, change) {
      yield rows[0];
      await change();
      yield* rows.slice(1);
    }

    it('carries changes over in their order, and then forgets them', async () => {
      const { list, other, table, sql } = await setUp();
      const change = async () => {
        await other.add([{ id: 0, name: 'Renamed' }, ...many(9, 'Added').slice(7)]);
        await other.remove([2, 7]);
        expect(await labels(other, '')).toEqual(['Added 8', 'Old', 'Renamed']);
      };
      await list.load(around(many(3, 'New'), change), SCHEMA);
      await other.add([{ id: 9, name: 'Later', size: 9 }]);
      expect(await labels(list, '')).toEqual(['Later', 'Added 8', 'New 1', 'Renamed']);
      expect(await sql(`select from ${table}_incipit_c`)).toEqual([]);
    });

    it('carries them into a load that was only just called, or is waiting', async () => {
      const { list } = await setUp();
      const loads = [1, 2].map(() => list.load(many(2, 'New'), SCHEMA));
      await list.add([{ id: 5, name: 'Added', size: 5 }]);
      await Promise.all(loads);
      expect(await labels(list, '')).toEqual(['Added', 'New 1', 'New 0']);
    });

    it('removes the same row, and not the same position, where there are no ids', async () => {
      const { list } = await setUp();
      await list.load(['Bergen', 'Oslo']);
      const change = () => Promise.all([list.remove([0]), list.add(['Bodø'])]);
      await list.load(around(['Alta', 'Bergen', 'Oslo'], change));
      expect(await labels(list, '')).toEqual(['Alta', 'Bodø', 'Oslo']);
    });

    it('fails the load, and keeps the change, if that does not fit the new schema', async () => {
      const { list } = await setUp();
      const rows = around([{ code: 'a', name: 'New' }], () => list.add([{ id: 2, name: 'Two' }]));
      const loading = list.load(rows, { label: 'name', id: 'code' });
      await expect(loading).rejects.toThrow('changed during this load does not fit');
      expect(await labels(list, '')).toEqual(['Old', 'Two']);
    });
  });

  describe("changing in the caller's transaction", () => {
    async function withClient(pool, work) {
      const client = await pool.connect();
      await work(client).finally(() => client.release());
    }

    it.each([
      ['commit', ['Three', 'Two']],
      ['rollback', ['Old']],
    ])('follows its %s, and outlives a bad batch', async (ending, expected) => {
      const { list, pool } = await setUp();
      await withClient(pool, async (client) => {
        await client.query('begin');
        await Promise.all([
          list.add([{ id: 2, name: 'Two' }], { client }),
          list.add([{ id: 3, name: 'Three' }], { client }),
        ]);
        const bad = [...many(2500, 'New'), { name: 'Nobody' }];
        await expect(list.add(bad, { client })).rejects.toThrow('Row 2501 has no id');
        await list.remove([1], { client });
        await client.query(ending);
      });
      expect(await labels(list, '')).toEqual(expected);
    });

    it('commits by itself on a client that has none, and refuses what is no client', async () => {
      const { list, pool } = await setUp();
      await withClient(pool, (client) => list.remove([1], { client }));
      expect(await labels(list, '')).toEqual([]);
      await expect(list.add(OLD, { client: pool })).rejects.toThrow('and not a pool');
      await expect(list.add(OLD, { clinet: pool })).rejects.toThrow('no option "clinet"');
    });
  });

  describe('changing', () => {
    it('shows changes at once, and keeps the types of ids', async () => {
      const { list, other } = await setUp();
      await other.add([
        { id: '1', name: 'Renamed' },
        { id: 2, name: 'Two' },
        { id: 2n ** 60n, name: 'Big' },
      ]);
      await other.remove(['2', 'unknown']);
      const { hits } = await list.search('');
      expect(hits.map(({ id }) => id)).toEqual([`${2n ** 60n}`, '1']);
    });

    it.each([
      [[...many(2500, 'New'), { name: 'Nobody' }], 'Row 2501 has no id'],
      [[...many(2500, 'New'), ...OLD], 'Rows 2 and 2501 have the same id 1'],
      [[{ id: 1, name: ' ' }], 'Row 1 has no label, and would erase'],
      [[{ id: 5, title: 'A' }], 'no column "name"'],
    ])('changes nothing for a batch with a bad row (%#)', async (rows, message) => {
      const { list } = await setUp();
      await expect(list.add(rows)).rejects.toThrow(message);
      expect(await labels(list, '')).toEqual(['Old']);
    });

    it('lets changes to the same ids come at once', async () => {
      const { list } = await setUp();
      await Promise.all([...'abcdef'].map((name) => list.add(many(20, name))));
      const { total, hits } = await list.search('');
      expect([total, new Set(hits.map(({ label }) => label[0])).size]).toEqual([20, 1]);
    });

    it('fills a list that was loaded empty', async () => {
      const { list } = await setUp();
      await list.load([]);
      expect(await labels(list, '', { filter: { team: 1 } })).toEqual([]);
      await list.add([{ team: 1, title: 'First' }]);
      expect(await labels(list, 'f', { filter: { team: 1 } })).toEqual(['First']);
    });
  });
}
