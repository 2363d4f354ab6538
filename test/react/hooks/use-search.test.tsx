// @vitest-environment jsdom
import { act, renderHook, waitFor } from '@testing-library/react';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { useSearch } from '../../../src/index.js';
import { CITIES, countingSource, heldSource, pass } from '../helpers.js';

const labelsOf = ({ current }) => current.hits.map((hit) => hit.label);

test('searches items, and follows the query and the list', async () => {
  const { result, rerender } = renderHook(useSearch, {
    initialProps: { items: CITIES, query: 'par' },
    wrapper: StrictMode,
  });
  expect(result.current).toMatchObject({ status: 'loading', hits: [] });
  await waitFor(() => expect(labelsOf(result)).toEqual(['Pardubice', 'Paris', 'Parma']));
  expect(result.current).toMatchObject({ status: 'ready', total: 3 });
  rerender({ items: CITIES, query: 'zzz' });
  await waitFor(() => expect(result.current.status).toBe('empty'));
  rerender({ items: ['Zzz'], query: 'zzz' });
  await waitFor(() => expect(labelsOf(result)).toEqual(['Zzz']));
});

test('appends a page with each loadMore, and starts again for a new query', async () => {
  const source = countingSource(205);
  const { result, rerender } = renderHook(useSearch, {
    initialProps: { source, query: '', limit: 5 },
  });
  await waitFor(() => expect(result.current.hits).toHaveLength(5));
  for (let page = 0; page < 42; page++) await act(async () => result.current.loadMore());
  expect(labelsOf(result)).toEqual(Array.from({ length: 205 }, (_, i) => `Row ${i + 1}`));
  expect(source.calls).toHaveLength(41);
  rerender({ source, query: 'r', limit: 5 });
  await waitFor(() => expect(result.current.hits).toHaveLength(5));
  expect(source.calls).toHaveLength(42);
});

test('debounces, cancels, keeps the old hits meanwhile, and retries', async () => {
  vi.useFakeTimers();
  const source = heldSource();
  const { result, rerender, unmount } = renderHook((query) => useSearch({ source, query }), {
    initialProps: 'm',
  });
  await source.calls[0].answer();
  await pass(50);
  for (const query of ['p', 'pa', 'par']) rerender(query);
  await pass(50);
  expect(source.calls.map(({ query, signal }) => [query, signal.aborted]).slice(1)).toEqual([
    ['p', true],
    ['par', false],
  ]);
  expect([result.current.status, labelsOf(result)]).toEqual(['loading', ['Madrid']]);
  await source.calls[2].fail(new Error('Down.'));
  expect(result.current).toMatchObject({ status: 'error', error: { message: 'Down.' } });
  act(() => result.current.loadMore());
  unmount();
  expect(source.calls[3].signal.aborted).toBe(true);
});

test.each([
  [0, 0],
  [Infinity, 3],
])('with a limit of %d it gives %d hits, and the total', async (limit, count) => {
  const items = ['Paris', 'Parma', 'Pau'];
  const { result } = renderHook(() => useSearch({ items, query: 'pa', limit }));
  await waitFor(() => expect(result.current.total).toBe(3));
  expect([result.current.hits.length, result.current.error]).toEqual([count, undefined]);
});
