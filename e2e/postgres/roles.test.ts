// Everything in docs/postgresql.md, done by roles that own nothing and may create nothing.
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { catchUp, loadCustomers, SET_UP } from '../../examples/server/follow.js';
import { mergingKeys, shard } from '../../examples/server/shard.js';
import { startCluster } from '../../scripts/lib/postgres.js';
import { createHandler, createPostgresList } from '../../src/server.js';
import { ask, silenceLog } from '../../test/server/ask.js';
import { describeGuarding } from '../../test/server/guarding.js';
import { writeFirstFormat } from '../../test/server/postgres/released.js';
import { labels } from '../../test/server/postgres/searching.js';

const [, GRANTS] = /```sql\n(grant.*?)```/s.exec(readFileSync('docs/postgresql.md', 'utf8'));
const SCHEMA = { label: 'name', id: 'id' };
const password = randomUUID();
const town = (id, name = `Town ${id}`) => ({ id, name });

let cluster, server, owner, app;
const pools = [];

function connect({ config }, options?) {
  const pool = new pg.Pool({ ...config, ...options });
  pools.push(pool);
  return pool;
}

beforeAll(async () => {
  cluster = await startCluster({ fsync: 'off' });
  for (const each of [cluster.coordinator, ...cluster.shards]) {
    await connect(each).query(`
      revoke create on schema public from public;
      create role app login password '${password}';
      create role writer login password '${password}'`);
  }
  [server] = cluster.shards;
  owner = connect(server);
  app = connect(server, { user: 'app', password });
});
afterAll(async () => {
  await Promise.all(pools.map((pool) => pool.end()));
  cluster?.remove();
});

let count = 0;

/** A list in a schema of its own, on which `app` has the rights that the docs grant. */
async function granted() {
  const schema = `schema_${count++}`;
  const table = `${schema}.places`;
  await createPostgresList(owner, { table }).load([]);
  await owner.query(GRANTS.replaceAll('search', schema));
  return { table, list: createPostgresList(app, { table }) };
}

async function expectToLoadAndChange(list) {
  await list.load([town(1), town(2)], SCHEMA);
  await list.add([town(3)]);
  await list.remove([1]);
  expect((await ask(createHandler(list), { query: 'town' })).ids).toEqual([2, 3]);
}

async function* around(rows, change) {
  yield rows[0];
  await change();
  yield* rows.slice(1);
}

describe.each([
  ['the first format, which has no fourth', (table) => writeFirstFormat(owner, table)],
  ['the second format', (table) => createPostgresList(owner, { table }).load([])],
])('with rights on three tables of %s', (_, write) => {
  async function setUp() {
    const table = `list_${count++}`;
    await write(table);
    await owner.query(`grant all on ${table}, ${table}_incipit_a, ${table}_incipit_b to app`);
    const [list, owners] = [app, owner].map((pool) => createPostgresList(pool, { table }));
    return { table, list, owners };
  }

  it('changes, loads and changes again', async () => {
    const { list } = await setUp();
    await list.add([town(7, 'Zug')]);
    expect(await labels(list, 'zug')).toEqual(['Zug']);
    await expectToLoadAndChange(list);
  });

  it('loads the list that it finds further along its search path', async () => {
    const { table } = await setUp();
    await owner.query('create schema if not exists first; grant usage on schema first to app');
    const pool = connect(server, { user: 'app', password, options: '-c search_path=first,public' });
    await expectToLoadAndChange(createPostgresList(pool, { table }));
  });

  it.each(['list', 'owners'])(
    'carries the changes of both roles into a load by %s',
    async (loader) => {
      const lists = await setUp();
      const { list, owners, table } = lists;
      await list.load([town(1)], SCHEMA);
      const change = async () => {
        await owners.add([town(4), town(5)]);
        await list.remove([2, 4]);
        await list.add([town(6), town(7)]);
        await owners.remove([6]);
      };
      await lists[loader].load(around([town(2), town(3)], change), SCHEMA);
      expect(await labels(list, '')).toEqual(['Town 3', 'Town 5', 'Town 7']);
      const { rows } = await owner.query(`select incipit_state from ${table}`);
      expect(rows[0].incipit_state).not.toContain('Town');
    },
  );

  it('lets the load replace over 1 MB of changes, with a warning', async () => {
    const { list } = await setUp();
    const warn = silenceLog('warn');
    const large = [4, 5].map((id) => ({ ...town(id), text: 'x'.repeat(600_000) }));
    await list.load([town(1)], SCHEMA);
    await list.load(
      around([town(2)], () => list.add(large)),
      SCHEMA,
    );
    expect(await labels(list, '')).toEqual(['Town 2']);
    expect(warn.mock.calls[0][0]).toContain('_incipit_c');
  });
});

