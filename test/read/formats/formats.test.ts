import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { buildIndex, readIndex } from '../../../src/core.js';
import { sheetOf, workbook, zip } from '../archives.js';
import { fixture, latin1, read, refusal } from '../helpers.js';

test.each(Object.entries(JSON.parse(fixture('written.json').toString())))(
  '%s, as another program wrote it',
  async (name, { labels, error }) => {
    for (const sizes of [[Infinity], [1]]) {
      const reading = read(fixture(`written/${name}`), { sizes });
      if (error) await expect(reading).rejects.toMatchObject(refusal(error));
      else expect((await reading).labels).toEqual(labels);
    }
  },
);

describe('JSON', () => {
  test.each([
    ['{"meta":{"fields":["id","name","size"]},"data":{"rows":[{"name":"a"}]}}', [{ name: 'a' }]],
    ['{"title":"Towns","ids":[1,2,3],"towns":["a","b"]}', ['a', 'b']],
    ['[["name","size"],["a",1]]', [{ name: 'a', size: 1 }]],
    [
      '["a",1]\n["b",2]',
      [
        ['a', 1],
        ['b', 2],
      ],
    ],
    ['{"features":[{"type":"Feature","properties":{"name":"a"}}]}', [{ name: 'a' }]],
    [
      '[{"name":"a"},{"x":[1,{"y":"]"}],"name":"b"}]',
      [{ name: 'a' }, { name: 'b', x: [1, { y: ']' }] }],
    ],
    ['[ "a", null, 7, "" ]', ['a', '7']],
    ['{"name":"a"}', [{ name: 'a' }]],
    ['{"name":"a","tags":["x"]}\n{"name":"b"},\n', [{ name: 'a', tags: ['x'] }, { name: 'b' }]],
    ['// Towns\n```json\n[\n"a"\n]\n```\n', ['a']],
  ])('%s', async (json, items) => {
    for (const sizes of [[Infinity], [1]])
      expect((await read(json, { sizes })).items).toEqual(items);
  });

  test.each([
    ['["a" "b"]', 'malformed'],
    ['["a",\n,"b"]', 'malformed'],
    ['[{"name":"a"}}', 'malformed'],
    ['{"a":["x"] "b":1}', 'malformed'],
    ['{"name":"a"}\n{"name":"b', 'malformed'],
    ['[\n"a"\n]\n[\n"b"\n]', 'malformed'],
    ['{"CH":"Switzerland"}', 'unsupported'],
    ['[]', 'empty'],
    ['{"towns":[]}', 'empty'],
    ['[{}]', 'empty'],
  ])('%s is %s', (json, code) => expect(read(json)).rejects.toMatchObject(refusal(code)));

  test('a bad line of JSON Lines is reported, and the rest are read', async () => {
    const { labels, report } = await read(
      '{"name":"a"}\r\n\r\n{oops}\r\n{"size":1}\r\n3\r\n{"name":"b"}',
    );
    expect(labels).toEqual(['a', 'b']);
    expect(report.skipped).toEqual(
      [
        { line: 3, reason: 'invalid JSON' },
        { line: 4, reason: 'no label' },
        { line: 5, reason: 'not a record' },
      ].map((row) => expect.objectContaining(row)),
    );
  });

  test('a long array of numbers is passed over, and a long list of names is not', async () => {
    const names = Array.from({ length: 50_000 }, (_, i) => `Name ${i}`);
    const json = JSON.stringify({ tags: ['a'], sizes: Array(300_000).fill(1), names });
    expect((await read(json)).labels).toEqual(names);
  });

  test('a key that the options name may first appear after the sample', async () => {
    const json = JSON.stringify([...Array(600).fill({ name: 'a' }), { name: 'b', fame: 1.234 }]);
    const { ranked, weights } = await read(json, { weight: 'fame' });
    expect([ranked[0], weights[600]]).toEqual(['b', 1.234]);
    await expect(read(json, { weight: 'fam' })).rejects.toMatchObject(refusal('schema', /"fam"/));
  });
});

