import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import * as follow from '../../examples/server/follow.js';
import * as shard from '../../examples/server/shard.js';

it.each([
  ['follow.js', follow],
  ['shard.js', shard],
])('links to the %s that is tested, and names all that it exports', (file, script) => {
  const page = readFileSync('docs/postgresql.md', 'utf8');
  expect(page).toContain(`(../examples/server/${file})`);
  expect(Object.keys(script).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
