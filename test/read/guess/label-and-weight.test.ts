import { describe, expect, test } from 'vitest';
import { lines, read } from '../helpers.js';

const word = (i) =>
  `K${[...i.toString(26)].map((d) => 'abcdefghijklmnopqrstuvwxyz'[parseInt(d, 26)]).join('')}o`;
const table = (header, length, row) =>
  [header, ...Array.from({ length }, (_, i) => row(i))].join('\n');

describe('the label', () => {
  test.each([
    ['First Name;Second Name / Ana;Ruiz / Bo;Ek', ['First Name', 'Second Name'], []],
    ['forename,family name / Ana,Ruiz / Bo,Ek', ['forename', 'family name'], []],
    ['first_name,second_name,last_name / Ana,Eva,Ruiz', ['first_name', 'last_name'], []],
    ['first_name,team_name / Ana,Owls / Bo,Foxes', ['first_name'], []],
    ['State name,Lake / Ohio,Erie / Ohio,Indian / Utah,Bear / Utah,Mona', ['Lake'], []],
    ['nom_region;Plage / Corse;Saleccia / Corse;Lotu / Corse;Arone', ['Plage'], []],
    ['State name,Motto / Ohio,Onward / Utah,Industry', ['State name'], []],
    ['club_name,city / Owls,Leeds / Foxes,York', ['club_name'], []],
    ['name_de,name_en,name_it / Genf,Geneva,Ginevra / Wien,Vienna,Vienna', ['name_en'], ['label']],
    ['name_de,name_en / Genf,Geneva / Wien,Vienna / Ulm,', ['name_de'], ['label']],
    ['Nom (fr);Nom (nl) / Anvers;Antwerpen / Gand;Gent', ['Nom (fr)'], ['label']],
    ['Name,Nombre / Spain,España / Italy,Italia', ['Name'], ['label']],
    ['name,name_de,name_fr / Geneva,Genf,Genève / Vienna,Wien,Vienne', ['name'], []],
    ['id,city_name,country_name / 1,Oslo,Norway / 2,Bern,Switzerland', ['city_name'], []],
  ])('%s', async (file, label, warnings) => {
    expect(await read(lines(file), { header: true })).toMatchObject({
      report: { schema: { label } },
      warnings,
    });
  });

  test.each([
    ['Owner name,Boat', 3, 'Boat', ['label']],
    ['Owner name,Boat', 30, 'Owner name', ['label']],
    ['Owner name,Boat', 50, 'Owner name', []],
    ['name,Boat', 3, 'Boat', ['label']],
    ['name,Boat', 10, 'name', ['label']],
    ['name,Comment', 3, 'name', ['label']],
    ['Owner name,Street', 3, 'Owner name', ['label']],
  ])(
    'of 60 rows under %s, with %i names in the first column',
    async (header, names, label, warnings) => {
      const file = table(header, 60, (i) => `${word(i % names)},${word(i + 100)}`);
      expect(await read(file, { header: true })).toMatchObject({
        report: { schema: { label: [label] } },
        warnings,
      });
    },
  );

  test('a doubt names both columns, and the option ends it', async () => {
    const file = lines('name_de,name_en / Genf,Geneva / Wien,Vienna');
    expect((await read(file)).report.warnings[0].message).toMatch(/"name_en".*"name_de"/);
    expect(await read(file, { label: 'name_de' })).toMatchObject({
      labels: ['Genf', 'Wien'],
      warnings: [],
    });
  });
});

describe('a row with a blank label', () => {
  const file = `${table('Ort;Bezeichnung lang;Notiz', 600, (i) => `${word(i)};Stadt ${word(i)};neu`)}\n`;

  test('gets a warning if another column names it, however late', async () => {
    const { report } = await read(`${file};Bundeshauptstadt Wien;\n`);
    expect(report.warnings).toMatchObject([
      { code: 'label', line: 602, message: expect.stringContaining('Bundeshauptstadt Wien') },
    ]);
  });

  test('gets none if nothing names it, or the label was chosen', async () => {
    expect((await read(`${file};;alt\n`)).warnings).toEqual([]);
    expect((await read(`${file};Wien;\n`, { label: 'Ort' })).warnings).toEqual([]);
  });
});

