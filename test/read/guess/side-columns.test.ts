import { describe, expect, test } from 'vitest';
import { lines, read } from '../helpers.js';

const found = ({ index }, query) => index.search(query, { typos: false }).hits.map((h) => h.label);
const TREES = ['Alder', 'Birch', 'Cedar', 'Elm', 'Fir', 'Hazel'];
const table = (header, cellsOf) =>
  [header, ...TREES.map((name, i) => `${name},${cellsOf(i)}`)].join('\n');

describe('a placeholder', () => {
  test.each(['NOT AVAILABLE', 'Unknown', 'NULL', 'NA', 'keine Angabe'])(
    '%s is no alias',
    async (text) => {
      const result = await read(table('name,alias', (i) => (i === 1 ? 'Betula' : text)));
      expect([found(result, text), found(result, 'betula')]).toEqual([[], ['Birch']]);
    },
  );

  test('is no code, though one NA is', async () => {
    const codes = ['LHR', 'NA', 'unknown', 'OSL', 'CDG', 'unknown'];
    const result = await read(table('name,code', (i) => codes[i]));
    expect([found(result, 'unknown'), found(result, 'na')]).toEqual([[], ['Birch']]);
  });

  test('is not an alias that many share, if the options name the column', async () => {
    const file = table('name,alias', () => 'Tree');
    expect(found(await read(file, { aliases: 'alias' }), 'tree')).toHaveLength(6);
  });
});

test.each([
  ['num_seats', [120, 8, 4500, 77, 8, 310], []],
  ['no_of_seats', [120, 800, 450, 770, 180, 310], []],
  ['n', [120, 8, 4500, 77, 9, 310], []],
  ['nr_klienta', [4410, 1288, 9001, 7310, 2200, 5005], ['nr_klienta']],
  ['nr_klienta', [7, 12, 80, 130, 131, 2000], ['nr_klienta']],
  ['numero_dorsal', [7, 23, 1, 10, 99, 4], ['numero_dorsal']],
])('%s of %j is searched only if it is no count', async (heading, numbers, search) => {
  const { report } = await read(table(`name,${heading}`, (i) => numbers[i]));
  expect(report.schema.search).toEqual(search);
});

test.each([
  ['name,price,weight', (i) => `${(i * 7) % 5}.5,${(i * 37) % 11}`, undefined, ['weight']],
  ['name,sex,weight', (i) => `${'FM'[i % 2]},${(i * 37) % 11}`, undefined, ['weight']],
  [
    'name,breed,weight',
    (i) => `${i % 2 ? 'Pug' : 'Collie'},${(i * 37) % 11}`,
    'weight',
    ['weight'],
  ],
  ['name,id,weight', (i) => `${i + 1},${(i * 37) % 11}`, 'weight', []],
  ['name,price,search_weight', (i) => `${(i * 7) % 5}.5,${(i * 37) % 11}`, 'search_weight', []],
])('the weight in %s may say how heavy a row is', async (header, cellsOf, weight, warnings) => {
  expect(await read(table(header, cellsOf))).toMatchObject({ warnings });
  expect((await read(table(header, cellsOf))).report.schema.weight).toBe(weight);
});

test.each([
  ['name,по-русски', ['Cedar']],
  ['city_name_latin,city_name', ['Cedar']],
  ['name,city', []],
])('in %s, another script is searched if it names the row', async (header, labels) => {
  const russian = ['Ольха', 'Берёза', 'Кедр', 'Вяз', 'Пихта', 'Лещина'];
  expect(found(await read(table(header, (i) => russian[i])), 'кедр')).toEqual(labels);
});

describe('labels that repeat', () => {
  const things = TREES.map((tree, i) => ({
    maker: i % 2 ? 'Velmor' : 'Tarnby',
    text: `${tree} box`,
  }));

  test.each([
    [['name,notes', ...things.map(Object.values)].join('\n'), /"notes"/],
    [JSON.stringify(things.map(({ maker, text }) => ({ name: maker, a: { text } }))), /"a.text"/],
  ])('get a warning that names the text which does not: %#', async (file, message) => {
    expect((await read(file)).report.warnings).toMatchObject([
      { code: 'label', message: expect.stringMatching(message) },
    ]);
    expect((await read(file, { label: 'name' })).warnings).toEqual([]);
  });
});

describe('rows that are no records', () => {
  const sections = (a, b) => `name,size,stock / ${a},, / Rice,1,y / Oats,2,n / ${b},, / Tea,3,y`;
  const RECORDS = ['Rice', 'Oats', 'Tea'];

  test.each([
    [sections('GRAINS', 'DRINKS'), 'label'],
    [sections('Grains:', 'Drinks:'), 'label'],
    [sections('-- Grains --', '-- Drinks --'), 'label'],
    ['no,name,a,b / 1,GRAINS,, / 2,Rice,1,y / 3,Oats,2,n / 4,DRINKS,, / 5,Tea,3,y', 'label'],
    ['id,name / Nummer,Bezeichnung / 1,Rice / 2,Oats / 3,Tea', 'header'],
    [
      '{"a":"Code","b":"Product name"} / {"a":"X1","b":"Rice"} / {"a":"X2","b":"Oats"} / {"a":"X3","b":"Tea"}',
      'header',
    ],
    ['name,pop / #item+name,#population / Rice,3 / Oats,2 / Tea,7', 'header'],
  ])('are left out of %s, unless asked for', async (file, code) => {
    expect(await read(lines(file))).toMatchObject({ labels: RECORDS, warnings: [code] });
    expect((await read(lines(file), { footer: false })).labels.length).toBeGreaterThan(3);
  });

  test.each([
    [sections('Grains', 'Drinks'), 'label'],
    ['name,size / Ware,Menge / Rice,1 / Oats,2 / Tea,3', 'header'],
  ])('are in doubt in %s, and left out on request', async (file, code) => {
    const { labels, warnings } = await read(lines(file));
    expect([labels.length > 3, warnings]).toEqual([true, [code]]);
    expect(await read(lines(file), { footer: true })).toMatchObject({ labels: RECORDS });
  });

  test.each([
    'name,size,stock / Rye,4,y / Malt,, / Rice,1,y / Oats,2,n / Corn,, / Tea,3,y',
    'name,size / Rye, / Rice,1 / Oats,2 / Corn, / Tea,3 / Malt,9',
    'name,size / Rye,unknown / Rice,1 / Oats,2 / Corn,5 / Tea,3 / Malt,9',
  ])('are not those that only lack a value: %s', async (file) => {
    expect(await read(lines(file))).toMatchObject({ report: { rowsRead: 6 }, warnings: [] });
  });

  test('are left out after the sample too', async () => {
    const rows = Array.from({ length: 800 }, (_, i) => (i % 100 ? `Item ${i},1,y` : 'PART,,'));
    expect((await read(['name,size,stock', ...rows].join('\n'))).labels).toHaveLength(792);
  });
});
