import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lines, read, refusal } from '../helpers.js';

async function expectLabels(file, labels, warnings = []) {
  for (const sizes of [[Infinity], [1]]) {
    expect(await read(lines(file), { sizes })).toMatchObject({
      labels: labels.split(' / '),
      warnings,
    });
  }
}

describe('numbers and bullets', () => {
  test.each([
    ['1) Köln / 2) Ulm', 'Köln / Ulm'],
    [' 9. Köln / 10. 1. FC Ulm / 11. Aub', 'Köln / 1. FC Ulm / Aub'],
    ['(1) Köln / (2) Ulm', 'Köln / Ulm'],
    ['1 - Köln / 2 - Ulm / 2 - Aub / 4 - Hof / 5 - Ry', 'Köln / Ulm / Aub / Hof / Ry'],
    ['3.Köln / 2.Ulm / 1.Aub', 'Köln / Ulm / Aub'],
    ['1: Köln / 2: Ulm', 'Köln / Ulm'],
    ['1、北京 / 2、上海', '北京 / 上海'],
    ['a) Köln / b) Ulm', 'Köln / Ulm'],
    ['• Köln / •Ulm', 'Köln / Ulm'],
    ['- [x] Köln / - [ ] Ulm', 'Köln / Ulm'],
    ['My towns /  / * Troy, Ohio / * Paris, Texas', 'Troy, Ohio / Paris, Texas', ['separator']],
    ['# Towns / ## North / - Ry /   - Vik / ## South / - Name', 'Ry / Vik / Name'],
    [`--- / towns: /   - "Ry" /   - 'L''Aquila'`, "Ry / L'Aquila"],
    ['1. Oslo,700 / 2. Bern,130', 'Oslo / Bern'],
    ['1. Oslo - 700 / 2. Bern – 130', 'Oslo / Bern', ['separator']],
    ['- Oslo: 700 / - Bern: 130', 'Oslo / Bern', ['separator']],
    ['1. Oslo (700,000) / 2. Bern (130,000)', 'Oslo (700,000) / Bern (130,000)', ['separator']],
    ['- [Köln](a.html) / - **[Ry](Ry_(town))** / - M**A**S', 'Köln / Ry / M**A**S'],
    ['1 Köln / 2 Ulm / 3 Aub', 'Köln / Ulm / Aub', ['separator']],
  ])('are taken off %j', expectLabels);

  test.each([
    '1. FC Köln / 1. FC Nürnberg / 1. FSV Mainz',
    '1. Bundesliga / 2. Bundesliga / 3. Liga',
    '1 High St / 2 High St / 3 High St',
    '2 Fast / 12 Monkeys / 28 Days',
    '-ing / -ed / -ly',
    'A. Smith / B. Jones / C. Ek',
    '- Ry / Vik / Ulm / Aub',
  ])('stay in %j', (file) => expectLabels(file, file));

  test('need not count up in Markdown', async () => {
    expect((await read('1. Ry\n1. Ulm', { name: 'towns.md' })).labels).toEqual(['Ry', 'Ulm']);
  });

  test('a sign that only some words end in stays', async () => {
    expect((await read('the 900\nre: 80\nof 7')).labels).toEqual(['the', 're:', 'of']);
  });

  test('what is above or between the entries is reported', async () => {
    const { report } = await read(lines('Towns / 1. Ry / South: / 2. Ulm'));
    expect(report.skipped).toEqual([1, 3].map((line) => ({ line, reason: 'title' })));
  });
});

describe('key: value', () => {
  test.each([
    [
      '# Countries / de: /   AT: Österreich /   "NO": "Norwegen" /   CI: \'Côte d\'\'Ivoire\'',
      "Österreich / Norwegen / Côte d'Ivoire",
    ],
    [
      '```yaml / AT:\u00a0Österreich  # checked / CH: "Suisse # 1" / ```',
      'Österreich / Suisse # 1',
    ],
    ['AT:Austria / CH:Suisse', 'Austria / Suisse'],
    ['KR: Korea, South / TW: Taiwan, China', 'Korea, South / Taiwan, China'],
    ['en-GB = English / pt-BR = Português: Brasil', 'English / Português: Brasil'],
    ['New York: 8300 / Bern: 130', 'New York / Bern'],
    ['new-york: New York / bern: Bern', 'New York / Bern'],
    ['Alien: Covenant / Tron: Legacy', 'Alien: Covenant / Tron: Legacy', ['separator']],
    ['CSI: Miami / CSI: Vegas', 'CSI: Miami / CSI: Vegas', ['separator']],
    ['Alien: Covenant / Up / Heat', 'Alien: Covenant / Up / Heat'],
  ])('%j', expectLabels);

  test('the key is a column, and a count ranks', async () => {
    expect((await read('AT: Austria\nCH: Switzerland')).items[0]).toEqual({
      key: 'AT',
      name: 'Austria',
    });
    expect((await read('of: 20\nthe: 300')).ranked).toEqual(['the', 'of']);
  });

  test.each([
    '- name: Oslo /   size: 7 / - name: Bern /   size: 1',
    'NO: /   name: Norway /   size: 5 / CH: /   name: Switzerland /   size: 9',
    'Name: Ana / City: Oslo /  / Name: Bo / City: Bern',
  ])('records are refused: %j', (file) =>
    expect(read(lines(file))).rejects.toMatchObject(refusal('unsupported', /YAML.*CSV/)),
  );
});

