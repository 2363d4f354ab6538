import { describe, expect, test } from 'vitest';
import { lines, read } from '../helpers.js';

// Each case is a file, with " / " for its line ends, and its labels, best first.
describe('a list with one name a line', () => {
  test.each([
    ['Smith, John / Doe, Jane', 'Doe, Jane / Smith, John'],
    ['Apollo 11 / Apollo 8 / Gemini 4', 'Apollo 11 / Apollo 8 / Gemini 4'],
    ['Boeing 747 / Airbus 320 / Boeing 1', 'Airbus 320 / Boeing 1 / Boeing 747'],
    ['Fiat 500 / Boeing 747 / Peugeot 208', 'Boeing 747 / Fiat 500 / Peugeot 208'],
    ['Paris 15 / Lyon 3 / Marseille 12', 'Lyon 3 / Marseille 12 / Paris 15'],
    ['item 1 / item 2 / item 3', 'item 1 / item 2 / item 3'],
    ['10 Downing Street / 221 Baker Street', '10 Downing Street / 221 Baker Street'],
    ['name / nap / nation', 'name / nap / nation'],
    ['No / Yes / Maybe', 'Maybe / No / Yes'],
    ['Kansas City / New York', 'Kansas City / New York'],
    ['AC/DC / Queen', 'AC/DC / Queen'],
    ['1984 / Dune / Emma', '1984 / Dune / Emma'],
    ['1984 / Face/Off / Emma', '1984 / Emma / Face/Off'],
    ['[untitled] / Dune', 'Dune / [untitled]'],
    ['#metoo / #tbt', '#metoo / #tbt'],
    ['<3 / Love', '<3 / Love'],
    ['"Weird Al" Yankovic / Abba', 'Abba / "Weird Al" Yankovic'],
    ['"Ain Beida / Oran / 12" Single"', '12" Single" / "Ain Beida / Oran'],
    ['"Washington, D.C." / Oslo', 'Oslo / Washington, D.C.'],
    ['Rock; Roll / Jazz / Blues / Soul', 'Blues / Jazz / Rock; Roll / Soul'],
    ['Oslo / 10,000 Maniacs / Bern / Rome', '10,000 Maniacs / Bern / Oslo / Rome'],
    ['# Made on Monday / # by hand / Oslo / Bern', 'Bern / Oslo'],
    ['# North / Oslo / # South / Rome', 'Oslo / Rome'],
    ['Oslo / # 1 Crush', '# 1 Crush / Oslo'],
    ['Cities of 2024 /  / City / Oslo / Bern', 'Bern / Oslo'],
    ['Name / Smith, John / Doe, Jane', 'Doe, Jane / Smith, John'],
    ['Oslo, / Bern, / Rome', 'Bern / Oslo / Rome'],
    ['Oslo;; / Bern;;', 'Bern / Oslo'],
    ['```text / Oslo / Bern / ```', 'Bern / Oslo'],
  ])('%s', async (file, labels) => {
    expect((await read(lines(file))).ranked).toEqual(labels.split(' / '));
  });
});

describe('a list with counts or flags', () => {
  test.each([
    ['of 20 / the 1,500 / a 3', 'the / of / a'],
    ['word count / of 20 / the 30', 'the / of'],
    ['of\t20 / the\t300 / a\t3', 'the / of / a'],
    ['of\t20 / the\t30 / a\t10', 'the / of / a'],
    ['name\t500 / the\t9000 / a\t3', 'the / name / a'],
    ['of,20 / the,300 / a,3', 'the / of / a'],
    ['of 5 / the 9 / a 3', 'the / of / a'],
    ['of 0.02 / the 0.5 / a 1e-3', 'the / of / a'],
    ['    300 the /      20 of /       3 a', 'the / of / a'],
    ['      3 Apollo 8 /     300 Apollo 11', 'Apollo 11 / Apollo 8'],
    ['Bern 134000 / New York 8300000 / Chur 37000', 'New York / Bern / Chur'],
    ['3 / \tA comment / and\\/or/X / bus po:noun / cat/S\tst:cat', 'and/or / bus / cat'],
  ])('%s', async (file, labels) => {
    expect((await read(lines(file))).ranked).toEqual(labels.split(' / '));
  });
});

