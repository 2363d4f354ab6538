import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

it.each(['shard.js', 'follow.js'])('shows the very %s that is tested', (name) => {
  const script = readFileSync(`examples/server/${name}`, 'utf8');
  expect(readFileSync('docs/postgresql.md', 'utf8')).toContain(script);
});
