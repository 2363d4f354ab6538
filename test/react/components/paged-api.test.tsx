// @vitest-environment jsdom
import { act, renderHook, screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { Autocomplete, createHttpSource, useSearch } from '../../../src/index.js';
import { PageReader } from '../../../src/react/state/search/page-reader.js';
import { createHandler } from '../../../src/server/http/handler.js';
import { activeLabel, labels, setup, statusText } from '../helpers.js';

const rowsOf = (length) =>
  Array.from({ length }, (_, id) => ({ id, label: `Row ${id}`, ranges: [] }));

function byCursor(rows, cursor, length) {
  const from = Number(cursor?.slice(3) ?? 0);
  const to = from + length;
  return { hits: rows.slice(from, to), cursor: to < rows.length ? `at ${to}` : null };
}

function byOffset(rows, offset, length) {
  return { hits: rows.slice(offset, offset + length), total: rows.length };
}

const APIS = {
  'offsets and a cap': (rows, { offset, limit }) => byOffset(rows, offset, Math.min(limit, 25)),
  'a cap and no total': (rows, { offset, limit }) => {
    const { hits } = byOffset(rows, offset, Math.min(limit, 25));
    return { hits, total: offset + hits.length, more: offset + hits.length < rows.length };
  },
  'uneven pages': (rows, { offset }) => byOffset(rows, offset, 20 - (offset % 7)),
  cursors: (rows, { cursor }) => byCursor(rows, cursor, 25),
  'cursors and long pages': (rows, { cursor }) => byCursor(rows, cursor, 50),
  'cursors and a total': (rows, { cursor }) => ({
    ...byCursor(rows, cursor, 25),
    total: rows.length,
  }),
  'cursors and empty pages': (rows, { cursor = '' }) =>
    cursor.startsWith('!')
      ? byCursor(rows, cursor.slice(1) || undefined, 25)
      : { hits: [], cursor: `!${cursor}` },
};

const sourceOf = (api, rows) => ({
  search: vi.fn(async (query, options) =>
    api(
      rows.filter(({ label }) => label.includes(query)),
      options,
    ),
  ),
  get: async (ids) => ids.map((id) => rows[id]),
});

describe.each(Object.entries(APIS))('an API with %s', (_, api) => {
  test('shows every row, down to the last', async () => {
    const { input, user } = setup(<Autocomplete source={sourceOf(api, rowsOf(110))} />);
    await user.type(input, '{ArrowDown}');
    await waitFor(() => expect(activeLabel()).toBe('Row 0'));
    const seen = new Set();
    for (let press = 0; press < 14; press++) {
      await user.keyboard('{PageDown}');
      for (const label of labels()) seen.add(label);
    }
    expect([activeLabel(), statusText()]).toEqual(['Row 109', '110 results']);
    expect(seen).toEqual(new Set(rowsOf(110).map(({ label }) => label)));
  });

  test('opens at a value on a later page', async () => {
    const { input, user } = setup(<Autocomplete source={sourceOf(api, rowsOf(110))} value={70} />);
    await waitFor(() => expect(input.value).toBe('Row 70'));
    await user.click(screen.getByRole('button', { name: 'Suggestions' }));
    const row = await screen.findByRole('option', { name: 'Row 70' });
    expect(row.getAttribute('aria-posinset')).toBe('71');
  });

  test.each([
    ['no namesake', 'Row 90', 1],
    ['a namesake on a later page', 'Row', 0],
  ])('names a row with %s', async (_, other, changes) => {
    const rows = rowsOf(110);
    [rows[0].label, rows[90].label] = ['Row', other];
    const onChange = vi.fn();
    const { input, user } = setup(
      <Autocomplete source={sourceOf(api, rows)} onChange={onChange} />,
    );
    await user.type(input, 'Row{Tab}');
    await waitFor(() =>
      expect([input.value, onChange.mock.calls.length]).toEqual([changes ? 'Row' : '', changes]),
    );
  });

  test('gives useSearch its limit, and then the rest', async () => {
    const source = sourceOf(api, rowsOf(110));
    const { result } = renderHook(() => useSearch({ source, query: '', limit: 40 }));
    for (const length of [40, 80, 110]) {
      await waitFor(() => expect(result.current.hits).toEqual(rowsOf(length)));
      act(() => result.current.loadMore());
    }
    expect([result.current.total, result.current.more]).toEqual([110, false]);
  });

  test('can stand behind a handler', async () => {
    const handler = createHandler(sourceOf(api, rowsOf(110)));
    vi.spyOn(globalThis, 'fetch').mockImplementation((url) => handler(new Request(url)));
    const source = createHttpSource('http://localhost/rows');
    const { result } = renderHook(() => useSearch({ source, query: '', limit: 60 }));
    await waitFor(() => expect(result.current.hits).toHaveLength(60));
    act(() => result.current.loadMore());
    await waitFor(() => expect(result.current.hits).toMatchObject(rowsOf(110)));
  });
});

describe('reading pages', () => {
  const { signal } = new AbortController();
  const readerOf = (api, length) => {
    const source = sourceOf(api, rowsOf(length));
    const reader = new PageReader({ text: '', limit: 32 });
    const asked = (name) => source.search.mock.calls.map(([, options]) => options[name]);
    return { reader, asked, read: (page) => reader.read(source, page, signal) };
  };

  test('takes the cap for its size, which suits an API with page numbers', async () => {
    const { read, asked } = readerOf(APIS['offsets and a cap'], 500);
    for (const page of [0, 1, 19]) await read(page);
    expect([asked('offset'), asked('limit')]).toEqual([
      [0, 25, 475],
      [32, 25, 25],
    ]);
  });

  test('uses each cursor once, and starts again for a changed list', async () => {
    const { reader, read, asked } = readerOf(APIS.cursors, 500);
    await read(0);
    await Promise.all([read(2), read(1)]);
    reader.forget();
    expect((await read(1)).hits[0].id).toBe(25);
    expect(asked('cursor')).toEqual([undefined, 'at 25', 'at 50', undefined, 'at 25']);
  });

  test('goes on from the same cursor after a failure', async () => {
    const api = vi.fn(APIS.cursors);
    const { read } = readerOf(api, 500);
    await read(0);
    api.mockRejectedValueOnce(new Error('Busy.'));
    await expect(read(1)).rejects.toThrow('Busy.');
    expect((await read(1)).hits[0].id).toBe(25);
  });

  test('offers no jump of over a thousand rows by cursor', async () => {
    const { read } = readerOf(APIS['cursors and a total'], 5000);
    expect(await read(0)).toMatchObject({ total: 1025, more: true });
  });

  test.each([
    ['offset', (rows) => byOffset(rows, 0, 10)],
    ['cursor', (rows) => byCursor(rows, undefined, 10)],
  ])('ends the list of an API that ignores the %s', async (_, api) => {
    const { read } = readerOf(api, 500);
    await read(0);
    expect(await read(1)).toMatchObject({ hits: [], total: 10, more: true });
  });
});

test("a handler keeps a source's cursors to itself, and reads at most a thousand rows", async () => {
  const source = sourceOf(APIS.cursors, rowsOf(5000));
  const response = await createHandler(source)(
    new Request('http://localhost/?offset=4000&cursor=x'),
  );
  expect(await response.json()).toEqual({ total: 1000, more: true, hits: [] });
  expect(source.search.mock.calls.length).toBeLessThanOrEqual(41);
  expect(source.search.mock.calls[0][1].cursor).toBeUndefined();
});