describe('the weight', () => {
  test.each([
    ['Name,Height,Weight / Ana Ruiz,170,60 / Bo Ek,190,95', undefined],
    ['Name;Größe;Gewicht;Punkte / Ana;170;60;9 / Bo;190;95;4', 'Punkte'],
    ['name,Weight (kg) / Lion,190 / Fox,6', undefined],
    ['name,weight_lbs / Lion,420 / Fox,13', undefined],
    ['name,team,weight / Ana Ruiz,Owls,60 / Bo Ek,Owls,95', undefined],
    ['name,atomic_weight / Helium,4.0 / Iron,55.8', undefined],
    ['name,weight / Oslo,3 / Bern,80', 'weight'],
    ['word,length,weight / of,2,70 / the,3,90', 'weight'],
    ['name,search_weight / Oslo,3 / Bern,80', 'search_weight'],
    ['name,male,female,Total / Kim,3,4,7 / Lee,8,1,9', 'Total'],
    ['Gemeinde;Gesamt / Ulm;7 / Aub;9', 'Gesamt'],
    ['name,total,population / Oslo,1,7 / Bern,2,9', 'population'],
    ['name,total_area / Oslo,480 / Bern,51', undefined],
    ['year,sex,name,n / 1990,F,Ana,90 / 1990,F,Eva,70 / 1990,M,Bo,95 / 1990,M,Al,8', 'n'],
    ['name,sex,number / Ana,F,7 / Eva,F,11 / Bo,M,3 / Al,M,9', undefined],
    ['Mary,F,7065 / Anna,F,2604 / Emma,F,2003', 2],
    ['Ana,F,90 / Bo,M,95 / Eva,F,70 / Al,M,8', 2],
    ['Ana,F,9 / Eva,F,7000 / Bo,M,95', 2],
    ['AK,F,1910,Mary,14 / AK,F,1910,Annie,12 / AK,F,1910,Anna,10 / AK,M,1910,John,18', 4],
    ['Ana,F,34 / Eva,F,51 / Bo,M,8 / Al,M,40', undefined],
    ['Oslo,59.9,10.7 / Bern,46.9,7.4 / Rome,41.9,12.4', undefined],
  ])('%s', async (file, weight) => {
    const { report, warnings } = await read(lines(file));
    expect([report.schema.weight, warnings]).toEqual([weight, []]);
  });

  test.each([
    ['fall, with a tie', [900, 70, 70, 41, 8, 8], 2],
    ['are all tied', [70, 70, 70, 70, 70, 70], undefined],
    ['rise once', [900, 70, 71, 41, 8, 7], undefined],
  ])('with no header, of numbers that %s', async (_, numbers, weight) => {
    const file = numbers.map((number, i) => `${word(i)},x${i},${number}`).join('\n');
    expect((await read(file, { header: false })).report.schema.weight).toBe(weight);
  });

  test('is the first of two columns whose headings are as good', async () => {
    const { report } = await read(lines('name,votes,views / Oslo,3,900 / Bern,80,7'));
    expect(report.schema.weight).toBe('votes');
  });

  test('is in doubt where it could be what people weigh', async () => {
    const file = lines('name,weight / Ana Ruiz,60 / Bo Ek,95');
    expect((await read(file)).warnings).toEqual(['weight']);
    expect((await read(file, { weight: 'weight' })).warnings).toEqual([]);
    const squad = await read(lines('name,position,weight / Bo Ek,C,250 / Ana Ruiz,G,180'));
    expect([squad.ranked[0], squad.warnings]).toEqual(['Ana Ruiz', ['weight']]);
  });
});

test.each([
  ['Ort;Postleitzahl / Ulm;89073 / Lehr;89073 / Mähringen;89073', ['Postleitzahl']],
  ['name,Postal Code / Ann,K1A 0B1 / Bo,K1A 0B1', ['Postal Code']],
  ['name,Mailing ZIP / Ann,62701 / Bo,62701', ['Mailing ZIP']],
  ['comune,CAP / Erba,22036 / Como,22100', ['CAP']],
  ['名称,郵便番号 / 札幌,060-0001 / 旭川,060-0001', ['郵便番号']],
  ['US\t99553\tAkutan / US\t99571\tCold Bay / US\t99571\tNelson', [1]],
  ['name,cap / Acme,1200 / Bolt,35', []],
  ['name,postal_town / Ann,Leeds / Bo,York', []],
])('postcodes are searched: %s', async (file, search) => {
  expect((await read(lines(file))).report.schema.search).toEqual(search);
});

test('full-width digits rank a list with no header', async () => {
  const { ranked } = await read('花子,F,９０\n桜,F,８\n太郎,M,７００\n一郎,M,６');
  expect(ranked).toEqual(['太郎', '花子', '桜', '一郎']);
});

test.each([
  ['tag,english\nsv,Swedish\nfi,Finnish', ['Swedish', 'Finnish']],
  ['of,900\nto,80', ['of', 'to']],
  ['word,kind\nof,preposition\nwe,pronoun', ['of', 'we']],
])('two small letters are a code, unless nothing else is the name: %j', async (file, labels) => {
  expect((await read(file, { header: !/\d/.test(file) })).labels).toEqual(labels);
});
