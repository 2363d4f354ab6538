import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { IncipitError } from '../../src/core.js';
import { readTable } from '../../src/read/read-table.js';
import { sheetOf, workbook, zip } from './archives.js';
import { bytesOf, inputOf, read, readAll } from './helpers.js';

const CITIES = 'code,name,population\n007,Oslo,7\n010,Rome,28\n';

test('the report gives the choices, and the line of each row that was left out', async () => {
  const file =
    'Towns\r\n\r\nname;note;Population\r\nOslo;"a\r\nb";7\r\n;c;1\r\n;;\r\nname;note;Population\r\nRome';
  expect((await read(file)).report).toEqual({
    format: 'csv',
    encoding: 'utf-8',
    separator: ';',
    header: true,
    headerLine: 3,
    topRows: expect.arrayContaining([{ line: 1, text: 'Towns' }]),
    columns: ['name', 'note', 'Population'],
    schema: { label: ['name'], search: [], weight: 'Population' },
    rowsRead: 2,
    rowsSkipped: 3,
    skipped: [
      { line: 1, reason: 'title' },
      { line: 6, reason: 'no label' },
      { line: 8, reason: 'repeated header' },
    ],
    warnings: [],
    preview: [['Oslo', 'a\r\nb', '7'], ['Rome']],
  });
});

test('the report stays short however many rows are left out', async () => {
  const { report } = await read(`name,n\nOslo,1\n${',2\n'.repeat(5000)}`);
  expect([report.rowsSkipped, report.skipped.length]).toEqual([5000, 100]);
});

test('cells stay as written, and every column has a name of its own', async () => {
  const { items } = await read('name,name,,n\nOslo,Osl,x,="007",extra');
  expect(items).toEqual([{ name: 'Oslo', 'name 2': 'Osl', 2: 'x', n: '007', 4: 'extra' }]);
});

describe('options', () => {
  test.each([
    [CITIES, { label: ['Name', 0] }, ['Rome 010', 'Oslo 007']],
    [CITIES, { weight: null }, ['Oslo', 'Rome']],
    [CITIES, { header: false, label: 1 }, ['name', 'Oslo', 'Rome']],
    [
      CITIES,
      { separator: '', header: false },
      ['007,Oslo,7', '010,Rome,28', 'code,name,population'],
    ],
    ['Fruit\nPear', { header: true }, ['Pear']],
    ['Fruit,Colour\nPear,Green', { label: 'Colour' }, ['Green']],
    ['Portland, Maine\nTroy, Ohio', { separator: ',' }, ['Portland', 'Troy']],
    ['Portland, Maine\nTroy, Ohio', { label: 1 }, ['Maine', 'Ohio']],
    ['Paris 15\nLyon 3', { separator: ' ' }, ['Paris', 'Lyon']],
    ['of 20\nthe 300', { separator: '' }, ['of 20', 'the 300']],
    ['Oslo:NO\nRome:IT', { separator: ':' }, ['Oslo', 'Rome']],
  ])('%j with %j', async (file, options, ranked) => {
    expect((await read(file, options)).ranked).toEqual(ranked);
  });

  test('an id column gives the ids, and may not repeat', async () => {
    expect((await read(CITIES, { id: 'code' })).index.search('os').hits[0].id).toBe('007');
    await expect(read(`${CITIES}007,Vik,1`, { id: 'code' })).rejects.toMatchObject({
      code: 'schema',
    });
  });

  test.each([
    [{ label: 'city' }, 'schema', /"city".*"code", "name", "population"/],
    [{ lable: 'name' }, 'schema', /"lable"/],
    [{ search: [9] }, 'schema', /no column 9/],
    [{ weight: 'name' }, 'schema', /"Oslo"/],
    [{ separator: '::' }, 'argument', /"::"/],
    [{ header: 'yes' }, 'argument', /"yes"/],
  ])('%j is refused', async (options, code, message) => {
    await expect(read(CITIES, options)).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });
});

describe('several files', () => {
  const readFiles = (...files) => readAll(files.map((file, i) => inputOf(file, `part${i + 1}`)));

  test('may differ in format, dialect and the order of columns', async () => {
    const json = '[{"population":1,"name":"Vik","code":"2"}]';
    const { items, report } = await readFiles(
      CITIES,
      'Name;Population;Code\nKöln;1.084.000;1\n;3;4',
      '',
      json,
    );
    expect(items.slice(2)).toEqual([
      { code: '1', name: 'Köln', population: '1.084.000' },
      { code: '2', name: 'Vik', population: 1 },
    ]);
    expect(report.skipped).toEqual([{ file: 'part2', line: 3, reason: 'no label' }]);
    expect(report.warnings).toMatchObject([{ file: 'part3', code: 'left-out' }]);
  });

  test('a later part may have no header', async () => {
    expect((await readFiles(CITIES, '011,Vik,1\n012,Ry,2')).labels).toEqual([
      'Oslo',
      'Rome',
      'Vik',
      'Ry',
    ]);
    expect((await readFiles('Oslo', 'Name\nVik', '["Ry"]')).labels).toEqual(['Oslo', 'Vik', 'Ry']);
  });

  test.each(['Vik\nRy', 'name,age,email\nAnn,3,a@b'])('one of another shape is named: %j', (file) =>
    expect(readFiles(CITIES, file)).rejects.toMatchObject({
      code: 'schema',
      message: expect.stringMatching(/^part2: /),
    }),
  );
});

