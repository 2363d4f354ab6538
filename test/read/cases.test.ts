import { describe, expect, test } from 'vitest';
import { readIndex } from '../../src/core.js';
import { fixture, read } from './helpers.js';

const cases = ['files', 'more-files', 'checked-files', 'side-columns'].flatMap((folder) =>
  Object.entries(JSON.parse(fixture(`${folder}.json`).toString())).map(([name, expected]) => [
    name,
    folder,
    expected,
  ]),
);

describe.each(cases)('%s', (name, folder, expected) => {
  const { labels, inOrder, finds = {}, error, orWarning, notWeight, rowsSkipped } = expected;
  const bytes = fixture(`${folder}/${name}`);

  test('is read as the case says', async () => {
    const reading = readIndex(new File([bytes], name));
    if (error) return expect(reading).rejects.toMatchObject({ name: 'IncipitError', code: error });
    const { index, report } = await reading;
    expect(report.rowsRead).toBe(index.size);
    if (orWarning) return expect(report.warnings).toMatchObject([{ code: orWarning }]);
    const found = index.search('').hits.map((hit) => hit.label);
    expect(inOrder ? found : found.toSorted()).toEqual(inOrder ? labels : labels.toSorted());
    if (expected.noWarning) {
      expect(report.warnings.map(({ code }) => code)).not.toContain(expected.noWarning);
    }
    if (notWeight) expect(report.schema.weight).not.toBe(notWeight);
    if (rowsSkipped) expect(report.rowsSkipped).toBe(rowsSkipped);
    for (const query of expected.findsNothing ?? []) {
      expect(index.search(query, { typos: false }).total).toBe(0);
    }
    if (expected.nearest) {
      const [near, label] = expected.nearest;
      expect(index.search('', { near }).hits[0].label).toBe(label);
    }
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
