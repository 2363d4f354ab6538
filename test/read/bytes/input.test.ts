// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { readIndex } from '../../../src/core.js';

test("jsdom's File, which has no stream, is read", async () => {
  const { index } = await readIndex(new File(['Oslo\nBern'], 'list.txt'));
  expect(index.search('be').hits[0].label).toBe('Bern');
});

test('what is no file is refused', () =>
  expect(readIndex('list.txt')).rejects.toMatchObject({ code: 'argument' }));
