// Lists that are not places or players. More cases are in fixtures/meaning.json.
import { describe, expect, it } from 'vitest';
import { buildIndex } from '../../src/core.js';

const labels = (page) => page.hits.map((hit) => hit.label);
const rowsOf = (columns, ...rows) =>
  rows.map((cells) => Object.fromEntries(columns.map((column, i) => [column, cells[i]])));
const withCodes = (...rows) =>
  buildIndex(rowsOf(['name', 'code', 'weight'], ...rows), {
    label: 'name',
    search: ['code'],
    ...(rows[0].length > 2 && { weight: 'weight' }),
  });
const filler = (count, make) => Array.from({ length: count }, (_, i) => make(i));

describe('dropped words', () => {
  const schools = [
    ...filler(30, (i) => `School of Business ${'abcdef'[i % 6]}${'uvwxy'[i % 5]}ton`),
    'New York University (NYU)',
    'Tulane University',
  ];

  it.each([
    ['tulane school of business', 'Tulane University'],
    ['school of business at tulane', 'Tulane University'],
    ['nyu school of business', 'New York University (NYU)'],
    ['the a b freeman school of business at tulane in new orleans', 'Tulane University'],
  ])('%s keeps its telling word', (query, first) => {
    expect(labels(buildIndex(schools).search(query))[0]).toBe(first);
  });

  it('three letters are not enough, unless the name has them in capitals', () => {
    expect(buildIndex(['San Marino']).search('san pedro').total).toBe(0);
  });

  it('are weighed among the rows that the filter lets through', () => {
    const rows = rowsOf(
      ['name', 'open'],
      ['Alder Hall', true],
      ['Birch Hall', true],
      ...filler(9, (i) => [`Alder ${i}`, false]),
    );
    const index = buildIndex(rows, { label: 'name' });
    expect(labels(index.search('alder birch'))[0]).toBe('Birch Hall');
    expect(labels(index.search('alder birch', { filter: { open: true } }))[0]).toBe('Alder Hall');
  });
});

describe('the last resort', () => {
  const drugs = buildIndex(['mebeverine hydrochloride', 'ketamine hydrochloride', 'co-codamol']);

  it.each([
    ['mebervine hydrochloride', 'mebeverine hydrochloride'],
    ['mebervine 135 mg tablets', 'mebeverine hydrochloride'],
    ['cocodamol 30/500', 'co-codamol'],
  ])('finds %s', (query, first) => expect(labels(drugs.search(query))[0]).toBe(first));

  it('does not take any word for another of the same start', () => {
    expect(buildIndex(['Canary Islands', 'China']).search('calgary').total).toBe(0);
  });
});

describe('a code', () => {
  const states = withCodes(['Kansas', 'KS'], ['Missouri', 'MO'], ['Indiana', 'IN'], ['Ohio', 'OH']);

  it.each([
    ['Kansas City, MO', 'Missouri'],
    ['Joplin, M.O.', 'Missouri'],
    ['Joplin, MO 64801', 'Missouri'],
    ['somewhere in Ohio', 'Ohio'],
    ['Joplin, Misso', 'Missouri'],
  ])('or a name survives in %s', (query, first) => {
    expect(labels(states.search(query))[0]).toBe(first);
  });

  it('in lower case gives way to a name that has the other words', () => {
    const airports = withCodes(['Austin Bergstrom', 'AUS'], ['Sydney Kingsford Smith', 'SYD']);
    expect(labels(airports.search('sydney aus'))[0]).toBe('Sydney Kingsford Smith');
    expect(labels(states.search('joplin mo'))).toEqual(['Missouri']);
  });

  it('is found with any number of zeros, ahead of thousands of longer numbers', () => {
    const index = withCodes(...filler(3000, (i) => [`Row ${'x'.repeat(i % 9)}`, `42${i}`]), [
      'Mira',
      '00042',
    ]);
    for (const query of ['42', '042', '0000042'])
      expect(labels(index.search(query))[0]).toBe('Mira');
    expect(index.search('42').total).toBe(3001);
    expect(index.search('42', { typos: false }).total).toBe(3000);
  });
});

