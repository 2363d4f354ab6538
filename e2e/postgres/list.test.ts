import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { catchUp, loadCustomers, SET_UP } from '../../examples/server/follow.js';
import { shard } from '../../examples/server/shard.js';
import { startCluster } from '../../scripts/lib/postgres.js';
import { createPostgresList } from '../../src/server.js';
import { describeChanging } from '../../test/server/postgres/changing.js';
import { describeRanking } from '../../test/server/postgres/ranking.js';
import { describeReleased } from '../../test/server/postgres/released.js';
import { describeSearching, labels, watch } from '../../test/server/postgres/searching.js';

const NAMES = Array.from({ length: 200 }, (_, i) => `Town ${i}`);

let cluster;
beforeAll(async () => {
  cluster = await startCluster({ fsync: 'off' });
});
afterAll(() => cluster?.remove());

function connect({ config }, options?) {
  // Idle connections break when a test stops their server.
  const pool = new pg.Pool({ ...config, ...options }).on('error', () => {});
  onTestFinished(() => pool.end());
  return pool;
}

let count = 0;
const plainTable = async () => ({ pool: connect(cluster.shards[0]), table: `list_${count++}` });

function spread(table) {
  const shards = cluster.shards.map(({ config }) => config);
  return shard(table, cluster.coordinator.config, shards);
}

async function shardedTable() {
  const table = `list_${count++}`;
  await spread(table);
  return { pool: connect(cluster.coordinator), table };
}

async function towns(newTable) {
  const { pool, table } = await newTable();
  const list = createPostgresList(pool, { table });
  await list.load(NAMES);
  return { pool, table, list };
}

describe.each([
  ['one server', plainTable],
  ['two shards', shardedTable],
])('on %s', (_, newTable) => {
  describeSearching(newTable);
  describeRanking(newTable);
  describeChanging(newTable);
  describeReleased(newTable);

  it('answers from the new list when the old one goes in the middle of a search', async () => {
    const { pool, table, list } = await towns(newTable);
    let swap;
    const slow = watch(pool, (text) => text.includes('with seen') && (swap ??= list.load(['Top'])));
    expect(await labels(createPostgresList(slow, { table }), 'to')).toEqual(['Top']);
  });

  it('leaves no keys pending after a load or an add', async () => {
    const { table, list } = await towns(newTable);
    const merge = (side) => `gin_clean_pending_list('${table}_incipit_${side}_keys_idx')`;
    const pending = `select (${merge('a')} + ${merge('b')})::int as pages`;
    const shard = connect(cluster.shards[0]);
    expect((await shard.query(pending)).rows).toEqual([{ pages: 0 }]);
    await list.add(NAMES);
    expect((await shard.query(pending)).rows).toEqual([{ pages: 0 }]);
  });

  it('loads while a dump holds its tables', async () => {
    const { pool, table, list } = await towns(newTable);
    const dump = await connect(cluster.shards[0]).connect();
    // As pg_dump does.
    await dump.query(`begin; lock ${table}_incipit_a, ${table}_incipit_b in access share mode`);
    try {
      await list.load(['First']);
      await list.load(['Second']);
    } finally {
      dump.release(true);
    }
    expect(await labels(list, '')).toEqual(['Second']);
    const both = `select from ${table}_incipit_a union all select from ${table}_incipit_b`;
    expect((await pool.query(both)).rowCount).toBe(1);
  });

  it('ends a search in the server when its time is up', async () => {
    const { table, list } = await towns(newTable);
    const shard = connect(cluster.shards[0]);
    const blocker = await shard.connect();
    await blocker.query(`begin; lock ${table}_incipit_a, ${table}_incipit_b`);
    try {
      await expect(list.search('town')).rejects.toThrow('statement timeout');
      const waiting = async () =>
        (await shard.query('select from pg_locks where not granted')).rows;
      await expect.poll(waiting).toEqual([]);
    } finally {
      blocker.release(true);
    }
  });

  it('fills a page whose rows are removed in the middle of its search', async () => {
    const { pool, table, list } = await towns(newTable);
    const slow = watch(pool, (text) => text.includes('rank, entry') && list.remove([0, 1]));
    const found = await labels(createPostgresList(slow, { table }), 'town', { limit: 2 });
    expect(found).toEqual(['Town 0', 'Town 1']);
  });
});

