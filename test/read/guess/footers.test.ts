import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inputOf, lines, read, readAll } from '../helpers.js';

const TOWNS = 'name,country,population / Oslo,Norway,700 / Bern,Switzerland,130 / Vik,Iceland,1';
const NAMES = ['Oslo', 'Bern', 'Vik'];

describe('below a table', () => {
  test.each([
    'Total,,831',
    'Grand total,All,831',
    'TOTAL (3 towns),,830',
    'Итого,,9000',
    'Source: the census',
    'Source: Census Office, 2020, table 3',
    'Quelle:,Amt',
    '* provisional',
    'Updated 2024-05-01',
    '© Town Office',
    'Figures are rounded to the nearest thousand.',
    ' / Prepared by the clerk',
    '1) Without suburbs / 2) Estimate / Town Office',
    'Total,,831 /  / Notes: / Rounded',
  ])('%j is left out', async (footer) => {
    const { labels, report } = await read(lines(`${TOWNS} / ${footer}`));
    expect([labels, report.warnings, report.preview.length]).toEqual([NAMES, [], 3]);
    expect(report.skipped[0]).toMatchObject({ reason: 'footer' });
  });

  test.each([
    'Total,France,40',
    'Total,France,9000',
    'Total,,40',
    'Total Wine,,720',
    'Rome',
    'San Remo',
    'Note,Japan,4',
  ])('%j is a name', async (row) => {
    const { labels, warnings } = await read(lines(`${TOWNS} / ${row}`));
    expect([labels, warnings]).toEqual([[...NAMES, row.split(',')[0]], []]);
  });
});

test.each([
  ['Stadt;Einwohner / Insgesamt;1.090.400 / Köln;1.084.000 / Kölleda;6.400', 'Köln / Kölleda'],
  [
    'name,count / Ry,1 / Vik,2 / Subtotal,3 / Aub,4 / Ulm,5 / Subtotal,9 / Total,12',
    'Ry / Vik / Aub / Ulm',
  ],
  ['名称,人口 / 札幌,190 / 旭川,30 / 合計,220', '札幌 / 旭川'],
  ['name,team / Ana,Owls / Bo,Foxes / Total,2', 'Ana / Bo'],
  ['Oslo / Bern /  / Source: an atlas', 'Oslo / Bern'],
  ['name,count / Total Wine,5 / Ry,2 / Vik,1 / Total,8', 'Total Wine / Ry / Vik'],
  ['Oslo / Bern / Note: more to come / Ry', 'Oslo / Bern / Ry'],
  [
    'name,job / Ana,cook / Bo,vet / Eva de los Santos de la Cruz',
    'Ana / Bo / Eva de los Santos de la Cruz',
  ],
  ['Shell / Esso / Total', 'Shell / Esso / Total'],
  ['the 900 / sum 500 / of 30 / total 20', 'the / sum / of / total'],
  [
    'title,year / Alien: Covenant,2017 / Up,2009 / Tron: Legacy',
    'Alien: Covenant / Up / Tron: Legacy',
  ],
])('%s', async (file, labels) => {
  expect((await read(lines(file))).labels).toEqual(labels.split(' / '));
});

test('a doubtful total is kept with a warning, and the option settles it either way', async () => {
  const file = lines('name,population / Oslo,7 / Bern,1 / Total,50');
  expect((await read(file)).report).toMatchObject({
    rowsRead: 3,
    warnings: [{ code: 'footer', line: 4 }],
  });
  expect(await read(file, { footer: true })).toMatchObject({
    labels: ['Oslo', 'Bern'],
    warnings: [],
  });
  const kept = await read(lines(`${TOWNS} / Total,,831`), { footer: false });
  expect([kept.ranked[0], kept.warnings]).toEqual(['Total', []]);
});

test('files of any length lose their totals and notes, and nothing else', () => {
  const part = fc.record({
    length: fc.oneof(fc.integer({ min: 2, max: 9 }), fc.integer({ min: 490, max: 600 })),
    total: fc.constantFrom('above', 'below', 'none'),
    notes: fc.nat(2),
  });
  const property = fc.asyncProperty(
    fc.array(part, { minLength: 1, maxLength: 3 }),
    async (parts) => {
      const rows = parts.map(({ length }, n) =>
        Array.from({ length }, (_, i) => [`Town ${n} ${i}`, 1 + ((i * 37) % 101)]),
      );
      const files = parts.map(({ total, notes }, n) => {
        const sum = [['Total', rows[n].reduce((all, [, count]) => all + count, 0)]];
        const body = { above: [...sum, ...rows[n]], below: [...rows[n], ...sum], none: rows[n] }[
          total
        ];
        return ['name,count', ...body, ...Array(notes).fill('Note: rounded')].join('\n');
      });
      const { labels, weights, report } = await readAll(
        files.map((file, n) => inputOf(file, `part${n}`)),
      );
      expect(labels.map((label, i) => [label, weights[i]])).toEqual(rows.flat());
      expect(report.rowsRead + report.rowsSkipped).toBe(
        files.join('\n').split('\n').length - files.length,
      );
    },
  );
  return fc.assert(property, { seed: 1, numRuns: 60 });
});

describe('the row that ranks first', () => {
  test.each([
    ['name,count / Ry,10 / Jutland,60 / Vik,30 / Aub,20', 3],
    ['country,population / Chad,17 / Asia,4700 / World,8000', 4],
    ['[{"name":"Ry","count":1}, / {"name":"Vik","count":2}, / {"name":"Total","count":3}]', 3],
  ])('may be a total in %j', async (file, line) => {
    const { report, ranked } = await read(lines(file));
    expect(report.warnings).toMatchObject([{ code: 'footer', line }]);
    expect((await read(lines(file), { footer: true })).ranked).toEqual(ranked.slice(1));
    expect((await read(lines(file), { footer: false })).warnings).toEqual([]);
  });

  test.each([
    'name,count / Ry,10 / Vik,30 / Aub,20',
    'word,count / world,90 / cat,4',
    'name,count / World Cup,90 / Derby,4',
    'name,count / Ry,10 / Vik,35 / Aub,20 / Total,65',
  ])('is a name in %j', async (file) => {
    expect((await read(lines(file))).warnings).toEqual([]);
  });

  test('is looked at in the middle of a long file too', async () => {
    const towns = Array(600).fill('Ry,2');
    const file = ['name,count', ...towns, 'Subtotal,1200', ...towns, 'Ulm,50', 'Total,2450'];
    expect((await read(file.join('\n'))).report.warnings).toMatchObject([
      { code: 'footer', line: 602 },
    ]);
  });
});