describe('a table', () => {
  test.each([
    ['Nom;Prénom;Points / Roux;Léa;2,5 / Petit;Tom;10', 'Tom Petit / Léa Roux'],
    ['Name,Vorname / Müller,Jan / Beck,Eva', 'Eva Beck / Jan Müller'],
    ['Nombre;Primer apellido / Ana;Núñez', 'Ana Núñez'],
    ['name,last_login / Ann,Monday', 'Ann'],
    ['Région;Nom de la commune / Bretagne;Brest / Corse;Bastia', 'Bastia / Brest'],
    ['Nom complet;Métier / Léa Roux;Juge', 'Léa Roux'],
    ['Voornaam;Tussenvoegsel;Achternaam / Jan;de;Wit / Bo;;Smit', 'Bo Smit / Jan de Wit'],
    ['Imię;Nazwisko / Jan;Nowak', 'Jan Nowak'],
    ['ADI;SOYADI / Ali;Kaya', 'Ali Kaya'],
    ['Фамилия;Имя / Иванов;Пётр', 'Пётр Иванов'],
    ['Title,Name / Chief cook,Ann Lee / Baker,Bo Ek', 'Ann Lee / Bo Ek'],
    ['Title,First Name,Last Name / Dr,Ann,Lee', 'Ann Lee'],
    ['name,first_name,last_name / Dr Ann Lee,Ann,Lee', 'Dr Ann Lee'],
    ['country,city,population / Norway,Oslo,7 / Spain,Vigo,30', 'Vigo / Oslo'],
    ['country_name,city_name / Norway,Oslo / Spain,Vigo', 'Oslo / Vigo'],
    ['country,capital / Norway,Oslo / Spain,Madrid', 'Norway / Spain'],
    ['Country,City / Norway,Oslo / Spain,Vigo', 'Oslo / Vigo'],
    ['Restaurant,City / Noma,Oslo / Maaemo,Oslo / Kadeau,Oslo', 'Kadeau / Maaemo / Noma'],
    ['Ville;Nombre / Lyon;5 / Nice;70', 'Lyon / Nice'],
    ['Fruit,Kilos / pear,3 / apple,12', 'apple / pear'],
    ['name,2020,2021 / Oslo,1,2 / Bern,3,4', 'Bern / Oslo'],
    [',name / 0,Oslo / 1,Bern', 'Bern / Oslo'],
    ['# Form: code; name / # Made today / 01;Oslo / 02;Bern', 'Bern / Oslo'],
    ['#;Name / 1;Oslo / 2;Bern', 'Bern / Oslo'],
    ['#name,count / Oslo,2 / Bern,1', 'Oslo / Bern'],
    ['name, country / Oslo, NO / Bern, CH', 'Bern / Oslo'],
    ['Oslo,NO / Bern,CH / Rome,IT', 'Bern / Oslo / Rome'],
    ['NO,Oslo / CH,Bern / IT,Rome', 'Bern / Oslo / Rome'],
    ['Oslo,city,7 / Vik,town,1 / Ry,town,2', 'Oslo / Ry / Vik'],
    ['Oslo,1 / Bern,2 / Rome,3', 'Bern / Oslo / Rome'],
    ['Berlin,10115 / Ulm,89073 / Bonn,53111', 'Berlin / Bonn / Ulm'],
    ['name,rank,user_id / Oslo,2,9 / Bern,1,3', 'Bern / Oslo'],
    ['name,Population (2020) / Oslo,9 / Bern,3', 'Oslo / Bern'],
    ['name,population / Oslo,9 / Bern,n/a / Rome, / Vik,2', 'Oslo / Vik / Bern / Rome'],
    ['Cities, by size / name,population / Oslo,9 / Bern,3', 'Oslo / Bern'],
    ['Cities /  / Source:,census / name,population / Oslo,9 / Bern,3', 'Oslo / Bern'],
    ['Harvest / Fruit;Kilos / pear;3 / apple;12', 'apple / pear'],
    ['Harvest, 2024 /  / Fruit,Kilos / pear,3 / apple,12', 'apple / pear'],
    ['Cities /  / Oslo;NO;7 / Bern;CH;1', 'Bern / Oslo'],
    ['name;tags / Oslo;a,b,c / Bern;d,e,f', 'Bern / Oslo'],
    ['name,tags / Oslo,a;b;c / Bern,d|e|f', 'Bern / Oslo'],
    ['name,country,population / Oslo / Bern,CH / Rome,IT,3,extra', 'Rome / Bern / Oslo'],
    ['name,n / Oslo,1 / name,n / Bern,2', 'Bern / Oslo'],
    ['name,note / "Ain,x / Oran,"y" / Tizi,z', '"Ain / Oran / Tizi'],
    ['name\tnote / "Ain\tx / Oran\t12"', '"Ain / Oran'],
    ['name,note / "Ain,a / Oran,b / Tizi,c / Sig",d', '"Ain / Oran / Sig" / Tizi'],
    ['name,note / "The "Big" Apple, NY",x / "A \\"B\\"",y', 'A "B" / The "Big" Apple, NY'],
    ['name,address / Ann,"1 Elm St / Troy, NY" / Bo,x', 'Ann / Bo'],
    ['name , note /  "Oslo" , x /  Bern , y', 'Bern / Oslo'],
    ['| name | count | / |---|--:| / | Oslo | 2 | / | Bern | 1 |', 'Oslo / Bern'],
  ])('%s', async (file, labels) => {
    expect((await read(lines(file))).ranked).toEqual(labels.split(' / '));
  });
});

