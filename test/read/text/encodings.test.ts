import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { zip } from '../archives.js';
import { fixture, inputOf, latin1, read, readAll, refusal } from '../helpers.js';

describe('encodings', () => {
  test('the first accent may come late', async () => {
    const file = Buffer.concat([
      latin1('Springfield\n'.repeat(2e5)),
      fixture('files/windows-1251.txt'),
    ]);
    const { labels, report } = await read(file);
    expect([labels.at(-1), report.encoding]).toEqual(['Волгоград', 'windows-1251']);
  });

  test('letters that code pages share do not settle which it is', async () => {
    const german = latin1(Array.from({ length: 5000 }, (_, i) => `Köln-Süd ${i}\n`).join(''));
    const { labels } = await read(Buffer.concat([german, fixture('written/windows-1250.txt')]));
    expect(labels.slice(-5, -2)).toEqual(['Łódź', 'Kraków', 'Plzeň']);
  });

  test('a close call names both readings', async () => {
    const { report } = await read(latin1('Brno\nPlze\xf2'));
    expect(report.warnings[0].message).toMatch(/Plzeò.*Plzeň.*windows-1250/);
  });

  test.each([0, 5000])('a line in a code page is mended in UTF-8, %i lines on', async (gap) => {
    const file = Buffer.concat([
      Buffer.from(`Zürich\nMalmö\n${'Oslo\n'.repeat(gap)}`),
      latin1('Nîmes\n'),
    ]);
    const { labels, report } = await read(file);
    expect([labels[0], labels.at(-1)]).toEqual(['Zürich', 'Nîmes']);
    expect(report.warnings).toMatchObject([{ code: 'encoding', line: gap + 3 }]);
  });

  test('UTF-8 that ends inside a character is cut short', async () => {
    const file = Buffer.from('Zürich\nKöln\nMalmö').subarray(0, -1);
    await expect(read(file)).rejects.toMatchObject(refusal('malformed', /Line 3/));
  });

  test.each([
    ['euc-kr', '8c63b9e6b0a2c7cf', '똠방각하'],
    ['big5', '9defa4a4', '嘅中'],
  ])('%s has the characters that browsers know', async (encoding, hex, name) => {
    const file = Buffer.concat([
      fixture(`written/${encoding}.txt`),
      Buffer.from(`0a${hex}`, 'hex'),
    ]);
    expect((await read(file)).labels.at(-1)).toBe(name);
    expect((await read(file, { encoding })).labels.at(-1)).toBe(name);
  });

  test.each([
    ['Vilnius\nKlaip\xebda', ['encoding']],
    ['Riga\nM\xe2rupe', ['encoding']],
    ['Bonn\nK\xf6ln', []],
    ['Vigo\nA Coru\xf1a\nM\xe1laga', []],
  ])('a few accents are a doubt, unless they are plain: %j', async (text, warnings) => {
    expect((await read(latin1(text))).warnings).toEqual(warnings);
  });

  test('one zero byte does not make UTF-16', async () => {
    expect((await read('Zürich\0\nMalmö\n')).labels).toEqual(['Zürich', 'Malmö']);
  });

  test('the option wins, and must fit', async () => {
    expect((await read('Köln', { encoding: 'latin1' })).labels).toEqual(['KÃ¶ln']);
    expect(
      (await read(fixture('files/utf16be-no-bom.txt'), { encoding: 'UTF-16' })).labels[0],
    ).toBe('Zürich');
    await expect(read(latin1('a\nKöln'), { encoding: 'utf8' })).rejects.toMatchObject(
      refusal('malformed', /Line 2/),
    );
    await expect(read('a', { encoding: 'klingon' })).rejects.toMatchObject(refusal('argument'));
  });
});

describe('a charset that a server declares', () => {
  const PLZEN = latin1('Plze\xf2');
  const declared = (file, charset, options) => readAll([{ ...inputOf(file), charset }], options);

  test.each([
    ['replaces the guess', PLZEN, 'Windows-1250', 'Plzeň', []],
    ['reaches into gzip', gzipSync(PLZEN), 'latin2', 'Plzeň', []],
    ['does not reach into a zip', zip({ a: PLZEN }), 'latin2', 'Plzeò', ['encoding']],
    ['is ignored if unknown', PLZEN, 'klingon', 'Plzeò', ['encoding']],
    ['is ignored if it is UTF-8 and the bytes are not', PLZEN, 'utf-8', 'Plzeò', ['encoding']],
    ['yields to valid UTF-8', 'Plzeň', 'ISO-8859-1', 'Plzeň', []],
    ['yields to a mark', Buffer.from('\ufeffPlzeň', 'utf16le'), 'latin1', 'Plzeň', []],
  ])('%s', async (_, file, charset, label, warnings) => {
    expect(await declared(file, charset)).toMatchObject({ labels: [label], warnings });
  });

  test('yields to the option', async () => {
    expect((await declared(PLZEN, 'latin2', { encoding: 'latin1' })).labels).toEqual(['Plzeò']);
  });
});
