import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { shard } from '../../examples/server/shard.js';
import { startCluster } from '../../scripts/lib/postgres.js';
import { createPostgresList } from '../../src/server.js';
import { describeChanging } from '../../test/server/postgres/changing.js';
import { describeSearching, labels, watch } from '../../test/server/postgres/searching.js';

const NAMES = Array.from({ length: 200 }, (_, i) => `Town ${i}`);

let cluster;
beforeAll(async () => {
  cluster = await startCluster({ fsync: 'off' });
});
afterAll(() => cluster?.remove());

function connect({ config }) {
  // Idle connections break when a test stops their server.
  const pool = new pg.Pool(config).on('error', () => {});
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
  describeChanging(newTable);

  it('answers from the new list when the old one goes in the middle of a search', async () => {
    const { pool, table, list } = await towns(newTable);
    let swap;
    const slow = watch(pool, (text) => text.includes('with seen') && (swap ??= list.load(['Top'])));
    expect(await labels(createPostgresList(slow, { table }), 'to')).toEqual(['Top']);
  });

  it('fills a page whose rows are removed in the middle of its search', async () => {
    const { pool, table, list } = await towns(newTable);
    const slow = watch(pool, (text) => text.includes('rank, entry') && list.remove([0, 1]));
    const found = await labels(createPostgresList(slow, { table }), 'town', { limit: 2 });
    expect(found).toEqual(['Town 0', 'Town 1']);
  });
});

describe('shards', () => {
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
