import { describe, expect, it } from 'vitest';
import { buildIndex } from '../../src/core.js';
import cases from '../fixtures/matching.json';

const marks = ({ label, ranges }) => ranges.map(([start, end]) => label.slice(start, end));
const labels = (page) => page.hits.map((hit) => hit.label);

describe('folding', () => {
  const more = [
    { label: 'Köln', query: 'koeln', matches: true, marked: ['Köln'] },
    { label: 'Ko\u0308ln', query: 'koe', matches: true, marked: ['Ko\u0308'] },
    { label: 'Köln', query: 'koln koeln', matches: false },
    { label: 'Kolno', query: 'koeln', matches: false },
    { label: '광주', query: '고', matches: true, marked: ['광'] },
    { label: '달걀', query: '닭', matches: true, marked: ['달걀'] },
    { label: 'שלום', query: 'שלומ', matches: true },
    { label: 'เชียงใหม่', query: 'เชี', matches: true },
    { label: 'เชียงใหม่', query: 'เชุ', matches: false },
    { label: 'Wolfs\u00adburg', query: 'wolfsb', matches: true, marked: ['Wolfs\u00adb'] },
    { label: 'STRAẞE', query: 'strasse', matches: true },
    { label: '😀 Café', query: 'caf', matches: true, marked: ['Caf'] },
    { label: '❤️', query: '❤', matches: true, marked: ['❤️'] },
    { label: 'a\ud800b', query: 'b', matches: true, marked: ['b'] },
    { label: 'ﷺ', query: 'الله', matches: true, marked: ['ﷺ'] },
    { label: 'London', query: '\u0301', matches: false },
    { label: 'London', query: '\0', matches: false },
    { label: 'London', query: "'", matches: false },
  ];

  it.each([...cases, ...more])(
    '$query in $label: $matches',
    ({ label, query, matches, marked }) => {
      const { total, hits } = buildIndex([label]).search(query, { typos: false });
      expect(hits.map((hit) => hit.label)).toEqual(matches ? [label] : []);
      expect(total).toBe(hits.length);
      if (marked) expect(marks(hits[0])).toEqual(marked);
    },
  );

  it('lets every character find itself', () => {
    const characters = [];
    for (let code = 0x21; code < 0x20000; code++) {
      const character = String.fromCodePoint(code);
      if (/[\p{L}\p{N}\p{P}\p{S}]/u.test(character) && code % 3 === 0) characters.push(character);
    }
    const index = buildIndex(characters);
    const isLost = (text) =>
      !labels(index.search(text, { typos: false, limit: 99 })).includes(text);
    expect(characters.filter(isLost)).toEqual([]);
  });
});

describe('order', () => {
  it('is equal, then starts with, then other, then typo', () => {
    const index = buildIndex(['Yorx', 'New York', 'Yorkton', 'York']);
    expect(labels(index.search('york'))).toEqual(['York', 'Yorkton', 'New York', 'Yorx']);
  });
});

it('asks more of an earlier word when a later one comes to extend it', () => {
  const index = buildIndex(['Sabac Sur']);
  expect(['sa s', 'sa sab'].map((query) => index.search(query).total)).toEqual([1, 0]);
});

describe('aliases', () => {
  const munich = { name: 'Munich', aka: 'München, Monaco di Baviera,Munich' };
  const index = buildIndex([munich], { label: 'name', aliases: 'aka' });

  it('say which name matched', () => {
    const alias = { label: 'Monaco di Baviera', ranges: [[10, 13]] };
    expect(index.search('bav').hits).toEqual([
      { id: 0, label: 'Munich', ranges: [], item: munich, alias },
    ]);
  });

  it('are shown as they were typed', () => {
    const both = buildIndex([{ name: 'Munich', aka: 'Munchen,München' }], { aliases: 'aka' });
    const shown = (query) => both.search(query).hits[0].alias.label;
    expect(['munch', 'MÜNCH', 'muench'].map(shown)).toEqual(['Munchen', 'München', 'München']);
  });

  it('give way to the label, and do not combine', () => {
    expect(index.search('mun').hits).toEqual([
      { id: 0, label: 'Munich', ranges: [[0, 3]], item: munich },
    ]);
    expect(index.search('munich monaco', { typos: false }).total).toBe(0);
  });
});

describe('typos', () => {
  const index = buildIndex(['London', 'Москва', '12345', 'Rom', '東京都新宿区']);

  it.each([
    ['lindon', 'London'],
    ['lndon', 'London'],
    ['lonndon', 'London'],
    ['olndon', 'London'],
    ['xondon', 'London'],
    ['мсоква', 'Москва'],
    ['西京都新宿区', '東京都新宿区'],
  ])('%s finds %s', (query, label) => {
    const { hits } = index.search(query);
    expect(hits).toMatchObject([{ label, typo: true }]);
    expect(marks(hits[0])).toEqual([label]);
  });

  it.each(['12355', 'rx', 'lxndxz'])('%s finds nothing', (query) => {
    expect(index.search(query).total).toBe(0);
  });
});

it('groups Hangul by whole syllables where it can', () => {
  expect(buildIndex(['서울', '서산']).groups('')).toEqual([{ prefix: '서', count: 2 }]);
});

it('groups labels by their common beginnings', () => {
  const index = buildIndex('tela telb telc monza monzb x'.split(' '));
  expect(index.groups('', { minLength: 3, minSize: 2 })).toEqual([
    { prefix: 'tel', count: 3 },
    { prefix: 'monz', count: 2 },
  ]);
});
