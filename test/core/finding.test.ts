import { describe, expect, it } from 'vitest';
import { buildIndex, loadIndex } from '../../src/core.js';
import finding from '../fixtures/finding.json';
import meaning from '../fixtures/meaning.json';
import ranking from '../fixtures/ranking.json';

const marks = ({ label, ranges }) => ranges.map(([start, end]) => label.slice(start, end));
const labels = (page) => page.hits.map((hit) => hit.label);
const find = (items, query, schema) => labels(buildIndex(items, schema).search(query));

it.each([...finding, ...ranking, ...meaning])(
  '$kind: $query',
  ({ items, schema, query, typos, first, only, among, topFive, detail, marked }) => {
    const built = buildIndex(items, schema);
    for (const index of [built, loadIndex(built.toBytes())]) {
      const page = index.search(query, { typos });
      expect(page.total).toBe(page.hits.length);
      if (first) expect(labels(page)[0]).toBe(first);
      if (only) expect(labels(page)).toEqual(only);
      if (among) expect(labels(page)).toContain(among);
      if (topFive) expect(labels(page).slice(0, 5)).toEqual(expect.arrayContaining(topFive));
      if (detail) expect(page.hits[0].detail.label).toBe(detail);
      if (marked) expect(marks(page.hits[0]).join('').replaceAll(' ', '')).toBe(marked);
    }
  },
);

describe('a detail', () => {
  const towns = [
    { name: 'Paris', land: { name: 'France' }, people: 9 },
    { name: 'Paris', land: { name: 'Texas' }, people: 5 },
    { name: 'Paris Frontier', land: { name: 'Canada' }, people: 1 },
    { name: 'Grand Paris', land: { name: 'France' }, people: 99 },
    { name: 'Nowhere' },
  ];
  const index = buildIndex(towns, { label: 'name', detail: 'land.name', weight: 'people' });

  it('ranks after the label alone, with the very name first', () => {
    expect(labels(index.search('paris fr'))).toEqual(['Paris Frontier', 'Paris', 'Grand Paris']);
  });

  it('is highlighted, also beside a typo', () => {
    const detail = { label: 'Texas', ranges: [[0, 2]] };
    expect(index.search('te paris').hits).toMatchObject([{ ranges: [[0, 5]], detail }]);
    expect(index.search('pariss te').hits[0]).toMatchObject({ detail, typo: true });
  });

  it('matches by itself only from its start, and is left out when empty', () => {
    const totals = (options) =>
      ['france', 'texa', 'ance', 'frnace'].map((query) => index.search(query, options).total);
    expect(totals()).toEqual([2, 1, 0, 0]);
    expect(totals({ typos: false })).toEqual([0, 0, 0, 0]);
    expect(index.search('now').hits[0]).not.toHaveProperty('detail');
  });

  it('can be a path, which filters follow too and which adds no field', () => {
    for (const each of [index, loadIndex(index.toBytes())]) {
      const { hits } = each.search('', { filter: { 'land.name': 'Texas' } });
      expect(hits.map((hit) => hit.item)).toEqual([towns[1]]);
    }
    expect(find([{ 'a.b': 'own', a: { b: 'inner' } }], '', { label: 'a.b' })).toEqual(['own']);
    expect(() => buildIndex(towns, { detail: 'land.nme' })).toThrow(/no column "land.nme"/);
  });
});

describe('equivalents', () => {
  it('are not hidden by thousands of exact matches, and count once', () => {
    const index = buildIndex([
      ...Array.from({ length: 3000 }, (_, i) => `St. Paul ${i}`),
      'Saint Paul',
      'Saint Stephen',
    ]);
    const page = index.search('st paul');
    expect([page.total, labels(page)[0]]).toEqual([3001, 'Saint Paul']);
    expect(index.search('st').total).toBe(3002);
  });

  it('do not take a possessive or an initial for a direction', () => {
    expect(find(["Saint John's", 'S. John'], 'south john')).toEqual(['S. John']);
    expect(find(['George W. Bush'], 'west')).toEqual([]);
  });

  it('may be phrases, and are off with typos', () => {
    const index = buildIndex(['New York', 'NYC Ferry'], { synonyms: [['NYC', 'New York']] });
    expect(labels(index.search('nyc'))).toEqual(['New York', 'NYC Ferry']);
    expect(labels(index.search('new york fe'))).toEqual(['NYC Ferry']);
    expect(labels(index.search('nyc', { typos: false }))).toEqual(['NYC Ferry']);
  });

  it('must be lists of strings', () => {
    expect(() => buildIndex([], { synonyms: ['mike', 'michael'] })).toThrow(
      /synonyms are not lists/,
    );
  });
});

describe('fuzzy matches', () => {
  it.each([
    ['vandijk', 'Virgil van Dijk', ['van Dijk']],
    ['riodejaneiro', 'Rio de Janeiro', ['Rio de Janeiro']],
    ['j r r tolkien', 'JRR Tolkien', ['JRR', 'Tolkien']],
    ['ft meyers', 'Fort Myers', ['Fort', 'Myers']],
    ['filadel', 'Philadelphia', ['Philadel']],
    ['東京 空港', '東京国際空港', ['東京', '空港']],
    ['บุรี', 'กาญจนบุรี', ['บุรี']],
    ['usa', 'United States of America', ['U', 'S', 'A']],
    ['nc state', 'North Carolina State', ['N', 'C', 'State']],
    ['springfield 62701', 'Springfield', ['Springfield']],
  ])('%s marks %s', (query, label, marked) => {
    const [hit] = buildIndex([label]).search(query).hits;
    expect([hit.typo, marks(hit)]).toEqual([true, marked]);
  });

  it('look inside the words of a long list only while few names start so', () => {
    const others = (count) =>
      Array.from({ length: 1000 }, (_, i) => `${i < count ? 'Burg' : 'X'} ${i}`);
    expect(find([...others(4), 'Hamburg'], 'burg')).toContain('Hamburg');
    expect(find([...others(5), 'Hamburg'], 'burg')).not.toContain('Hamburg');
  });

  it.each([
    [4, true],
    [5, false],
  ])('with a typo join %i exact matches: %s', (count, isFound) => {
    const exact = Array.from({ length: count }, (_, i) => `Londra ${i}`);
    expect(find([...exact, 'Londre'], 'londra').includes('Londre')).toBe(isFound);
  });

  it('do not drop a number that the name contradicts', () => {
    expect(find(['Player 1234'], 'player 1236')).toEqual([]);
  });

  it('are counted exactly when they are too many to read, each part with a word of its own', () => {
    const index = buildIndex(
      Array.from({ length: 6000 }, (_, i) => `${i % 2 ? 'reports/' : ''}report/${i}`),
    );
    const { total, hits } = index.search('reprot reprots', { offset: 2990 });
    expect([total, hits.length, marks(hits[0])]).toEqual([3000, 10, ['reports', 'report']]);
  });
});

it.each([
  ['दिल्ली', 'दि', 'दि'],
  ['น้ำตก', 'น', 'น้ำ'],
  ['👩‍🚀', '👩', '👩‍🚀'],
])('a highlight in %s ends on a whole grapheme', (label, query, marked) => {
  expect(marks(buildIndex([label]).search(query).hits[0])).toEqual([marked]);
});
