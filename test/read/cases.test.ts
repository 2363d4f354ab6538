import { describe, expect, test } from 'vitest';
import { readIndex } from '../../src/core.js';
import { fixture, read } from './helpers.js';

const cases = Object.entries(JSON.parse(fixture('files.json').toString()));

describe.each(cases)('%s', (name, { labels, inOrder, finds = {}, error }) => {
  const bytes = fixture(`files/${name}`);

  test('is read as the case says', async () => {
    const reading = readIndex(new File([bytes], name));
    if (error) return expect(reading).rejects.toMatchObject({ name: 'IncipitError', code: error });
    const { index, report } = await reading;
    const found = index.search('').hits.map((hit) => hit.label);
    expect(inOrder ? found : found.toSorted()).toEqual(inOrder ? labels : labels.toSorted());
    expect(report.rowsRead).toBe(labels.length);
    for (const [query, label] of Object.entries(finds)) {
      expect(index.search(query).hits[0].label).toBe(label);
    }
  });

  test('is read alike byte by byte, and with no name', async () => {
    const outcome = (options) =>
      read(bytes, options).then(
        ({ items }) => items,
        ({ code }) => code,
      );
    expect(await outcome({ sizes: [1] })).toEqual(await outcome({ name }));
  });
});