describe('a sign', () => {
  const zones = [
    ['Bogota', 'GMT−05:00', 9],
    ['Karachi', 'GMT+05:00', 1],
    ['Lima', 'GMT-05:00', 5],
  ];

  it.each([
    ['+05:00', ['Karachi', 'Bogota', 'Lima']],
    ['gmt+5', ['Karachi', 'Bogota', 'Lima']],
    ['gmt-05', ['Bogota', 'Lima', 'Karachi']],
  ])('in %s outweighs the weight', (query, order) => {
    expect(labels(withCodes(...zones).search(query))).toEqual(order);
  });

  it('outweighs a whole code, with sections too', () => {
    const index = withCodes(['Lima', '-05', 9], ['Karachi', '+05:00', 1]);
    for (const groupBy of [undefined, 'name'])
      expect(labels(index.search('+05', { groupBy }))).toEqual(['Karachi', 'Lima']);
  });

  it('does not run on from the label into a code', () => {
    const index = withCodes(['Zone -5', '1A', 9], ['Zone +5', '2B', 1]);
    expect(labels(index.search('zo +5'))).toEqual(['Zone +5', 'Zone -5']);
  });

  it.each([
    ['-05', 'Lima'],
    ['gmt -05', 'Lima'],
    ['gmt-05', 'Karachi'],
  ])('in a long list is a dash that starts a word: %s gives %s', (query, first) => {
    const others = filler(1200, (i) => ['Other', 'none', i]);
    const index = withCodes(['Karachi', 'GMT +05', 9], ['Lima', 'GMT -05', 1], ...others);
    expect(labels(index.search(query))[0]).toBe(first);
  });

  it('counts on every page of a long list', () => {
    const index = withCodes(
      ...filler(2400, (i) => [`Zone ${i % 2 ? 'east' : 'west'}`, i % 2 ? '+05' : '-05', -i]),
    );
    const all = index.search('+05', { limit: Infinity }).hits;
    expect(new Set(all.slice(0, 500).map((hit) => hit.label))).toEqual(new Set(['Zone east']));
    for (const offset of [0, 490, 1890])
      expect(index.search('+05', { offset }).hits).toEqual(all.slice(offset, offset + 20));
  });
});

describe('the detail', () => {
  const schema = { label: 'name', detail: 'in', weight: 'people', synonyms: [['texas', 'tx']] };
  const towns = rowsOf(
    ['name', 'in', 'people'],
    ['Paris', 'France', 900],
    ['Paris', 'TX, United States', 20],
    ['Jagan', 'Guyana', 1e9],
    ['Narita', 'Japan', 1],
  );
  const index = buildIndex(towns, schema);

  it.each(['paris texas', 'paris us', 'paris usa', 'paris U.S.A.'])('is reached by %s', (query) => {
    expect(index.search(query).hits[0].item).toBe(towns[1]);
  });

  it(
    'has initials in a very long list too, beside an exact match of another name',
    { tags: 'slow' },
    () => {
      const others = filler(100_000, (i) => ({ name: `n${i}`, in: 'Peru', people: 0 }));
      const long = buildIndex([...towns, { name: 'Old Paris USA' }, ...others], schema);
      expect(long.search('paris usa').hits.map((hit) => hit.item)).toContain(towns[1]);
    },
  );

  it('alone goes before a typo of any weight, and is marked', () => {
    expect(index.search('japan').hits).toMatchObject([
      { label: 'Narita', ranges: [], detail: { ranges: [[0, 5]] } },
      { label: 'Jagan' },
    ]);
  });
});

it.each([
  ['uk', 'initials'],
  ['dom', 'inside'],
  ['europe', 'detail'],
  ['kingdom eu', undefined],
  ['London, GB', 'code'],
  ['kingdum', undefined],
  ['kingdum europe', undefined],
  ['kingdom of rain', undefined],
])('%s is matched by %s', (query, matchedBy) => {
  const row = { name: 'United Kingdom', code: 'GB', in: 'Europe' };
  const { hits } = buildIndex([row], { label: 'name', search: ['code'], detail: 'in' }).search(
    query,
  );
  expect(hits.map((hit) => hit.matchedBy)).toEqual([matchedBy]);
});

it('a pinned row that is only a guess goes ahead of other guesses, and of no exact match', () => {
  const index = buildIndex(['Bergen', 'Berlin', 'Merlin']);
  expect(labels(index.search('berlin', { pinned: [2] }))).toEqual(['Berlin', 'Merlin']);
  expect(labels(index.search('nerlin', { pinned: [1] }))).toEqual(['Berlin', 'Merlin']);
  expect(labels(index.search('nerlin', { pinned: [2] }))).toEqual(['Merlin', 'Berlin']);
});
