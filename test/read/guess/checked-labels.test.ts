import { describe, expect, test } from 'vitest';
import { inputOf, lines, read, readAll } from '../helpers.js';

const towns = (length) => Array.from({ length }, (_, i) => ({ id: i, name: `Town ${i}` }));

describe('rows that are lost', () => {
  test.each([
    [{ id: 0, name: { common: 'Late' } }, 'label', /^400 of 1,000 rows.*label is blank/],
    ['Late', 'left-out', /^400 of 1,000 rows.*another kind/],
  ])('after the sample, as %j, are counted in a warning', async (late, code, cause) => {
    const { report } = await read(JSON.stringify([...towns(600), ...Array(400).fill(late)]));
    expect(report.warnings).toMatchObject([{ code, message: expect.stringMatching(cause) }]);
  });

  test.each([
    [5, []],
    [6, ['label']],
  ])('%i in a hundred, under a given label too', async (blanks, warnings) => {
    const file = `id,name\n${'1,Oslo\n'.repeat(100 - blanks)}${'2,\n'.repeat(blanks)}`;
    expect((await read(file, { label: 'name' })).warnings).toEqual(warnings);
  });

  test('as bad lines of JSON, are counted for each file', async () => {
    const good = '{"name":"Oslo"}\n'.repeat(5);
    const files = [inputOf(good.repeat(50), 'a'), inputOf(`${good}{x\n{y\n{z\n`, 'b')];
    expect((await readAll(files)).report.warnings).toMatchObject([
      { file: 'b', line: 6, message: '3 of 8 rows were left out, as they are not valid JSON.' },
    ]);
  });
});

describe('what is plain is mended', () => {
  test.each([
    ['A00 Cholera / A001 Cholera, El Tor / B05 Measles', 'Cholera / Cholera, El Tor / Measles'],
    ['044 Łódź / 012 Kraków / 058 Gdańsk', 'Łódź / Kraków / Gdańsk'],
    ['044 - Łódź / 012 – Kraków / 058 — Gdańsk', 'Łódź / Kraków / Gdańsk'],
    ['[{"names":["Köln","Cologne"]},{"names":["Wien","Vienna"]}]', 'Köln / Wien'],
    ['[{"name":["Αθήνα","Athens"]},{"name":["Πάτρα","Patras"]}]', 'Αθήνα / Πάτρα'],
    ['Oslo / # South / Rome / ## Far south / Valletta', 'Oslo / Rome / Valletta'],
    [
      'name,kind,form / Oslo,a,b / # South, and east / Rome,c,d / # West,, / Cork,e,f',
      'Oslo / Rome / Cork',
    ],
    [
      "1,'Den Haag, ZH' / 2,'L''Aquila' / 3,'O'Fallon' / 4,\"Coeur d'Alene\"",
      "Den Haag, ZH / L'Aquila / O'Fallon / Coeur d'Alene",
    ],
    ["'Oslo', / 'Bern', / 'Rome'", 'Oslo / Bern / Rome'],
    [
      'first,last / N/A,Pelé / NULL,Zico / Ana,- / Jo,Null / Li,Na',
      'Pelé / Zico / Ana / Jo Null / Li Na',
    ],
    ['[{"name":["Dutch","Flemish"]},{"name":"Danish"},{"name":["Thai"]}]', 'Dutch / Danish / Thai'],
    [
      '[{"name":"Pelé"},{"name":{"first":"Ana","last":"Ruiz"}},{"name":"Zico"}]',
      'Pelé / Ana Ruiz / Zico',
    ],
  ])('%s', async (file, labels) => {
    const result = await read(lines(file));
    expect(result.labels).toEqual(labels.split(' / '));
    expect(result.warnings).not.toContain('label');
    const { schema } = result.report;
    expect((await read(lines(file), schema)).labels).toEqual(result.labels);
  });

  test('and the id and the other names are still found', async () => {
    const { index } = await read(lines('200011 Leeds / 200018 York / 200025 Hull'));
    expect(index.search('200018').hits[0].item).toEqual({ code: '200018', name: 'York' });
    const records = [{ name: ['Dutch', 'Flemish'] }, { name: ['Thai'] }];
    const [hit] = (await read(JSON.stringify(records))).index.search('flem').hits;
    expect(hit.item).toEqual(records[0]);
  });
});

test.each([
  ['1984 Ford Mustang / 1991 Honda Civic / 1991 Fiat Uno'],
  ['10115 Berlin / 10117 Berlin / 20095 Hamburg', ['label']],
  ["'s-Hertogenbosch / 't Zandt / 'Aiea"],
  ['#metoo / #tbt / #ootd'],
  ['Jan 1 2000 / Feb 1 2000 / Mar 1 2000'],
  ['Paris (Texas) / Oslo / Bern'],
  ['Alien: Covenant / Dune / Emma'],
])('%s stays as it is', async (file, warnings = []) => {
  expect(await read(lines(file))).toMatchObject({ labels: file.split(' / '), warnings });
});

test.each([
  ['tag,note / #metoo, / #tbt,old / # of likes,9', '#metoo / #tbt / # of likes'],
  ['first,last / KIM,NA / JO,NULL', 'KIM NA / JO NULL'],
  ['[{"name":["Ana","Ruiz"]},{"name":["Bo","Ek"]}]', 'Ana Ruiz / Bo Ek'],
])('%s holds names', async (file, labels) => {
  expect((await read(lines(file), { header: true })).labels).toEqual(labels.split(' / '));
});

test.each([
  ['猫 [ねこ] cat / 犬 [いぬ] dog / 鳥 [とり] bird', /"猫 \[ねこ\] cat" have more in brackets/],
  ['AED:784:Dirham / AFN:971:Afghani / ALL:008:Lek', /several cells/],
  ['Sun 4.8 5840 G2 / Sirius 1.4 9620 A1 / Vega 0.5 9900 A0', /several cells/],
  ['name,size / 101 Oslo,a / 207 Bern,b / 113 Rome,c', /start with an id/],
  ['“Oslo” / “Bern” / “Rome”', /quotes/],
  ['Oslo / #SOUTH / Rome / Bari', /"#SOUTH" may be comments/],
  ['Oslo / [South] / Rome / Bari', /"\[South\]" may be the headings/],
  ['Oslo / == South == / Rome / Bari', /may be the headings/],
  ['name,size / 101 - Oslo,a / 207 - Bern,b / 113 - Rome,c', /start with an id/],
  ['name,size / Oslo,a / n/a,b / Rome,c', /"n\/a" stand for a missing one/],
])('%s gets a warning, which a given label ends', async (file, message) => {
  const { report } = await read(lines(file));
  expect(report.warnings).toMatchObject([
    { code: 'label', message: expect.stringMatching(message) },
  ]);
  expect((await read(lines(file), { label: report.schema.label })).warnings).toEqual([]);
});

test('names with a comma after each need no warning', async () => {
  expect((await read(lines("'Oslo', / 'Bern', / 'Rome', / 'Bari',"))).warnings).toEqual([]);
});
