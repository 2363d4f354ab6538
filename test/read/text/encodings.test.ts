import { describe, expect, test } from 'vitest';
import { fixture, latin1, read, refusal } from '../helpers.js';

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
