import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IncipitError } from '../../src/core.js';
import { sheetOf, workbook, zip } from './archives.js';
import { fixture, read } from './helpers.js';

const SEED = Number(process.env.SEED ?? 1);
const runs = (numRuns) => ({ seed: SEED, numRuns });
const chunkSizes = fc.array(fc.integer({ min: 1, max: 200 }), { minLength: 1, maxLength: 4 });
const textOf = (chars, minLength) =>
  fc
    .string({ unit: fc.constantFrom(...chars), minLength, maxLength: 12 })
    .map((text) => text.trim());

const row = fc.record({
  name: textOf('abcdeÖß東😀 ,;|"\'\\/-', 0).map((text) => `Q${text}`),
  note: textOf('ab1 ,;|\t"\n', 0),
  population: fc.nat(2e9),
});

const encodings = {
  'utf-8': (text) => Buffer.from(text),
  'utf-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
  'utf-16le with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
};
const wrappers = { none: (bytes) => bytes, gzip: gzipSync, zip: (bytes) => zip({ list: bytes }) };

const dialect = fc.record({
  format: fc.constantFrom('csv', 'csv', 'csv', 'json', 'wrapped', 'jsonl', 'xlsx'),
  separator: fc.constantFrom(',', ';', '\t', '|'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
  quotesAll: fc.boolean(),
  padding: fc.constantFrom('', ' '),
  title: fc.constantFrom('', 'Our list of 2024', 'sep='),
  endsLine: fc.boolean(),
  locale: fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN'),
  header: fc.constantFrom(
    ['name', 'note', 'population'],
    ['NOMBRE', 'Nota', 'Población'],
    ['Stadt', 'Notiz', 'Einwohner'],
  ),
  order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
  encoding: fc.constantFrom(...Object.keys(encodings)),
  wrapper: fc.constantFrom(...Object.keys(wrappers)),
});

function write(grid, records, { format, separator, lineEnd, padding, title, ...style }) {
  if (format === 'xlsx') return zip(workbook(sheetOf(grid)));
  const quote = (text) =>
    style.quotesAll || /["\n]/.test(text) || text.includes(separator)
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  const lines = {
    csv: [
      ...(title ? [title === 'sep=' ? title + separator : title] : []),
      ...grid.map((cells) => cells.map(quote).join(separator + padding)),
    ],
    json: JSON.stringify(records, null, padding).split('\n'),
    wrapped: JSON.stringify({ total: 1, data: records }, null, padding).split('\n'),
    jsonl: records.map((record) => JSON.stringify(record)),
  }[format];
  return encodings[style.encoding](lines.join(lineEnd) + (style.endsLine ? lineEnd : ''));
}

test('a table in any dialect is read back, wherever its chunks break', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(row, { minLength: 1, maxLength: 30 }),
      dialect,
      chunkSizes,
      async (drawn, style, sizes) => {
        const rows = drawn.map((each, i) => ({ ...each, name: `${each.name} ${i}` }));
        const texts = rows.map(({ name, note, population }) => [
          name,
          note,
          population.toLocaleString(style.locale),
        ]);
        const grid = [style.header, ...texts].map((cells) => style.order.map((at) => cells[at]));
        const records = grid
          .slice(1)
          .map((cells) => Object.fromEntries(cells.map((text, at) => [grid[0][at], text])));
        const file = wrappers[style.wrapper](write(grid, records, style));

        const { items, labels, weights } = await read(file, { sizes });
        expect(labels).toEqual(rows.map(({ name }) => name));
        expect(weights).toEqual(rows.map(({ population }) => population));
        // A workbook does not store the empty cells at the end of a row.
        expect(items.map((item) => ({ [style.header[1]]: '', ...item }))).toEqual(records);
      },
    ),
    runs(1000),
  ));

test('a list of names is read back, whatever its line ends and encoding', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(
        textOf("abcÖß東😀 '-.&/()", 0).map((text) => `Q${text}`),
        { minLength: 2, maxLength: 40 },
      ),
      dialect,
      chunkSizes,
      async (names, { lineEnd, padding, encoding, wrapper }, sizes) => {
        const text = names.map((name) => padding + name + padding).join(lineEnd);
        const file = wrappers[wrapper](encodings[encoding](text));
        expect((await read(file, { sizes })).items).toEqual(names);
      },
    ),
    runs(500),
  ));

