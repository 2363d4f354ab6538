import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

it('shows the very script that sets up the tested shards', () => {
  const script = readFileSync('examples/server/shard.js', 'utf8');
  expect(readFileSync('docs/postgresql.md', 'utf8')).toContain(script);
});
