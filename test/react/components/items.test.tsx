// @vitest-environment jsdom
import { act, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { Autocomplete, useAutocomplete } from '../../../src/index.js';
import { sameContent } from '../../../src/react/state/source/same-content.js';
import { createClient } from '../../../src/client/client.js';
// Compiled ahead, or the first test would wait for that.
import '../../../src/client/engine.js';
import '../../../src/worker/service.js';
import { CITIES, labels, setup, statusText } from '../helpers.js';

// The real client, with its calls counted.
vi.mock('../../../src/client/client.js', async (importOriginal) => {
  const original = await importOriginal();
  const createClient = vi.fn(() => {
    const client = original.createClient();
    vi.spyOn(client, 'load');
    vi.spyOn(client, 'dispose');
    return client;
  });
  return { ...original, createClient };
});

beforeEach(() => void createClient.mockClear());

const clients = () => createClient.mock.results.map(({ value }) => value);
const people = (length) => Array.from({ length }, (_, i) => ({ name: `Ann ${i}`, tags: ['a'] }));
const list = (items) => <Autocomplete items={items} schema={{ label: ['name'] }} alwaysOpen />;
const settle = () => act(() => new Promise((resolve) => setTimeout(resolve, 200)));

describe('items', () => {
  test("are searched in StrictMode, give the caller's object, and are freed", async () => {
    const [items, onChange] = [people(30), vi.fn()];
    const { input, user, unmount } = setup(
      <StrictMode>
        <Autocomplete items={items} schema={{ label: 'name' }} onChange={onChange} />
      </StrictMode>,
    );
    await user.type(input, 'an 17');
    await waitFor(() => expect(labels()[0]).toBe('Ann 17'));
    await user.click(screen.getByRole('option', { name: 'Ann 17' }));
    expect(onChange.mock.lastCall[0].item).toBe(items[17]);
    unmount();
    expect(clients().map(({ dispose }) => dispose.mock.calls.length)).toEqual([1]);
  });

  test('with the same content cause no rebuild, and a change anywhere does', async () => {
    const { rerender } = setup(list(people(5000)));
    await screen.findAllByRole('option');
    for (let i = 0; i < 3; i++) rerender(list(people(5000)));
    await settle();
    expect(clients()[0].load).toHaveBeenCalledOnce();

    rerender(list(people(5000)));
    rerender(list(people(5000).with(4321, { name: 'Abe', tags: ['a'] })));
    await waitFor(() => expect(labels()[0]).toBe('Abe'));
    expect(clients()[0].load).toHaveBeenCalledTimes(2);
  });

  test.each([
    ['a callback', () => () => {}],
    ['an element', () => <b />],
    ['a map', () => new Map()],
  ])('written inline in a hook, with %s, load once for each change', async (_, makeExtra) => {
    function Field({ name }) {
      const combobox = useAutocomplete({ items: [{ name, extra: makeExtra() }], alwaysOpen: true });
      if (clients()[0]?.load.mock.calls.length > 5) throw new Error('It loads in a loop.');
      return <input {...combobox.getInputProps({ placeholder: combobox.rows[0]?.hit?.label })} />;
    }
    const { rerender } = setup(<Field name="Ann" />);
    await screen.findByPlaceholderText('Ann');
    rerender(<Field name="Bob" />);
    await screen.findByPlaceholderText('Bob');
    await settle();
    expect(clients()[0].load).toHaveBeenCalledTimes(2);
  });

  test('that were kept between renders are loaded again for a new callback', async () => {
    const { rerender } = setup(list([{ name: 'Ann', run() {} }]));
    await screen.findByRole('option');
    rerender(list([{ name: 'Ann', run() {} }]));
    await waitFor(() => expect(clients()[0].load).toHaveBeenCalledTimes(2));
  });

  test('make a closed field ready once they have loaded', async () => {
    const { container } = setup(<Autocomplete items={CITIES} />);
    expect(container.firstChild.dataset.status).toBe('loading');
    await waitFor(() => expect(container.firstChild.dataset.status).toBe('ready'));
  });

  test.each([
    ['münchen', {}, 'Munich'],
    ['koeln', {}, 'Köln'],
    ['st  louis', {}, 'St. Louis'],
    ['diyarbakir', {}, 'Diyarbakır'],
    ['louis', {}, ''],
    ['munihc', {}, ''],
    ['cologne', {}, ''],
    ['münchen', { freeText: true }, 'münchen'],
  ])('leaving %j with %o shows %j', async (text, props, shown) => {
    const items = [
      { name: 'Munich', aka: 'München' },
      { name: 'Köln', aka: 'Cologne' },
      { name: 'St. Louis', aka: 'Cologne' },
      { name: 'Diyarbakır' },
    ];
    const { input, user } = setup(
      <Autocomplete items={items} schema={{ aliases: 'aka' }} {...props} />,
    );
    await user.type(input, `${text}{Tab}`);
    await settle();
    expect(input.value).toBe(shown);
  });

  test('that were pushed to and then copied are loaded again', async () => {
    const items = people(1);
    const { rerender } = setup(list(items));
    await screen.findByRole('option');
    items.push({ name: 'Bob', tags: [] });
    rerender(list([...items]));
    await waitFor(() => expect(labels()).toEqual(['Ann 0', 'Bob']));
  });

  test('may come later than the text, or be empty', async () => {
    const { input, user, rerender } = setup(<Autocomplete items={undefined} />);
    await user.type(input, 'mad');
    expect(statusText()).toBe('Loading…');
    rerender(<Autocomplete items={CITIES} />);
    await waitFor(() => expect(labels()).toEqual(['Madrid']));
    rerender(<Autocomplete items={[]} />);
    await waitFor(() => expect(statusText()).toBe('No matches'));
    rerender(<Autocomplete items={undefined} />);
    expect(statusText()).toBe('Loading…');
  });

  test('that do not fit the schema give an error, and the old rows stay', async () => {
    const { input, user, rerender } = setup(list(people(1)));
    // A short array shows its rows before it is indexed. A marked match shows that it has been.
    await user.type(input, 'ann');
    await screen.findByText('Ann', { selector: 'mark' });
    rerender(list([{ title: 'Bob' }]));
    await waitFor(() => expect(statusText()).toMatch(/no column "name"/));
    expect(labels()).toEqual(['Ann 0']);
    rerender(list(people(2)));
    await waitFor(() => expect(statusText()).toBe('2 results'));
  });
});

test('fields share a client, follow its changes and leave it running', async () => {
  const client = createClient();
  await client.load(CITIES);
  const { unmount } = setup(
    <>
      <Autocomplete source={client} inputValue="mad" alwaysOpen />
      <Autocomplete source={client} inputValue="pari" typos={false} alwaysOpen />
    </>,
  );
  await waitFor(() => expect(labels()).toEqual(['Madrid', 'Paris']));
  await act(() => client.add(['Madurai']));
  await waitFor(() => expect(labels()).toEqual(['Madrid', 'Madurai', 'Paris']));
  unmount();
  expect(client.dispose).not.toHaveBeenCalled();
  client.dispose();
});

test('a server render starts no client, and hydrates without complaint', async () => {
  const field = (
    <Autocomplete items={CITIES} defaultValue={{ id: 6, label: 'Madrid' }} alwaysOpen />
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(field);
  expect([container.querySelector('input').value, clients()]).toEqual(['Madrid', []]);

  const complaints = vi.spyOn(console, 'error');
  const root = await act(async () => hydrateRoot(container, field));
  await waitFor(() => expect(labels()).toEqual(['Madrid']));
  expect(complaints).not.toHaveBeenCalled();
  act(() => root.unmount());
  container.remove();
});

test('text typed before hydration is answered', async () => {
  const field = <Autocomplete items={CITIES} />;
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(field);
  await userEvent.type(screen.getByRole('combobox'), 'mad');
  const root = await act(async () => hydrateRoot(container, field));
  await waitFor(() => expect(labels()).toEqual(['Madrid']));
  act(() => root.unmount());
  container.remove();
});

describe('comparing lists', () => {
  const cycle = () => {
    const node = { name: 'a' };
    return Object.assign(node, { self: node });
  };

  test.each([
    [{ a: 1, b: [NaN, { c: 'x' }] }, { b: [NaN, { c: 'x' }], a: 1 }, true],
    [{ at: new Date(1) }, { at: new Date(1) }, true],
    [{ at: new Date(1) }, { at: new Date(2) }, false],
    [{ a: undefined }, { b: undefined }, false],
    [{ a: 1 }, { a: 1, b: 2 }, false],
    [{ a: [] }, { a: {} }, false],
    [{ a: new Set([1]) }, { a: new Set([2]) }, false],
    [Object.create(null), Object.create(null), true],
    [cycle(), cycle(), false],
  ])('%o and %o: %s', async (a, b, expected) => {
    expect(await sameContent([a], [b])).toBe(expected);
  });

  test('lets other tasks run', async () => {
    const otherTask = vi.fn();
    const [a, b] = [people(200_000), people(200_000)];
    setTimeout(otherTask);
    expect(await sameContent(a, b)).toBe(true);
    expect(otherTask).toHaveBeenCalled();
  });
});