test("the report's counts add up to the index's size and to the rows written", () => {
  const faint = [...'a東-😀´\u0640\u064b\u05b0\u0483\u0301\u200d\u00ad\u2003\ufe0f\u{e0041}\u0085'];
  const names = fc.array(fc.string({ unit: fc.constantFrom(...faint), maxLength: 2 }), {
    maxLength: 20,
  });
  const writers = [
    (all) => ['name,count', ...all.map((name) => `${name},1`)].join('\n'),
    (all) => JSON.stringify(all),
    (all) => JSON.stringify(all.map((name) => ({ name: [name, name] }))),
    (all) => JSON.stringify(Object.fromEntries(all.map((name, i) => [`K${i}`, { name }]))),
  ];
  const property = fc.asyncProperty(names, fc.constantFrom(...writers), async (drawn, writer) => {
    const { index, report } = await read(writer(['Oslo', 'Bern', ...drawn]));
    expect([report.rowsRead, report.rowsSkipped]).toEqual([
      index.size,
      drawn.length + 2 - index.size,
    ]);
  });
  return fc.assert(property, runs(400));
});

const mutations = fc.array(
  fc.record({
    at: fc.nat(),
    removes: fc.constantFrom(0, 1, 1, 1, 5, 1e6),
    inserts: fc.oneof(
      fc.uint8Array({ maxLength: 2 }),
      fc
        .constantFrom(...'"\n\r,;\t []{}<>/\\#&0', '""', 'null', '-1', '1e999', '\0')
        .map((text) => Buffer.from(text)),
    ),
  }),
  { minLength: 1, maxLength: 6 },
);

function mutate(bytes, changes) {
  return changes.reduce((before, { at, removes, inserts }) => {
    const cut = at % (before.length + 1);
    return Buffer.concat([before.subarray(0, cut), inserts, before.subarray(cut + removes)]);
  }, Buffer.from(bytes));
}

async function expectResultOrRefusal(file, sizes, options) {
  const outcome = (more) =>
    read(file, { ...options, ...more }).then(
      ({ items, report }) => ({ items, rows: report.rowsRead }),
      (error) => (error instanceof IncipitError ? 'refused' : Promise.reject(error)),
    );
  const whole = await outcome();
  expect(await outcome({ sizes })).toEqual(whole);
  if (whole !== 'refused') expect(whole.items).toHaveLength(whole.rows);
}

const anyOptions = fc.constantFrom(
  {},
  {},
  {},
  { header: true },
  { header: false },
  { separator: ' ' },
  { label: 1 },
  { weight: 'n' },
);

const samples = ['files', 'more-files', 'written', 'checked-files'].flatMap((folder) =>
  readdirSync(`test/fixtures/${folder}`).map((name) => `${folder}/${name}`),
);

test.each(samples.map((name, i) => [name, SEED * 1000 + i]))(
  'a damaged %s gives a result or an IncipitError, the same in any chunks',
  { tags: 'slow' },
  (name, seed) => {
    const property = fc.asyncProperty(
      mutations,
      chunkSizes,
      anyOptions,
      (changes, sizes, options) =>
        expectResultOrRefusal(mutate(fixture(name), changes), sizes, options),
    );
    return fc.assert(property, { seed, numRuns: 40 });
  },
);

// The zip's checksum would catch nearly all damage before the XML is parsed.
test('so does a sound zip of a damaged workbook', () => {
  const files = workbook(
    `${sheetOf([['name', 'count']])}<row r="3"><c r="A3" t="s"><v>0</v></c><c r="B3" s="1"><v>45000.5</v></c></row>`,
    {
      'xl/sharedStrings.xml': '<sst><!-- a --><si><r><t>A&#66;_x0043_</t></r></si></sst>',
      'xl/styles.xml':
        '<s><numFmt numFmtId="9" formatCode="d.m"/><cellXfs><xf/><xf numFmtId="9"/></cellXfs></s>',
    },
  );
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.keys(files)),
    mutations,
    (name, changes) =>
      expectResultOrRefusal(zip({ ...files, [name]: mutate(files[name], changes) }), [64]),
  );
  return fc.assert(property, runs(1000));
});
