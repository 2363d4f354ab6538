import { expect, it } from 'vitest';
import { buildIndex } from '../../../src/core.js';
import { createPostgresList } from '../../../src/server.js';
import { FORMAT } from '../../../src/server/postgres/state.js';
// The rows and the state that commit c1ec555 wrote.
import released from './first-format.json';
import { labels } from './searching.js';

export async function writeFirstFormat(pool, table) {
  await createPostgresList(pool, { table }).load([]);
  const client = await pool.connect();
  await client.query(`drop table ${table}_incipit_c`);
  await client.query(`update ${table} set incipit_state = $1`, [released.state]);
  await client.query(
    `insert into ${table}_incipit_a select * from json_populate_recordset(null::${table}_incipit_a, $1)`,
    [JSON.stringify(released.rows)],
  );
  client.release();
}

/** `newTable` gives a pool and the name of a list that nothing has used. */
export function describeReleased(newTable) {
  // A list of any released format must keep opening, so another number needs a test like the next.
  it('writes the second format', () => {
    expect(FORMAT).toBe('2 1');
  });

  it('searches and changes a list of the first format, and upgrades it by a load', async () => {
    const { pool, table } = await newTable();
    const list = createPostgresList(pool, { table });
    await writeFirstFormat(pool, table);

    const items = released.rows.map(({ entry }) => JSON.parse(entry)[1]);
    const index = buildIndex(items, released.schema);
    const added = [{ id: 6, name: 'Bern', aliases: ['Berne'], country: 'Switzerland', size: 1 }];
    await list.add(added);
    index.add(added);
    for (const query of ['', 'ber', 'b b', 'nyc', 'koeln g', 'st paul', 'aquila', 'berlni']) {
      for (const options of [{}, { filter: { country: { not: 'Italy' } }, prefer: { id: 6 } }]) {
        expect(await list.search(query, options)).toEqual(index.search(query, options));
      }
    }
    await list.remove([1]);
    expect(await list.get([1, 'k'])).toEqual([undefined, ...index.get(['k'])]);

    const filter = { size: { gt: 4e6 } };
    await expect(list.search('', { filter })).rejects.toThrow('Load it again.');
    await list.load(items, released.schema);
    expect(await labels(list, '', { filter })).toEqual(['New York City']);
  });
}