describe('streaming', () => {
  const names = Array.from({ length: 60_000 }, (_, i) => `Köln-${i}`);
  const text = names.join('\n');
  const files = {
    text,
    'code page': Buffer.from(text, 'latin1'),
    gzip: gzipSync(text),
    zip: zip({ a: text }),
    json: JSON.stringify(names),
    xlsx: zip(workbook(sheetOf(names.map((name) => [name])))),
  };

  test.each(Object.entries(files))('%s in one chunk is read in short steps', async (_, file) => {
    const seen = [];
    await readTable(
      [inputOf(file)],
      {},
      ({ bytesRead, table }) => void seen.push([bytesRead, table?.rows.count ?? 0]),
    );
    const steps = seen.map(([, rows], i) => rows - (seen[i - 1]?.[1] ?? 0));
    expect(Math.max(...steps)).toBeLessThan(10_000);
    expect(seen.at(-1)[1]).toBeGreaterThan(59_000);
    expect(seen.at(-1)[0]).toBe(bytesOf(file).length);
  });

  test('rows are offered while a download stalls, and throwing cancels it', async () => {
    let wasCancelled = false;
    const start = (controller) => controller.enqueue(bytesOf(text.slice(0, 20_000)));
    const stream = () => new ReadableStream({ start, cancel: () => void (wasCancelled = true) });
    const stop = new Error('Enough');
    const reading = readTable([{ name: '', stream }], {}, ({ table }) => {
      if (table?.rows.count > 2000) throw stop;
    });
    await expect(reading).rejects.toBe(stop);
    expect(wasCancelled).toBe(true);
  });

  test.each(Object.entries(files))('an error of the stream passes through %s', async (_, file) => {
    const failure = new IncipitError('network', 'Lost.');
    const start = (controller) => controller.enqueue(bytesOf(file).subarray(0, 9000));
    const stream = () => new ReadableStream({ start, pull: (c) => c.error(failure) });
    await expect(readTable([{ name: '', stream }], {})).rejects.toBe(failure);
  });
});

describe('limits', () => {
  /** An input that never ends, so that only a limit can stop the reading. */
  function endless(start, repeated) {
    const chunk = Buffer.from(repeated.repeat(2 ** 16 / repeated.length));
    const stream = () =>
      new ReadableStream({
        start: (c) => c.enqueue(Buffer.from(start)),
        pull: (c) => c.enqueue(chunk),
      });
    return { name: '', stream };
  }
  const long = 'x'.repeat(2 ** 20 + 1);
  const nested = (depth) => `${'['.repeat(depth)}${']'.repeat(depth)}`;

  test.each([
    ['a line', endless('a\n', 'x'), /line 2 is over 1 MiB/],
    ['a quoted cell', endless('name,note\na,"', 'x\n'), /line 2 is over 1 MiB/],
    ['a JSON string', endless('["', 'x'), /1 MiB/],
    ['a line of JSON', endless('{"name":"a"}\n{"name":"', 'x'), /line 2 is over 1 MiB/],
    ['JSON nesting', endless('[', '['), /64 deep/],
    ['a JSON wrapper', endless('{', '"a":1,'), /16 MiB/],
    ['columns', inputOf(`name${',a'.repeat(1000)}\nx,1`), /1,000 columns/],
    [
      'keys',
      inputOf(JSON.stringify(Array.from({ length: 2000 }, (_, i) => ({ name: 'a', [i]: 1 })))),
      /1,000 columns/,
    ],
    ['nesting in a line', inputOf(`{"name":"a"}\n{"name":"b","x":${nested(64)}}`), /64 deep/],
    ['a line in gzip', inputOf(gzipSync(long)), /1 MiB/],
    ['a cell', inputOf(zip(workbook(sheetOf([[long]])))), /1 MiB/],
    ['a file', { name: '', size: 2 ** 30 + 1 }, /1 GiB/],
    ['a file in a zip', inputOf(zip({ a: 'x' }, { sizes: { a: 2 ** 30 + 1 } })), /1 GiB/],
    [
      'shared strings',
      inputOf(
        zip(workbook('', { 'xl/sharedStrings.xml': ' ' }), {
          sizes: { 'xl/sharedStrings.xml': 2 ** 28 + 1 },
        }),
      ),
      /256 MiB/,
    ],
  ])('%s', async (_, input, message) => {
    await expect(readTable([input], {})).rejects.toMatchObject({
      code: 'too-large',
      message: expect.stringMatching(message),
    });
  });

  test('rows', { tags: 'slow' }, async () => {
    await expect(readTable([endless('', 'a\n')], {})).rejects.toMatchObject({
      code: 'too-large',
      message: expect.stringMatching(/20 million rows/),
    });
  });

  test('gzip that inflates past 1 GiB', { tags: 'slow' }, async () => {
    const member = gzipSync(Buffer.alloc(2 ** 24, `${' '.repeat(4095)}\n`));
    const file = Buffer.concat([gzipSync('a\n'.repeat(999)), ...Array(65).fill(member)]);
    await expect(read(file)).rejects.toMatchObject({
      code: 'too-large',
      message: expect.stringMatching(/1 GiB/),
    });
  });

  test('what is just within them is read', async () => {
    const { table } = await readTable([inputOf(`a\n${long.slice(1)}\r\nb`)], {});
    expect(table.rows.count).toBe(3);
    expect((await read(`[{"name":"a","x":${nested(62)}}]`)).labels).toEqual(['a']);
  });
});