describe('with the rights that the docs grant', () => {
  describeGuarding(async (rows, schema) => {
    const { list } = await granted();
    await list.load(rows, schema);
    return list;
  });

  it('loads, changes and serves', async () => {
    await expectToLoadAndChange((await granted()).list);
  });

  it('searches with only select', async () => {
    const { table, list } = await granted();
    await list.load([town(1)], SCHEMA);
    const [schema] = table.split('.');
    await owner.query(
      `revoke insert, update, delete, truncate on all tables in schema ${schema} from app`,
    );
    expect(await labels(list, 'twon')).toEqual(['Town 1']);
  });

  it("changes in the app's own transaction", async () => {
    const { list } = await granted();
    await list.load([town(1)], SCHEMA);
    const client = await app.connect();
    onTestFinished(() => client.release());
    for (const [id, end] of [
      [2, 'rollback'],
      [3, 'commit'],
    ]) {
      await client.query('begin');
      await list.add([town(id)], { client });
      await client.query(end);
    }
    expect(await labels(list, '')).toEqual(['Town 1', 'Town 3']);
  });

  it('follows a table that another role writes to, with any search path', async () => {
    const { list } = await granted();
    await owner.query(`
      create table customers (id bigint primary key, name text, team int);
      insert into customers values (1, 'Ann', 1), (2, 'Bo', 1);
      grant select, insert, update, delete on customers to writer;
      ${SET_UP};
      grant select on customers to app;
      grant select, delete on changed_customers to app`);
    const options = '-c search_path=nowhere';
    const [writer, follower] = ['writer', 'app'].map((user) =>
      connect(server, { user, password, options }),
    );
    await loadCustomers(follower, list);
    await writer.query(`
      insert into public.customers values (3, 'Cy', 1);
      update public.customers set name = 'Anna' where id = 1;
      delete from public.customers where id = 2`);
    await catchUp(follower, list);
    expect(await labels(list, '')).toEqual(['Anna', 'Cy']);
  });

  it('loads and changes shards, and leaves no keys pending', async () => {
    const { coordinator, shards } = cluster;
    const table = 'search.places';
    await shard(
      table,
      coordinator.config,
      shards.map(({ config }) => config),
    );
    for (const each of [coordinator, ...shards]) await connect(each).query(GRANTS);
    for (const i of shards.keys()) {
      await connect(coordinator).query(`
        create user mapping for app server "${table}_shard_${i}"
        options (user 'app', password '${password}')`);
    }
    // As the docs tell those who have an older trigger.
    await owner.query(mergingKeys(`${table}_incipit_a`));

    const list = createPostgresList(connect(coordinator, { user: 'app', password }), { table });
    await expectToLoadAndChange(list);
    await list.add(Array.from({ length: 50 }, (_, id) => town(id)));
    const merge = (side) => `gin_clean_pending_list('${table}_incipit_${side}_keys_idx')`;
    const { rows } = await owner.query(`select (${merge('a')} + ${merge('b')})::int as pages`);
    expect(rows).toEqual([{ pages: 0 }]);
  });
});
