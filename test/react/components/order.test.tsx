// @vitest-environment jsdom
import { renderHook, screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { buildIndex } from '../../../src/core.js';
import { Autocomplete, createClient, createHttpSource, useSearch } from '../../../src/index.js';
import { createHandler } from '../../../src/server.js';
import { activeLabel, countingSource, hitOf, labels, setup, statusText } from '../helpers.js';

const PLACES = [
  { id: 'ca', name: 'Halifax NS', country: 'CA', people: 400_000, lat: 44.6, lon: -63.6 },
  { id: 'de', name: 'Halle', country: 'DE', people: 240_000, lat: 51.5, lon: 12 },
  { id: 'gb', name: 'Halifax', country: 'GB', people: 80_000, lat: 53.7, lon: -1.9 },
];
const schema = { id: 'id', label: 'name', weight: 'people', location: ['lat', 'lon'] };

function indexSource(rows, columns = schema) {
  const index = buildIndex(rows, columns);
  return { search: vi.fn(async (text, options) => index.search(text, options)) };
}

const lists = {
  items: async () => ({ items: PLACES, schema }),
  async 'a client'() {
    const source = createClient();
    await source.load(PLACES, schema);
    return { source };
  },
  async 'a handler'() {
    const handler = createHandler(buildIndex(PLACES, schema), { columns: Object.keys(PLACES[0]) });
    vi.spyOn(globalThis, 'fetch').mockImplementation((url) => handler(new Request(url)));
    return { source: createHttpSource('/places') };
  },
};

describe.each(Object.keys(lists))('with %s', (kind) => {
  const ORDERS = [
    [{}, ['Halifax NS', 'Halle', 'Halifax']],
    [{ near: { lat: 53.8, lon: -1.5 } }, ['Halifax', 'Halle', 'Halifax NS']],
    [{ prefer: { country: 'DE' } }, ['Halle', 'Halifax NS', 'Halifax']],
    [{ pinned: ['gb', 'ca'] }, ['Halifax', 'Halifax NS', 'Halle']],
  ];

  test('the field and `useSearch` follow `near`, `prefer` and `pinned`', async () => {
    const list = await lists[kind]();
    const field = (props) => <Autocomplete {...list} {...props} inputValue="hal" alwaysOpen />;
    const { input, rerender } = setup(field());
    const hook = renderHook((props) => useSearch({ ...list, ...props, query: 'hal' }));
    for (const [props, order] of ORDERS) {
      rerender(field(props));
      hook.rerender(props);
      await waitFor(() => expect(labels()).toEqual(order));
      await waitFor(() => expect(hook.result.current.hits.map((hit) => hit.label)).toEqual(order));
      expect(Object.keys(props).filter((name) => input.hasAttribute(name))).toEqual([]);
    }
  });
});

test('inline objects start no search, and keep the highlight', async () => {
  const source = indexSource(PLACES);
  const field = () => (
    <Autocomplete
      source={source}
      near={{ lat: 0, lon: 0 }}
      prefer={{ country: ['DE'] }}
      pinned={['gb']}
    />
  );
  const { input, user, rerender } = setup(field());
  await user.type(input, 'h');
  await waitFor(() => expect(labels()).toHaveLength(3));
  await user.keyboard('{ArrowDown}{ArrowDown}');
  rerender(field());
  expect([activeLabel(), source.search.mock.calls.length]).toEqual(['Halle', 1]);
});

describe('pins choose no row that the person did not name', () => {
  const named = (...names) => names.map((name, id) => ({ id, name }));
  const many = Array.from({ length: 40 }, (_, i) => `York ${i}`);
  const allOfMany = many.map((_, id) => id);

  async function typeInto(rows, props, text) {
    const onChange = vi.fn();
    const source = indexSource(rows, { id: 'id', label: 'name' });
    const view = setup(<Autocomplete source={source} onChange={onChange} {...props} />);
    await view.user.type(view.input, text);
    await waitFor(() => expect(source.search.mock.calls.map(([query]) => query)).toContain(text));
    await waitFor(() => expect(statusText()).toMatch(/result/));
    return { ...view, chosen: () => onChange.mock.lastCall?.[0]?.label };
  }

  test.each([
    ['autoHighlight', 'york', 'Yorkton', 'York'],
    ['inlineComplete', 'york', 'Yorkton', 'York'],
    ['autoHighlight', 'yor', 'Yorkton', 'Yorkton'],
    ['autoHighlight', 'yorkt', 'Yorks', 'Yorkton'],
  ])('%s, %s and Tab, with %s pinned, gives %s', async (prop, text, pin, expected) => {
    const names = ['York', 'Yorkton', 'Yorks'];
    const props = { [prop]: true, pinned: [names.indexOf(pin)] };
    const { user, chosen } = await typeInto(named(...names), props, text);
    await user.tab();
    await waitFor(() => expect(chosen()).toBe(expected));
  });

  test('a pinned namesake is still one of two', async () => {
    const { input, user, chosen } = await typeInto(
      named('York', ...many, 'York'),
      { pinned: [41] },
      'York',
    );
    await user.tab();
    await waitFor(() => expect(input.value).toBe(''));
    expect(chosen()).toBeUndefined();
  });

  test('a name behind a page of pins is found, and not offered for creation', async () => {
    const props = { pinned: allOfMany, onCreate: () => {} };
    const { user, chosen } = await typeInto(named(...many, 'York'), props, 'York');
    expect(screen.getAllByRole('option')[0].getAttribute('aria-setsize')).toBe('41');
    await user.tab();
    await waitFor(() => expect(chosen()).toBe('York'));
  });
});

describe('a value far down the list', () => {
  const rows = Array.from({ length: 300 }, (_, id) => ({ id, name: `Row ${id + 1}` }));

  test('leads the whole list when that is opened', async () => {
    const source = indexSource(rows, { id: 'id', label: 'name', order: 'input' });
    const { user } = setup(<Autocomplete source={source} defaultValue={hitOf('Row 250', 249)} />);
    await user.click(screen.getByRole('button', { name: 'Suggestions' }));
    await waitFor(() => expect(labels().slice(0, 2)).toEqual(['Row 250', 'Row 1']));
    expect(statusText()).toBe('300 results');
  });

  test('is searched by its label, if the source does not know `pinned`', async () => {
    const source = countingSource(300);
    const search = vi.spyOn(source, 'search');
    const { user } = setup(<Autocomplete source={source} defaultValue={hitOf('Row 250', 249)} />);
    await user.click(screen.getByRole('button', { name: 'Suggestions' }));
    await waitFor(() => expect(search.mock.lastCall[0]).toBe('Row 250'));
  });
});
