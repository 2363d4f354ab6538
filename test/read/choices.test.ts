// What the report offers a person to choose from, and the options that take the choice.
import { describe, expect, test } from 'vitest';
import { sheetOf, workbook, zip } from './archives.js';
import { lines, read, refusal } from './helpers.js';

const SHEETS = zip(
  workbook(sheetOf([['Oslo']]), {
    'xl/workbook.xml':
      '<w><sheet name="One" r:id="a"/><sheet name="Blank" r:id="c"/><sheet name="Two" r:id="b"/></w>',
    'xl/_rels/workbook.xml.rels':
      '<r><r Id="a" Target="worksheets/sheet1.xml"/><r Id="b" Target="b.xml"/><r Id="c" Target="c.xml"/></r>',
    'xl/b.xml': `<w>${sheetOf([['Bern']])}</w>`,
    'xl/c.xml': '<w><row><c s="1"/><c><v></v></c></row></w>',
  }),
);

test.each([
  [SHEETS, { One: 'Oslo', Two: 'Bern' }],
  [zip({ 'a.txt': 'Trondheim', 'b.txt': 'Bern' }), { 'a.txt': 'Trondheim', 'b.txt': 'Bern' }],
  ['{"towns":["Ry","Vik"],"isles":["Fyn"],"sizes":[1]}', { towns: 'Ry', isles: 'Fyn' }],
  ['{"Hesse":["Fulda"],"Bremen":["Mitte"]}', { '': 'Fulda', Hesse: 'Fulda', Bremen: 'Mitte' }],
  ['[{"name":"Peru","cities":[{"name":"Lima"}]}]', { '': 'Peru', cities: 'Lima' }],
])('each list that is offered can be read, and offers the others: %#', async (file, firsts) => {
  const names = Object.keys(firsts);
  expect((await read(file)).report).toMatchObject({ list: names[0], lists: names });
  for (const [list, first] of Object.entries(firsts)) {
    const { labels, report } = await read(file, { list: list || undefined });
    expect([labels[0], report.list]).toEqual([first, list]);
    expect(report.lists).toEqual(expect.arrayContaining(names));
  }
});

test.each(['Oslo\nBern', '{"towns":["Ry"]}', zip({ 'a.txt': 'Oslo', README: 'Hello' })])(
  'the only list is no choice: %#',
  async (file) => expect((await read(file)).report.lists).toBeUndefined(),
);

describe('headerLine', () => {
  const rows = [
    ['Name', 'Club list'],
    ['Member', 'Home'],
    ['Ann', 'Oslo'],
    ['Bo', 'Bern'],
  ];

  test.each([rows.join('\n'), zip(workbook(sheetOf(rows)))])(
    'takes one of the top rows: %#',
    async (file) => {
      const { report: guessed } = await read(file);
      expect([guessed.headerLine, guessed.topRows[1]]).toEqual([
        1,
        { line: 2, text: 'Member, Home' },
      ]);
      expect(await read(file, { headerLine: 2 })).toMatchObject({
        labels: ['Ann', 'Bo'],
        report: { headerLine: 2, columns: rows[1], skipped: [{ line: 1, reason: 'title' }] },
      });
    },
  );

  test.each([
    [{ headerLine: 9 }, /up to 2/],
    [{ headerLine: 0 }, /from 1/],
    [{ headerLine: '2' }, /from 1/],
    [{ headerLine: 1, header: false }, /header is false/],
  ])('refuses %j', (options, message) =>
    expect(read(lines('a,b / c,d'), options)).rejects.toMatchObject(refusal('argument', message)),
  );
});
