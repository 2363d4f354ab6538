import { describe, expect, it } from 'vitest';
import { buildIndex } from '../../src/core.js';

const labels = (page) => page.hits.map((hit) => hit.label);
const weighted = (rows, schema) =>
  buildIndex(
    rows.map(([name, weight, more]) => ({ name, weight, ...more })),
    { label: 'name', weight: 'weight', ...schema },
  );
/** Enough heavy rows that start with `prefix` to give it a node of the trie, in a long list. */
const crowd = (prefix) => Array.from({ length: 1200 }, (_, i) => [`${prefix}x${i}`, 1e6 + i]);

describe('an equal label', () => {
  it('counts as thirty times its weight', () => {
    const first = (weight) =>
      labels(
        weighted([
          ['Rio', 10],
          ['Riosucio', weight],
        ]).search('rio'),
      )[0];
    expect([first(300), first(301)]).toEqual(['Rio', 'Riosucio']);
  });

  it('takes the fifth row from any crowd, and pages stay in step', () => {
    const index = weighted([...crowd('cove'), ['Cove', 2], ['Cove', 1]]);
    const all = index.search('cove', { limit: Infinity }).hits;
    expect(all.flatMap(({ label }, row) => (label === 'Cove' ? row : []))).toEqual([4, 1201]);
    for (const limit of [1, 4, 5, 32]) {
      const pages = [0, 1, 2, 3, 4, 5].map((page) =>
        index.search('cove', { offset: page * limit, limit }),
      );
      expect(pages.flatMap(({ hits }) => hits)).toEqual(all.slice(0, limit * 6));
    }
  });

  it('gives way to a far heavier row, however many namesakes it has', () => {
    const towns = Array.from({ length: 1200 }, () => ['York', 1]);
    expect(labels(weighted([...towns, ['New York', 999]]).search('york'))[0]).toBe('New York');
  });
});

describe('of labels that fold alike', () => {
  const languages = [
    ['C', 500],
    ['C++', 900],
    ['C#', 1],
  ];

  it.each([
    ['c', 'C'],
    ['c#', 'C#'],
    ['C＃', 'C#'],
    ['c+', 'C++'],
  ])('%s puts %s first, with sections too, and in the top five of a crowd', (query, label) => {
    expect(labels(weighted(languages).search(query))[0]).toBe(label);
    expect(labels(weighted(languages).search(query, { groupBy: 'name' }))[0]).toBe(label);
    expect(labels(weighted([...crowd('c'), ...languages]).search(query))[4]).toBe(label);
  });

  it('the one spelled as typed can be reached behind a far heavier one', () => {
    const found = labels(weighted([...crowd('c'), ['C', 1], ['C++', 1e9]]).search('c'));
    expect([found[0], found[4]]).toEqual(['C++', 'C']);
  });

  it('a far heavier one wins only where no accent was typed', () => {
    const index = weighted([
      ['São Paulo', 1e7],
      ['Sao Paulo', 500],
      ['Sáo Paulo', 5],
    ]);
    const firsts = ['sao paulo', 'sáo paulo'].map((query) => labels(index.search(query))[0]);
    expect(firsts).toEqual(['São Paulo', 'Sáo Paulo']);
  });

  it('symbols count while the rest is still being typed', () => {
    const index = buildIndex(['C Developer', 'C# Developer', 'C++ Developer']);
    expect(labels(index.search('c# dev'))[0]).toBe('C# Developer');
  });
});

it('puts a section by its best match, not by a heavy row that needs its detail', () => {
  const rows = [
    ['Paris', 900, { area: 'Seine', kind: 'town' }],
    ['Parma Sud', 5, { area: 'Emilia', kind: 'city' }],
    ['Parla Sur', 9, { area: 'Madrid', kind: 'town' }],
  ];
  const page = weighted(rows, { detail: 'area' }).search('par s', { groupBy: 'kind' });
  expect(labels(page)).toEqual(['Parla Sur', 'Paris', 'Parma Sud']);
});

it('puts a whole code first, also from a list, of several words, or in a crowd', () => {
  const rows = [
    ['Madang', 9, { code: 'MAD 1 X' }],
    ['Barajas', 1, { code: ['MAD', 'MAD-1'] }],
  ];
  const schema = { search: ['code'] };
  for (const query of ['mad', 'mad 1']) {
    expect(labels(weighted(rows, schema).search(query))).toEqual(['Barajas', 'Madang']);
  }
  const crowded = weighted([...crowd('mad'), ['Barajas', 1e5, { code: 'MAD' }]], schema);
  expect(labels(crowded.search('mad'))[0]).toBe('Barajas');
});

it.each([
  ['a long one', 'one two three four five six seven', 'one two three four five six seven eight'],
  ['one after many signs', `${'→ '.repeat(40)}mad`, 'mad x'],
  ['one of accents', 'é'.repeat(40), `${'é'.repeat(40)} x`],
  ['one with a long gap', 'mad', `mad${' '.repeat(99)}x`],
])('tells a whole code from a text that starts with it: %s', (_, code, longer) => {
  const rows = [
    ['Longer', 9, { code: longer }],
    ['Whole', 1, { code }],
  ];
  expect(labels(weighted(rows, { search: ['code'] }).search(code))).toEqual(['Whole', 'Longer']);
});

describe('a row that ranks by a better rewrite', () => {
  const schema = { aliases: 'aka' };

  it('is still shown under its label', () => {
    const index = weighted(
      [
        ['Bern', 3],
        ['Berlin', 1, { aka: ['BER'] }],
      ],
      schema,
    );
    const [hit] = index.search('ber').hits;
    expect([hit.label, hit.ranges, hit.alias]).toEqual(['Berlin', [[0, 3]], undefined]);
  });

  it('is no fuzzy match if an alias matches exactly', () => {
    const rows = [
      ['Saint Paul', 9, { aka: ['St. Paul City'] }],
      ['Saint-Paul', 8],
    ];
    const { hits } = weighted(rows, schema).search('st paul');
    expect(hits.map(({ label, alias, typo }) => [label, alias?.label, typo])).toEqual([
      ['Saint Paul', 'St. Paul City', undefined],
      ['Saint-Paul', undefined, true],
    ]);
  });
});

it('keeps the rarer word where nothing else tells which to drop', () => {
  const index = buildIndex(['Bob Feller', 'Robert Adams', 'Robert Brown']);
  expect(labels(index.search('robert feller'))[0]).toBe('Bob Feller');
});

it.each([
  ['Australia', 'audtralia'],
  ['New Zealand', 'new xealand'],
  ['St. Lucia', 'saint lucia'],
  ['Television', 'telly'],
  ['Bergen', 'berrrrgen'],
])('%s stays while %s is typed', (label, typed) => {
  const names = ['Australia', 'New Zealand', 'St. Lucia', 'Television', 'Bergen', 'Peru'];
  const index = buildIndex(names, { synonyms: [['telly', 'television']] });
  const prefixes = [...typed].map((_, i) => typed.slice(0, i + 1));
  expect(prefixes.filter((text) => !labels(index.search(text)).includes(label))).toEqual([]);
});
