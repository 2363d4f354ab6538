// @vitest-environment jsdom
import { render } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { Highlight } from '../../../src/index.js';

afterEach(vi.unstubAllGlobals);

test('a mark stays as it is in a browser that joins letters across it', () => {
  vi.stubGlobal('CSS', { supports: () => false });
  const { container } = render(<Highlight text="مسقط" ranges={[[0, 1]]} />);
  expect(container.querySelector('mark').textContent).toBe('م');
});

test.each([
  ['grows to the end of its stroke', 'القاهرة', [[0, 3]], ['القا']],
  ['grows back to the start of its stroke', 'القاهرة', [[5, 6]], ['هر']],
  ['stays where the letters part', 'الرياض', [[0, 3]], ['الر']],
  ['stays in its word', 'بيت لحم', [[0, 2]], ['بيت']],
  ['passes over vowel signs', 'مَسْقَط', [[0, 2]], ['مَسْقَط']],
  ['knows Persian letters', 'پژوهش', [[0, 1]], ['پژ']],
  ['leaves digits apart', '١٢٣', [[0, 1]], ['١']],
  [
    'takes in the next one on its stroke',
    'مسقط',
    [
      [0, 1],
      [2, 3],
    ],
    ['مسقط'],
  ],
])('elsewhere, a mark in Arabic script %s', (_, text, ranges, marked) => {
  vi.stubGlobal('CSS', { supports: () => true });
  const { container } = render(<Highlight text={text} ranges={ranges} />);
  expect([...container.querySelectorAll('mark')].map((mark) => mark.textContent)).toEqual(marked);
  expect(container.textContent).toBe(text);
});