describe('beside other tables', () => {
  it('leaves alone a list of the same name further along the search path', async () => {
    const { pool, table, list } = await towns(plainTable);
    await pool.query('create schema tenant');
    const tenant = connect(cluster.shards[0], { options: '-c search_path=tenant,public' });
    const own = createPostgresList(tenant, { table });
    await own.load(['Mine']);
    expect(await labels(own, '')).toEqual(['Mine']);
    expect((await list.search('')).total).toBe(NAMES.length);
  });

  it('follows one by the recipe, also during a load', async () => {
    const { pool, table } = await shardedTable();
    const list = createPostgresList(pool, { table });
    await pool.query(`
      create table customers (id bigint primary key, name text, team int);
      insert into customers select n, 'Old ' || n, 1 from generate_series(1, 6000) as n;
      ${SET_UP}`);
    await loadCustomers(pool, list);
    const change = async () => {
      await pool.query(`
        delete from customers where id > 3;
        update customers set name = 'Renamed' where id = 1;
        update customers set id = 7000 where id = 2;
        insert into customers values (0, 'New', 2)`);
      await Promise.all([catchUp(pool, list), catchUp(pool, list)]);
    };
    // The first page is read before the change, and the second after it.
    const changing = {
      async query(text, values) {
        if (values?.[0] === '5000') await change();
        return pool.query(text, values);
      },
    };
    await loadCustomers(changing, list);
    const { hits } = await list.search('');
    expect(hits.map(({ id, label }) => `${id} ${label}`)).toEqual([
      '0 New',
      '7000 Old 2',
      '3 Old 3',
      '1 Renamed',
    ]);
  });
});

describe('shards', () => {
  it.each(['public.qualified', 'Private.qualified'])('hold the list %s', async (table) => {
    await spread(table);
    const list = createPostgresList(connect(cluster.coordinator), { table });
    await list.load(NAMES);
    expect(await labels(list, 'town 199')).toContain('Town 199');
  });

  it('give an error while one of them hangs, and then answer again', async () => {
    const { list } = await towns(shardedTable);
    await list.search('town');
    const resume = cluster.shards[1].freeze();
    try {
      await expect(list.search('town')).rejects.toThrow(/statement timeout|no answer in/);
      await expect(list.search('town')).rejects.toThrow('PostgreSQL failed');
    } finally {
      resume();
    }
    expect((await list.search('town')).total).toBe(NAMES.length);
  });

  it('share the rows', async () => {
    const { table } = await towns(shardedTable);
    for (const server of cluster.shards) {
      const { rowCount } = await connect(server).query(`select from ${table}_incipit_b`);
      expect(rowCount).toBeGreaterThan(NAMES.length / 3);
    }
  });

  it('are not set up over a list that exists', async () => {
    const { table, list } = await towns(shardedTable);
    await expect(spread(table)).rejects.toThrow('Choose another name.');
    expect((await list.search('')).total).toBe(NAMES.length);
  });

  it.each([0, 1])('fail while number %i is down, and lose nothing', async (number) => {
    const { list } = await towns(shardedTable);
    const ids = NAMES.map((_, id) => id);
    cluster.shards[number].stop();
    try {
      for (const call of [
        () => list.search(''),
        () => list.search('town 7'),
        () => list.get(ids),
        () => list.add(NAMES),
        () => list.remove(ids),
        () => list.load(['New']),
      ]) {
        await expect(call()).rejects.toMatchObject({ name: 'IncipitError', code: 'network' });
      }
    } finally {
      cluster.shards[number].start();
    }
    expect((await list.search('town')).total).toBe(NAMES.length);
    await list.load(['New']);
    expect(await labels(list, '')).toEqual(['New']);
  });

  it('keep the old list when the coordinator stops during a load', async () => {
    const { list } = await towns(shardedTable);
    function* rows() {
      for (let i = 0; i < 20_000; i++) {
        if (i === 10_000) cluster.coordinator.stop();
        yield `New ${i}`;
      }
    }
    const loading = list.load(rows()).finally(cluster.coordinator.start);
    await expect(loading).rejects.toThrow('PostgreSQL failed');
    expect((await list.search('')).total).toBe(NAMES.length);
  });
});
