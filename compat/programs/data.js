// The generated lists that the programs share, and ways to look at them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../../scripts/lib/pack.js';

const WORDS = ['Oslo', 'Köln', 'São Paulo', 'Казань', '東京', "L'Aquila", 'New York'];

/** Enough rows for a split list to have many parts. */
export const PLACES = Array.from({ length: 3000 }, (_, i) => ({
  id: `p${i}`,
  name: `${WORDS[i % 7]} ${i}`,
  aliases: i % 100 === 0 ? [`Other${i}`] : [],
  country: ['NO', 'DE', 'BR', null][i % 4],
  size: (i * 7919) % 10_007,
}));
export const SCHEMA = { id: 'id', label: 'name', aliases: 'aliases', weight: 'size' };

const byId = (a, b) => (a.id < b.id ? -1 : 1);

/** Every hit of a search, page by page. By id, since a later release may rank them better. */
export async function allHits(list, query, options) {
  const hits = [];
  for (;;) {
    const page = await list.search(query, { ...options, offset: hits.length, limit: 100 });
    // A split list answers with what it has, until its parts have come.
    if (page.partial) continue;
    hits.push(...page.hits.map(({ id, label, item }) => ({ id, label, item })));
    if (page.hits.length < 100) return hits.sort(byId);
  }
}

/** What a list of PLACES holds and finds. */
export async function contentsOf(list) {
  const find = (query, filter) => allHits(list, query, { typos: false, filter });
  const rows = await find('');
  return {
    rows,
    heaviest: (await list.search('', { limit: 10 })).hits.map(({ id }) => id),
    'a folded word': await find('koln'),
    'a later word': await find('paulo 1'),
    'another script': await find('каз'),
    'an alias': await find('other1'),
    'a filter': await find('o', { country: ['NO', null] }),
  };
}

/** Writes a file in a new folder, and returns its path. */
export function fileWith(name, text) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, text);
  return path;
}

/** The files that a release tests its readers with, by folder and name. */
export function fixturesOf(app) {
  const folder = join(app, 'test/fixtures');
  return readdirSync(folder, { recursive: true })
    .filter((path) => /^(.*files|written)[\\/]/.test(path))
    .sort()
    .map((path) => [path, new File([readFileSync(join(folder, path))], path.split('/').at(-1))]);
}

/** Stands for a refusal, which is an answer too. Any other error is a fault. */
export function ifRefused(answer) {
  return (error) => {
    if (error.name === 'IncipitError') return answer;
    throw error;
  };
}