describe('workbooks', () => {
  test('codes keep their zeros, dates are dates, and a formula gives its value', async () => {
    const { items, report } = await read(fixture('written/libreoffice.xlsx'));
    expect(items).toEqual([
      {
        Number: '007',
        'First name': 'Ana',
        'Last name': 'Núñez',
        Score: 1.234,
        Born: '1999-03-04',
        Club: 'A & B',
      },
      { Number: '010', 'First name': 'Luis', 'Last name': 'Peña', Score: 42, Born: '', Club: 'C' },
    ]);
    expect(report).toMatchObject({ format: 'xlsx', skipped: [{ line: 1, reason: 'title' }] });
  });

  test('prefixes, runs, escapes and pronunciations', async () => {
    const strings =
      '<x:sst><x:si><x:t>東京</x:t><x:rPh><x:t>トウキョウ</x:t></x:rPh></x:si><x:si><x:t/></x:si>' +
      '<x:si><x:r><x:t xml:space="preserve">A_x0026_</x:t></x:r><x:r><x:t>&#66;<![CDATA[<C>]]></x:t></x:r></x:si></x:sst>';
    const rows = [0, 1, 2].map((i) => `<x:row><x:c t='s'><x:v>${i}</x:v></x:c></x:row>`).join('');
    const file = zip(workbook(rows, { 'xl/sharedStrings.xml': strings }));
    expect((await read(file)).labels).toEqual(['東京', 'A&B<C>']);
  });

  test.each([
    [57, 45000, '2023-03-15'],
    [14, 1, '1900-01-01'],
    [14, 59.5, '1900-02-28 12:00:00'],
    [14, 60, '1900-02-29'],
    [14, 61, '1900-03-01'],
    [46, 1.5, '36:00:00'],
    ['[h]:mm', 2.26, '54:14'],
    ['[mm]:ss', 0.05, '72:00'],
    ['00000\\-0000', 21341234, '02134-1234'],
    ['[&lt;=99999]00000;00000\\-0000', 2134, '02134'],
    ['[&lt;=99999]00000;00000\\-0000', 21341234, '02134-1234'],
    ['0#&quot; &quot;##&quot; &quot;##', 12345, '01 23 45'],
    ['00\\-00', 123456, '1234-56'],
    ['0.00', 7, 7],
    ['#,##0&quot; days&quot;', 1200, 1200],
    ['[Red]00%', 1, 1],
    [9, 0.09000000000000001, 0.09],
    [0, 9007199254740991, 9007199254740991],
  ])('the format %s shows %d as %j', async (format, value, shown) => {
    const isBuiltIn = typeof format === 'number';
    const custom = isBuiltIn ? '' : `<numFmt numFmtId="164" formatCode="${format}"/>`;
    const styles = `<s>${custom}<cellXfs><xf/><xf numFmtId="${isBuiltIn ? format : 164}"/></cellXfs></s>`;
    const row = `<row><c t="str"><v>A_x000D_B</v></c><c s="1"><v>${value}</v></c></row>`;
    const file = zip(workbook(sheetOf([['name', 'x']]) + row, { 'xl/styles.xml': styles }));
    expect((await read(file)).items).toEqual([{ name: 'A\rB', x: shown }]);
  });

  test('another sheet is named, and can be chosen', async () => {
    const file = zip(
      workbook(sheetOf([['Oslo']]), {
        'xl/workbook.xml': '<w><sheet name="One" r:id="a"/><sheet name="Two" r:id="b"/></w>',
        'xl/_rels/workbook.xml.rels':
          '<r><r Id="a" Target="worksheets/sheet1.xml"/><r Id="b" Target="two.xml"/></r>',
        'xl/two.xml': `<w>${sheetOf([['Bern']])}</w>`,
      }),
    );
    expect((await read(file)).report.warnings[0].message).toMatch(/"One".*"Two"/);
    expect(await read(file, { list: 'two' })).toMatchObject({ labels: ['Bern'], warnings: [] });
    await expect(read(file, { list: 'Six' })).rejects.toMatchObject(refusal('argument', /"Two"/));
  });

  test('one in gzip or zip is read too', async () => {
    const file = zip(workbook(sheetOf([['Name'], ['Oslo']])));
    expect((await read(gzipSync(file))).labels).toEqual(['Oslo']);
    expect((await read(zip({ 'a.xlsx': file }))).labels).toEqual(['Oslo']);
  });
});

describe('archives', () => {
  test('the list is chosen over longer notes, and other lists are mentioned', async () => {
    const long = 'Some words.\n'.repeat(50);
    const files = { 'LICENSE.txt': long, 'en.aff': long, 'en.dic': '2\ncat/S\ndog', 'b.txt': 'x' };
    expect(await read(zip(files))).toMatchObject({
      labels: ['cat', 'dog'],
      warnings: ['left-out'],
    });
  });

  const TERMS = 'You may copy this list, as long as you keep this notice with it.\n'.repeat(9);

  test.each([
    ['dog_licences.txt', { 'README.md': TERMS }, []],
    ['data/License-holders.tsv', { 'LICENSE-MIT': TERMS }, []],
    ['towns.txt', { 'WordList_license.txt': TERMS }, []],
    ['dictionary.txt', { COPYING: TERMS }, []],
    ['towns.csv', { 'Data Dictionary.csv': `field,meaning\n${TERMS}` }, ['left-out']],
  ])('%s is the list', async (name, others, warnings) => {
    const file = zip({ ...others, [name]: 'Oslo\nBern' });
    expect(await read(file)).toMatchObject({ labels: ['Oslo', 'Bern'], warnings });
  });

  test('another file can be chosen', async () => {
    const file = zip({ 'a/long.txt': 'Oslo\nBern', 'a/short.txt': 'Ry' });
    expect(await read(file, { list: 'short.txt' })).toMatchObject({ labels: ['Ry'], warnings: [] });
    await expect(read(file, { list: 'x' })).rejects.toMatchObject(refusal('argument', /short/));
  });

  test('a changed byte is noticed, even with no compression', async () => {
    const file = zip({ 'a.txt': 'Oslo\nBern' }, { isStored: true });
    file[file.indexOf('Bern')]++;
    await expect(read(file)).rejects.toMatchObject(refusal('malformed'));
  });

  test('a saved index is loaded, also from gzip', async () => {
    const bytes = buildIndex(['Oslo', 'Bern']).toBytes();
    for (const file of [bytes, gzipSync(bytes)]) {
      const { index, report } = await readIndex(new Blob([file]));
      expect([index.search('os').hits[0].label, report.format]).toEqual(['Oslo', 'saved']);
    }
  });
});

test.each([
  ['\n<!DOCTYPE html>\n<html>', /fallback page/],
  ['%PDF-1.7\n', /PDF/],
  [zip({ '[Content_Types].xml': '<a/>', 'word/document.xml': '<a/>' }), /only \.xlsx/],
  [latin1('\xff\xd8\xff\xe0\0\x10JFIF\0\x01\x01\0\0\x01'), /not a list/],
])('a file of another kind is refused: %#', (file, message) =>
  expect(read(file)).rejects.toMatchObject(refusal('unsupported', message)),
);
