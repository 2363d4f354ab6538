// `npm run test:postgres` runs the same cases on real shards.
import { afterAll, expect, it } from 'vitest';
import { embeddedPool } from '../../../examples/server/embedded.js';
import { createPostgresList } from '../../../src/server.js';
import { describeGuarding } from '../guarding.js';
import { describeChanging } from './changing.js';
import { describeRanking } from './ranking.js';
import { describeReleased } from './released.js';
import { describeSearching } from './searching.js';

const pool = embeddedPool();
afterAll(() => pool.end());

let count = 0;
const newTable = async () => ({ pool, table: `list_${count++}` });

describeSearching(newTable);
describeRanking(newTable);
describeChanging(newTable);
describeReleased(newTable);
describeGuarding(async (rows, schema) => {
  const list = createPostgresList(pool, { table: (await newTable()).table });
  await list.load(rows, schema);
  return list;
});

it.each([
  ['postgres://127.0.0.1', { table: 'a' }, 'Pass a Pool from pg.'],
  [pool, undefined, 'Pass { table }.'],
  [pool, {}, 'The table is undefined.'],
  [pool, { table: 'a.b.c' }, 'Pass a name or schema.name'],
  [pool, { table: 'é'.repeat(27) }, 'of up to 53 bytes'],
])('refuses bad arguments (%#)', (pool, options, message) => {
  expect(() => createPostgresList(pool, options)).toThrow(message);
});