describe('aligned columns', () => {
  test.each([
    [
      'City        Population / ----------  ---------- / San José       340,000 / São Paulo   12,300,000',
      'San José / São Paulo',
    ],
    [
      'Our towns in 2024 /  / Name      Country / San Jose  Peru / San Juan  Chile / Ica       Peru',
      'San Jose / San Juan / Ica',
    ],
    ['  1 Oslo       700 /   2 New York  8300 /  10 Bern       130', 'Oslo / New York / Bern'],
    ['Ruiz, Ana     34   Oslo / Ek, Bo         8   Oslo', 'Ruiz, Ana / Ek, Bo'],
    ['東京      1400  E / 名古屋     230  C / さいたま   130  E', '東京 / 名古屋 / さいたま'],
    [
      'AT   Austria / CH   Switzerland / PE   Peru',
      'Austria / Switzerland / Peru',
      ['separator', 'header'],
    ],
    ['Ana  Ruiz / Bodil  Ek / Eva  Lee', 'Ana  Ruiz / Bodil  Ek / Eva  Lee'],
    ['Ana  Ruiz / Eva  Berg / Ida  Lee', 'Ana  Ruiz / Eva  Berg / Ida  Lee'],
    ['Ana   Ruiz / Bo Ek / Eva Lee', 'Ana   Ruiz / Bo Ek / Eva Lee'],
    ['Oslo,     NO,   7 / Bergen,   NO,   2', 'Oslo / Bergen'],
  ])('%j', expectLabels);

  test('a name may be too long for its column', async () => {
    const names = [...Array(600).keys()].map((i) => `Town ${'x'.repeat(1 + (i % 7))}`);
    names.push('Sankt Lorenzen bei Scheifling', 'Bad Sankt Leonhard');
    const file = names.map((name, i) => `${name.padEnd(14)} AT ${String(i).padStart(6)}`);
    expect((await read(file.join('\n'))).labels).toEqual(names);
  });

  test('a line that is pushed along spoils no other, and gets a warning', async () => {
    const rows = [
      ['Name', 'Country', 'Population'],
      ['Lund', 'Sweden', '94'],
      ['Graz', 'Austria', '291'],
      ['Frankfurt am Main', 'Germany', '773'],
    ];
    const file = rows.map((cells) => cells.map((text) => text.padEnd(11)).join(' '));
    const { items, warnings } = await read(file.join('\n'));
    expect([items.map(Object.values), warnings]).toEqual([rows.slice(1), ['separator']]);
  });

  test('words with padded counts stay a frequency list', async () => {
    const { report } = await read('the     900\nof       20');
    expect(report.format).toBe('frequencies');
  });

  test('any table is read back, with blank cells and any padding', () => {
    const name = fc.array(fc.stringMatching(/^[A-Z][aeéö][lmn]{1,6}$/), {
      minLength: 1,
      maxLength: 3,
    });
    const row = fc.tuple(
      name.map((words) => words.join(' ')),
      fc.constantFrom('North', 'Far East', ''),
      fc.nat(1e7).map(String),
    );
    const property = fc.asyncProperty(
      fc.array(row, { minLength: 2, maxLength: 30 }),
      fc.integer({ min: 2, max: 5 }),
      fc.boolean(),
      async (rows, gap, isRight) => {
        const grid = [['name', 'region', 'count'], ...rows];
        const widths = grid[0].map((_, at) => Math.max(...grid.map((cells) => cells[at].length)));
        const pad = (text, at) =>
          isRight && at === 2 ? text.padStart(widths[at]) : text.padEnd(widths[at]);
        const { items } = await read(
          grid.map((cells) => cells.map(pad).join(' '.repeat(gap))).join('\n'),
        );
        expect(items.map(Object.values)).toEqual(rows);
      },
    );
    return fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('one line', () => {
  test.each([
    ['Köln; Troy, Ohio; Ulm;', 'Köln / Troy, Ohio / Ulm', ['separator']],
    [
      `"Washington, D.C.", 'Ry', "Ain, Oran\n`,
      'Washington, D.C. / Ry / "Ain / Oran',
      ['separator'],
    ],
    ['北京、上海、天津', '北京 / 上海 / 天津', ['separator']],
    ['a,b,city,d,e,f,g,h', 'a / b / city / d / e / f / g / h'],
    ['# Made by hand, today / Towns: / Ry,Ulm,Aub', 'Ry / Ulm / Aub', ['separator']],
    ['Ry, Ulm, Aub, / Hof, Au', 'Ry / Ulm / Aub / Hof / Au', ['separator']],
    ['Ry,DK,a, / Ulm,DE,a, / Aub,DE,a,', 'Ry / Ulm / Aub'],
    ['Portland, Maine', 'Portland, Maine', ['separator']],
    ['Oslo,NO,700', 'Oslo', ['header']],
  ])('%j', expectLabels);

  test('may be longer than any row', async () => {
    const names = Array.from({ length: 100_000 }, (_, i) => `Köln-Süd ${i}`);
    expect((await read(names.join(', '), { sizes: [7001] })).labels).toEqual(names);
  });

  test('is no list if it is a header', () =>
    expect(read('name,country,population\n')).rejects.toMatchObject(refusal('empty')));
});

test.each([
  '1. Ry / 2. Ulm',
  'AT: Austria / CH: Suisse',
  'Ry     1  a / Ulm   20  b',
  'Crosby, Stills, Nash',
])('no separator leaves %j as it is', async (file) => {
  expect(await read(lines(file), { separator: '' })).toMatchObject({
    labels: file.split(' / '),
    warnings: [],
  });
});

test.each([
  ['Austria   AT / Suisse    CH', ' '],
  ['Ry, Ulm, Aub', ','],
  ['1 Köln / 2 Ulm / 3 Aub', ' '],
])('the separator confirms how %j was read', async (file, separator) => {
  const { labels } = await read(lines(file));
  expect(await read(lines(file), { separator, header: false })).toMatchObject({
    labels,
    warnings: [],
  });
});
