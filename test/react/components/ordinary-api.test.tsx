// @vitest-environment jsdom
import { act, renderHook, screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Autocomplete, useSearch } from '../../../src/index.js';
import { setup, statusText } from '../helpers.js';

/** Knows of no total, only whether there is a next page. */
function pagedApi(size) {
  const offsets = [];
  return {
    offsets,
    async search(_, { offset, limit }) {
      offsets.push(offset);
      const length = Math.max(0, Math.min(limit, size - offset));
      const hits = Array.from({ length }, (_, i) => ({
        id: offset + i,
        label: `Row ${offset + i}`,
      }));
      return { hits, total: offset + length, more: offset + length < size };
    },
  };
}

test('with more, the list grows as one moves down it, until it ends', async () => {
  const source = pagedApi(70);
  const { input, user } = setup(<Autocomplete label="Row" source={source} />);
  await user.type(input, '{ArrowDown}');
  await waitFor(() => expect(statusText()).toMatch(/^32\+ results/));
  expect(screen.getAllByRole('option')[0].getAttribute('aria-setsize')).toBe('-1');
  await user.keyboard('{PageDown>12/}');
  await waitFor(() => expect(statusText()).toBe('70 results'));
  expect(source.offsets).toEqual([0, 32, 64]);
});

test.each([
  [10_000, '10,000+ results. Type more to narrow them.'],
  [64, '64+ results. Type more to narrow them.'],
  [0, 'Type more to see matches.'],
])('a list that is capped at %i rows says so, and is not asked in a loop', async (cap, text) => {
  const api = pagedApi(cap);
  const source = {
    search: async (...all) => ({ ...(await api.search(...all)), total: cap, more: true }),
  };
  const { input, user } = setup(<Autocomplete label="Row" source={source} locale="en" />);
  await user.type(input, '{ArrowUp}');
  await waitFor(() => expect(statusText()).toBe(text));
  if (cap > 0) await screen.findByRole('option', { name: `Row ${cap - 1}` });
  await act(() => new Promise((resume) => setTimeout(resume, 50)));
  expect(api.offsets).toEqual([...new Set(api.offsets)]);
  expect(statusText()).toBe(text);
});

test('useSearch loads more until the API has no next page', async () => {
  const source = pagedApi(25);
  const { result } = renderHook(() => useSearch({ source, query: '', limit: 10 }));
  for (const [length, more] of [
    [10, true],
    [20, true],
    [25, false],
  ]) {
    await waitFor(() =>
      expect([result.current.hits.length, result.current.more]).toEqual([length, more]),
    );
    act(() => result.current.loadMore());
  }
  expect(source.offsets).toEqual([0, 10, 20]);
});

test.each([
  ['São Paulo', 'pau SAO', ['São', 'Pau']],
  ['Sa\u0303o Paulo', 'sa', ['Sa\u0303']],
  ['Hannover Nord', 'no', ['No']],
  ['Hannover', 'over', ['over']],
  ['San Salvador', 's san', ['San', 'S']],
  ['C++ (language)', '(lang*', ['lang']],
  ['Paris', 'x', []],
])('%s, with no ranges, is highlighted for %j', async (label, query, marked) => {
  for (const ranges of [undefined, []]) {
    const source = { search: async () => ({ total: 1, hits: [{ id: 1, label, ranges }] }) };
    const { unmount } = setup(
      <Autocomplete label="City" source={source} inputValue={query} alwaysOpen />,
    );
    const row = await screen.findByRole('option');
    expect([...row.querySelectorAll('mark')].map((mark) => mark.textContent)).toEqual(marked);
    unmount();
  }
});
