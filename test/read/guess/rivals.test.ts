import { describe, expect, test } from 'vitest';
import { lines, read } from '../helpers.js';

const NAMES = ['Alder', 'Birch', 'Cedar', 'Damson', 'Elm', 'Fir'];
const table = (header, row) => [header, ...NAMES.map(row)].join('\n');

describe('the label', () => {
  test.each([
    ['team_id,coach_name,team_name', (n, i) => `${i},Mr ${n},${n}`, 'team_name', []],
    ['team_name,coach_name', (n) => `${n},Mr ${n}`, 'team_name', ['label']],
    ['team_name,coach_name', (n, i) => `${NAMES[i >> 1]},Mr ${n}`, 'coach_name', []],
    ['team_name,player_name', (n) => `${n},Mr ${n}`, 'player_name', []],
    ['shop_name,city_name', (n) => `${n} & Co,${n}ton`, 'shop_name', []],
    ['Firma,Stadt', (n) => `${n.slice(0, 2).toUpperCase()},${n}ton`, 'Firma', []],
    ['airport,city', (n) => `${n.slice(0, 3).toUpperCase()},${n}ton`, 'city', []],
    ['Brewery,City', (n) => `${n} Ales,${n}ton`, 'City', ['label']],
    ['title,staff_name', (n, i) => `${i % 2 ? 'Cook' : 'Clerk'},Mr ${n}`, 'staff_name', []],
    ['title,author_name', (n, i) => `The ${n},Mr ${NAMES[i >> 1]}`, 'title', []],
    ['id,slug,caption', (n, i) => `${i},red-${n.toLowerCase()},Red ${n}`, 'caption', []],
    ['id,locale,caption', (n, i) => `${i},${n.slice(0, 2).toLowerCase()}-GB,${n}`, 'caption', []],
    ['id,name,caption', (n, i) => `${i},,${n}`, 'caption', []],
  ])('under %s', async (header, row, label, warnings) => {
    const result = await read(table(header, row), { header: true });
    expect([result.report.schema.label, result.warnings]).toEqual([[label], warnings]);
  });
});

describe('what is searched', () => {
  test.each([
    ['name,name_de,name_ja / Geneva,Genf,ジュネーブ / Vienna,Wien,', ['name_de', 'name_ja']],
    ['name,name_ascii,owner_name / Oslo,Oslo,Ana / Bern,Bern,Bo', []],
    ['Brewery,City / Tetley,Leeds / Adnams,Southwold', ['Brewery']],
    ['name,abbr,grade / Ohio,OH,A1 / Utah,UT,A1 / Iowa,IA,B2', ['abbr']],
    ['Country Name,Country Code / Norway,NOR / Spain,ESP', ['Country Code']],
    ['name,state,row_id / Akron,OH,T-01 / Provo,UT,T-02', []],
    ['1,Heathrow,LHR,EGLL / 2,Gatwick,LGW,EGKK / 3,Lydd,\\N,EGMD', [2, 3]],
  ])('%s', async (file, search) => {
    expect((await read(lines(file))).report.schema.search).toEqual(search);
  });

  test.each([{ search: [] }, { label: 'name_en' }])('is no more with %j', async (options) => {
    const file = lines('name_de,name_en,abbr / Genf,Geneva,GE / Wien,Vienna,WI');
    expect((await read(file)).report.schema.search).toEqual(['name_de', 'abbr']);
    expect((await read(file, options)).report.schema.search).toEqual([]);
  });

  test('is not a rival that is the detail, which gets no warning either', async () => {
    const rows = NAMES.map((name) => `Ohio,Lake ${name}`);
    const { report } = await read(['state_name,Lake', ...rows].join('\n'));
    expect([report.schema, report.warnings]).toEqual([
      { label: ['Lake'], search: [], detail: ['state_name'] },
      [],
    ]);
  });
});

test.each([
  ['lexeme,kana / 猫,ねこ / 犬,いぬ', true],
  ['lexeme,gloss / cat,a small pet / ox,a big beast', true],
  ['apple,fruit / leek,vegetable / plum,fruit', false],
  ['manga,まんが / 猫,ねこ / 犬,いぬ', false],
  ['Oslo,59.1,11.4 / Hale,\\N,\\N / Bern,53.7,1.9', false],
])('%s has a header: %s', async (file, header) => {
  expect((await read(lines(file))).report).toMatchObject({ header, rowsSkipped: 0 });
});

describe('a column that the file falls by', () => {
  test.each([
    ['share', ['31.5%', '12.25%', '9%', '4.75%', '0.5%', '0.25%'], true],
    ['Fläche', ['1.084.000', '6.400', '900', '900', '41', '8'], true],
    ['Happiness index', ['7.8', '7.6', '7.55', '7.1', '6.9', '6'], true],
    ['births', [900, 70, 41, 9, 8, 1028], true],
    ['births', [900, 70, 71, 41, 9, 8], false],
    ['active', [1, 1, 1, 0, 0, 0], false],
    ['founded', [2020, 2011, 1999, 1984, 1950, 1901], false],
    ['post_id', [900, 70, 41, 9, 8, 2], false],
    ['place', [6, 5, 4, 3, 2, 1], false],
    ['code', [900, 870, 541, 309, 208, 102], false],
  ])('%s: %j', async (heading, numbers, isWeight) => {
    const { report } = await read(table(`name;${heading}`, (name, i) => `${name};${numbers[i]}`));
    expect(report.schema.weight).toBe(isWeight ? heading : undefined);
  });

  test('beats one that is only called a weight', async () => {
    const file = table('name,rating,sales', (name, i) => `${name},${i % 3},${900 - i * 70}`);
    expect((await read(file)).report.schema.weight).toBe('sales');
  });

  test('may start again in each group', async () => {
    const rows = Array.from(
      { length: 16 },
      (_, i) => `${2020 + (i >> 3)},N${i},${900 - (i % 8) * 70}`,
    );
    const { report } = await read(['year,name,births', ...rows].join('\n'));
    expect(report.schema.weight).toBe('births');
  });
});
