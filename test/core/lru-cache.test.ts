import { expect, it } from 'vitest';
import { LruCache } from '../../src/core/base/lru-cache.js';

it('evicts the least recently used, to stay within its size', () => {
  const cache = new LruCache(10);
  for (const key of ['a', 'b', 'c']) cache.set(key, key, 3);
  cache.get('a');
  cache.set('d', 'd', 4);
  expect([[...cache.values()], cache.totalSize]).toEqual([['c', 'a', 'd'], 10]);
  cache.set('e', 'e', 50);
  expect([...cache.values()]).toEqual(['d', 'e']);
});

it('counts entries that have no size, and creates only those that it lacks', () => {
  const cache = new LruCache(2);
  let created = 0;
  const values = [...'abacab'].map((key) => cache.getOrCreate(key, () => key + ++created));
  expect(values).toEqual(['a1', 'b2', 'a1', 'c3', 'a1', 'b4']);
});