describe('weights', () => {
  test.each([
    ['1.084.000 / 6.400 / 12', [1_084_000, 6400, 12], []],
    ['1,084,000 / 6,400', [1_084_000, 6400], []],
    ['6,400 / 0,5', [6.4, 0.5], []],
    ['6.400 / 1.234,56', [6400, 1234.56], []],
    ['1.250 / 3.14', [1.25, 3.14], []],
    ['0.125 / 12', [0.125, 12], []],
    ['-0,125 / 6,400', [-0.125, 6.4], []],
    [
      "1 084 000 / 6\u00a0400 / 7\u202f000,5 / 1'200 / 1’300",
      [1_084_000, 6400, 7000.5, 1200, 1300],
      [],
    ],
    [
      '1,23,456 / -3 / −4 / 1.5E+3 / 12% / $9 / 8 € / １２',
      [123_456, -3, -4, 1500, 12, 9, 8, 12],
      [],
    ],
    ['6.400 / 12', [6400, 12], ['weight']],
    ['1 / 2 / 3 / 4 / 12万 / 1.2.2024', [1, 2, 3, 4, NaN, NaN], ['weight']],
  ])('%s', async (cells, weights, warnings) => {
    const file = `name\tscore\n${cells
      .split(' / ')
      .map((cell) => `x\t${cell}\n`)
      .join('')}`;
    expect(await read(file)).toMatchObject({ weights, warnings });
  });
});

test('with no header, the column that the rows are sorted by is the weight', async () => {
  const rows = [...'kjihgfedcba'].map((word, i) => `${i + 1}\t${word}o\t${i % 3}\t${900 - i * 7}`);
  expect((await read(rows.join('\n'))).report.schema).toMatchObject({ label: [1], weight: 3 });
});

test('a number or code is searched, but no id and no code that many rows share', async () => {
  const file =
    'id,SKU,name,country_code,part_no,Numéro de lot,Number of parts\n1,A-7,Bolt,DE,55,8,3\n2,B-9,Nut,DE,56,9,4';
  expect((await read(file)).report.schema).toEqual({
    label: ['name'],
    search: ['SKU', 'part_no', 'Numéro de lot'],
    detail: ['country_code'],
  });
});

test('aliases are found by their column name', async () => {
  const { index } = await read('name;alternate_names\nMumbai;Bombay,Bombaim');
  expect(index.search('bombay').hits[0].label).toBe('Mumbai');
});

test('a GeoNames dump gets its name, country, aliases, population and location', async () => {
  const row = (id, name, others, people) =>
    `${id}\t${name}\t${name}\t${others}\t48.1\t11.5\tP\tPPL\tDE\t\t02\t\t\t\t${people}\t\t524\tEurope/Berlin\t2023-10-12\n`;
  const { report, ranked } = await read(
    row(1, 'Aying', '', 4000) + row(2, 'Munich', 'München,Monaco', 1e6),
  );
  expect(report.schema).toEqual({
    label: [1],
    search: [],
    detail: [8],
    aliases: 3,
    weight: 14,
    location: [4, 5],
  });
  expect(ranked).toEqual(['Munich', 'Aying']);
});

test.each([
  ['Portland, Maine / Portland, Oregon', 'separator'],
  ['of 20 / the 300', 'separator'],
  ['Fruit,Colour / Apple,Red / Pear,Green', 'header'],
  ['1,Goroka Airport,Goroka / 2,Madang Airport,Madang', 'label'],
  ['name,country / Washington, D.C.,US / Oslo,NO', 'ragged'],
  ['name,country / "Oslo,NO / Bern,CH', 'quote'],
])('%s is ambiguous, and the report says so', async (file, code) => {
  expect((await read(lines(file))).warnings).toContain(code);
});
