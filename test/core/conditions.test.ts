// What a filter makes of each kind of cell and of value.
import { describe, expect, it } from 'vitest';
import { buildIndex } from '../../src/core.js';

const indexOf = (cells) =>
  buildIndex(
    cells.map((cell) => ({ name: 'Row', cell })),
    { label: 'name' },
  );
const found = (cells, wanted) =>
  indexOf(cells)
    .search('', { filter: { cell: wanted } })
    .hits.map(({ item }) => item.cell);

describe('a range', () => {
  it.each([
    ['12', 12],
    [' \t12\t ', 12],
    ['+12.', 12],
    ['-12.25', -12.25],
    ['.25', 0.25],
    ['12e10', 12e10],
    ['12E-2', 0.12],
    ['1.5e+3', 1500],
  ])('reads %j as %d', (text, number) => {
    expect(found([text], { gte: number, lte: number })).toEqual([text]);
  });

  it('has no number in other text', () => {
    const cells = ['', ' ', '.', '0x10', '0b1', '1e', '1,5', '1 kg', 'No 1', 'Infinity', true];
    expect(found(cells, { gte: -Infinity })).toEqual([]);
  });

  it.each([
    [{ gt: 0 }, [1]],
    [{ gte: 0 }, [0, 1]],
    [{ lt: 0 }, [-1]],
    [{ lte: 0 }, [-1, 0]],
    [{ gt: -Infinity, lt: Infinity }, [-1, 0, 1]],
    [{ gt: -1, gte: -1, lt: 1, lte: 1 }, [0]],
  ])('%j has %j', (range, expected) => {
    expect(found([-1, 0, 1], range)).toEqual(expected);
  });
});

describe('a cell', () => {
  const object = { a: 1 };
  const cells = [undefined, null, '', [], [null], object, [object], [object, 'x'], String];

  it('is empty if it is missing, null or a list of nothing', () => {
    expect(found(cells, null)).toEqual([undefined, null, '', [], [null]]);
  });

  it('equals nothing if it is an object or a function', () => {
    expect(found(cells, [String(object), String(String), 'undefined'])).toEqual([]);
    expect(found(cells, { not: [null, 'x'] })).toEqual([object, [object], String]);
  });

  it('puts its row in the section of its texts', () => {
    const index = indexOf([['a', 'b'], null, 'ab', 'a, b', object, ['a', object, 'b'], '']);
    const { hits } = index.search('', { groupBy: 'cell' });
    expect(hits.map(({ id }) => id)).toEqual([0, 3, 5, 1, 4, 6, 2]);
  });
});

describe('a filter', () => {
  const search = (filter) => indexOf([1, 2]).search('', { filter });

  it.each([null, { absent: undefined }, { absent: { not: undefined, lt: undefined } }])(
    'asks for nothing if it is %j',
    (filter) => expect(search(filter).total).toBe(2),
  );

  it.each([
    ['1', /^The filter is "1"\. Pass a plain object such as/],
    [new Map([['cell', 1]]), /^The filter is .*\. Pass a plain object such as/],
    [{ cell: [[1]] }, /^The filter on "cell" has an array as a value\. Use strings, numbers/],
    [{ cell: { lt: 2, min: 1 } }, /^The filter on "cell" has "min"\. Give a value/],
    [{ cell: {} }, /^The filter on "cell" is an empty object\. Give a value/],
    [{ cell: { lt: null } }, /^The filter on "cell" has null as lt\. Pass a number/],
  ])('is refused with the cause and a remedy (%#)', (filter, message) => {
    expect(() => search(filter)).toThrow(
      expect.objectContaining({ code: 'argument', message: expect.stringMatching(message) }),
    );
  });
});
