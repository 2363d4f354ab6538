import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inputOf, read, readAll, refusal } from '../helpers.js';

const readJson = (value, options) => read(JSON.stringify(value, null, 1), options);

describe('an object that is keyed', () => {
  test.each([
    [{ NO: 'Norge', ID: 'Indonésie' }, 'Norge / Indonésie'],
    [{ de: 'Deutsch', no: 'norsk', 'pt-BR': 'português' }, 'Deutsch / norsk / português'],
    [{ 'new-york': 'New York', bern: 'Bern' }, 'New York / Bern'],
    [{ AQ: {}, AD: 'Andorra', AT: 'Austria' }, 'Andorra / Austria'],
    [{ name: 3, city: 90, word: 12 }, 'name / city / word'],
    [{ Norway: 'NO', Spain: 'ES' }, 'Norway / Spain'],
    [{ name: 5, the: 900, of: 20 }, 'name / the / of'],
    [{ Oslo: [59.9, 10.7], Bern: [46.9, 7.4] }, 'Oslo / Bern'],
    [{ NO: ['Norway', 5], ES: ['Spain', 48] }, 'Norway / Spain'],
    [{ Oslo: { country: 'Norway', size: 7 }, Bergen: { country: 'Norway' } }, 'Oslo / Bergen'],
    [{ NO: { name: 'Norway', phone: [47] }, ES: { name: 'Spain', phone: [34] } }, 'Norway / Spain'],
    [
      { version: 2, meta: { by: 'Ana', on: 'Monday' }, data: { NO: 'Norway', ES: 'Spain' } },
      'Norway / Spain',
    ],
    [{ data: { Oslo: 700, Bern: 13 } }, 'Oslo / Bern'],
    [{ name: 'Oslo', country: 'Norway' }, 'Oslo'],
    [{ name: 'Oslo', place: { north: 59, east: 10 } }, 'Oslo'],
    [{ about: { maker: 'Ana', day: 'Monday', at: 'Home' }, towns: ['Ry', 'Vik'] }, 'Ry / Vik'],
    [
      { data: { count: 2, rows: [{ name: 'Ry' }, { name: 'Vik' }] }, meta: { count: 1 } },
      'Ry / Vik',
    ],
  ])('%j', async (value, labels) => {
    expect(await readJson(value)).toMatchObject({ labels: labels.split(' / '), warnings: [] });
  });

  test.each([
    { message: 'Not Found', documentation_url: 'https://example.com' },
    { error: { reason: 'Denied', hint: 'Log in' } },
  ])('%j is no list', (value) =>
    expect(readJson(value)).rejects.toMatchObject(refusal('unsupported')),
  );

  test('is in doubt where it could be one record', async () => {
    expect((await readJson({ pear: 'A fruit', oak: 'A tree', name: 'A word' })).warnings).toEqual([
      'label',
    ]);
  });

  test('keeps the order of keys that are numbers, and tells lines', async () => {
    const { items, report } = await read('{\n"20": "Ry",\n"3": "",\n"1": "Vik"}');
    expect(items).toEqual([
      { key: '20', name: 'Ry' },
      { key: '1', name: 'Vik' },
    ]);
    expect(report.skipped).toEqual([{ line: 3, reason: 'no label' }]);
  });

  test('gives back any records with their keys, wherever its chunks break', () => {
    const key = fc.string({ unit: fc.constantFrom(...'a1:"\\[{,é '), maxLength: 5 });
    const records = fc.array(fc.tuple(key, fc.jsonValue({ maxDepth: 3 })), {
      minLength: 2,
      maxLength: 8,
    });
    const property = fc.asyncProperty(
      records,
      fc.integer({ min: 1, max: 40 }),
      async (drawn, size) => {
        const rows = drawn.map(([text, more], i) => ({
          key: `${i}${text}.`,
          name: `Town ${i}`,
          more: { more },
        }));
        const file = Object.fromEntries(rows.map(({ key, ...fields }) => [key, fields]));
        expect((await readJson(file, { sizes: [size] })).items).toEqual(
          JSON.parse(JSON.stringify(rows)),
        );
      },
    );
    return fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe('a nested name', () => {
  const two = (make) => [make('Ana', 'Ruiz', 'Oslo'), make('Bo', 'Ek', 'Bern')];

  test.each([
    [two((a) => ({ id: 1, person: { name: a } })), ['person.name'], []],
    [two((a, _, city) => ({ person: { name: a }, city })), ['person.name'], []],
    [
      two((first, last, city) => ({ city, name: { title: 'Dr', first, last } })),
      ['name.first', 'name.last'],
      [],
    ],
    [two((a, b) => ({ name: { de: a, en: b } })), ['name.en'], ['label']],
    [two((a) => ({ id: 1, attributes: { title: a } })), ['attributes.title'], []],
    [two((a, b) => ({ name: a, boss: { name: b } })), ['name'], []],
    [two((a, b) => ({ species: a, habitat: { name: b } })), ['species'], ['label']],
    [two((a, _, city) => ({ city, mayor: { name: a } })), ['city'], ['label']],
  ])('%j', async (records, label, warnings) => {
    expect(await readJson(records)).toMatchObject({
      items: records,
      report: { schema: { label } },
      warnings,
    });
  });

  test('is followed in later files too', async () => {
    const files = ['Ana', 'Bo'].map((name) => inputOf(JSON.stringify([{ person: { name } }])));
    expect((await readAll(files)).labels).toEqual(['Ana', 'Bo']);
  });
});

describe('a list that is left out', () => {
  const long = Array.from({ length: 30_000 }, (_, i) => `Long name ${i}`);

  test.each([
    [{ towns: ['Aub', 'Ulm', 'Hof', 'Au', 'Ems'], more: { deep: { isles: ['Fyn'] } } }],
    [{ towns: ['Aub'], isles: ['Fyn'], hamlets: ['Au'] }],
    [{ isles: ['Fyn'], towns: long }],
    [{ towns: long, isles: ['Fyn'] }],
    [{ towns: ['Aub', 'Ulm', 'Hof'], isles: { FY: 'Fyn', AL: null, BO: '' } }],
    [[{ name: 'Denmark', coast: { isles: [{ name: 'Fyn' }] } }]],
    [[...Array(600).fill({ name: 'Chad', isles: [] }), { name: 'Denmark', isles: ['Fyn'] }]],
    [{ DK: { name: 'Denmark', isles: ['Fyn'] }, TD: { name: 'Chad', isles: [] } }],
  ])('is named, and can be chosen: %#', async (value) => {
    expect((await readJson(value)).report.warnings).toMatchObject([
      { code: 'left-out', message: expect.stringContaining('"isles"') },
    ]);
    expect(await readJson(value, { list: 'isles' })).toMatchObject({
      labels: ['Fyn'],
      warnings: [],
    });
  });

  test.each([
    [{ columns: ['name'], sizes: [1, 2], towns: ['Ry'] }],
    [[{ name: 'Norway', tld: ['.no'], borders: ['SWE'], at: [[59, 10]], tags: ['cold'] }]],
    [[{ name: 'Mumbai', aliases: ['Bombay'] }]],
  ])('is not in %j', async (value) => expect((await readJson(value)).warnings).toEqual([]));

  test('cannot be one that is not there', () =>
    expect(readJson({ towns: ['Ry'] }, { list: 'isles' })).rejects.toMatchObject(
      refusal('argument', /no list "isles".*"towns"/),
    ));
});

describe('lists in groups', () => {
  const shown = ({ index }) =>
    index.search('', { limit: 9 }).hits.map((hit) => `${hit.label} (${hit.detail?.label})`);

  test.each([
    [
      { Hesse: ['Kassel', 'Fulda'], Saarland: [], Bremen: ['Vegesack'] },
      'Fulda (Hesse) / Kassel (Hesse) / Vegesack (Bremen)',
    ],
    [
      { version: 2, data: { SP: ['Santos', 'Bauru'], AC: ['Xapuri'] } },
      'Bauru (SP) / Santos (SP) / Xapuri (AC)',
    ],
    [
      { Spain: { Galicia: ['Vigo'], Aragon: ['Jaca'] }, Peru: { Cusco: ['Pisac'] } },
      'Jaca (Aragon, Spain) / Pisac (Cusco, Peru) / Vigo (Galicia, Spain)',
    ],
    [
      { Asia: [{ name: 'Pune', country: 'India' }], Europe: [{ name: 'Ry', country: 'Denmark' }] },
      'Pune (India, Asia) / Ry (Denmark, Europe)',
    ],
    [{ north: ['Ry'], south: ['Au'], east: [], west: [], middle: [] }, 'Au (south) / Ry (north)'],
  ])('%j', async (value, rows) => {
    const guessed = await readJson(value);
    expect([shown(guessed), guessed.warnings]).toEqual([rows.split(' / '), ['left-out']]);
    const told = await readJson(value, { joinLists: true });
    expect([shown(told), told.warnings]).toEqual([rows.split(' / '), []]);
  });

  test('are named in the warning, beside the lists that were not read', async () => {
    const { report } = await readJson({
      data: { Hesse: ['Fulda'], Bremen: ['Vegesack'] },
      isles: ['Sylt'],
    });
    expect(report.warnings[0].message).toMatch(/"Hesse", "Bremen" were read as one.*not "isles"/);
  });

  test('are all read, though one is long, and one can be chosen', async () => {
    const value = { Texas: Array(12_000).fill('A town with a rather long name'), Utah: ['Moab'] };
    const { items } = await readJson(value);
    expect([items.length, items.at(-1)]).toEqual([12_001, { name: 'Moab', group: 'Utah' }]);
    expect((await readJson(value, { list: 'Utah' })).items).toEqual(['Moab']);
    expect((await readJson(value, { joinLists: false })).items).toHaveLength(12_000);
  });

  test.each([
    [{ Teams: [{ name: 'Owls' }, { name: 'Foxes' }], Games: [{ day: 'Monday' }] }, 2],
    [{ Texas: Array(5000).fill('x'.repeat(1000)), Utah: ['Moab'] }, 5000],
  ])('are not lists of different kinds, or too long to hold: %#', async (value, rowsRead) => {
    expect((await readJson(value)).report).toMatchObject({
      rowsRead,
      warnings: [{ code: 'left-out' }],
    });
  });
});

test.each([
  ['genres', () => ['Folk', 'Jazz', 'Soul', 'Punk', 'Funk'], []],
  ['nicknames', (name) => [`Big ${name}`, `Old ${name}`], []],
  ['districts', (name) => [`North ${name}`, `South ${name}`], ['left-out']],
  ['models', (name) => [...'ABCDEF'].map((letter) => `${name} ${letter}`), ['left-out']],
  ['children', (name) => [{ name: `Little ${name}` }], ['left-out']],
])("a record's %s are its own tags, or rows that were left out", async (key, listOf, warnings) => {
  const records = ['Ash', 'Elm', 'Oak'].map((name) => ({ name, [key]: listOf(name) }));
  expect((await readJson(records)).warnings).toEqual(warnings);
});

describe('notes among the keys', () => {
  test.each([
    [{ _comment: 'Made by hand', SE: 'Sweden', AT: 'Austria' }, 'Sweden / Austria', 1],
    [{ version: 3, SE: 'Sweden', AT: 'Austria', updated: 'May' }, 'Sweden / Austria', 2],
    [
      { meta: { name: 'Atlas' }, SE: { name: 'Sweden' }, AT: { name: 'Austria' } },
      'Sweden / Austria',
      1,
    ],
    [{ total: 30, Lund: 10, Graz: 20 }, 'Lund / Graz', 1],
    [{ _total: 98, version: 8, house: 90 }, 'version / house', 1],
    [{ notes: ['Do', 'Re'], ID: 'Scale', URL: 'None' }, 'Do / Re', 0],
  ])('%j', async (value, labels, rowsSkipped) => {
    expect(await readJson(value)).toMatchObject({
      labels: labels.split(' / '),
      report: { rowsSkipped },
    });
  });
});

test('a word after many numbers is no note', async () => {
  const counts = { ...Array(600).fill(2), version: 9 };
  expect((await readJson(counts)).ranked[0]).toBe('version');
});

test('colours go by their names, not their codes', async () => {
  expect((await readJson({ moss: '#8a9a5b', snow: '#fff' })).labels).toEqual(['moss', 'snow']);
});
