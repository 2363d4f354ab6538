// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { buildIndex } from '../../../src/core.js';
import { Autocomplete, createClient } from '../../../src/index.js';
import { activeLabel, isOpen, labels, setup, withStatus } from '../helpers.js';

const NAMES = ['Bergen', 'Berlin', 'Bern', 'Lyon', 'Oslo', 'Paris', 'Parma'];
const ROWS = NAMES.map((name) => ({ code: name.toLowerCase(), name }));
const schema = { id: 'code', label: 'name' };
const index = buildIndex(ROWS, schema);
const plainSource = (get = async (ids) => index.get(ids)) => ({
  search: vi.fn(async (text, options) => index.search(text, options)),
  get: vi.fn(get),
});

const source = plainSource();
const field = (props) => (
  <StrictMode>
    <Autocomplete label="City" source={source} recent="cities" {...props} />
  </StrictMode>
);

const store = (...ids) => localStorage.setItem('cities', JSON.stringify(ids));
const stored = () => JSON.parse(localStorage.getItem('cities'));
const leads = (...rows) => waitFor(() => expect(labels().slice(0, rows.length)).toEqual(rows));
const openList = (user) => user.click(screen.getByRole('button', { name: 'Suggestions' }));

async function choose({ input, user }, name) {
  await user.clear(input);
  await user.type(input, name);
  await user.click(await screen.findByRole('option', { name: RegExp(`^${name}( recent)?$`) }));
}

beforeEach(() => localStorage.clear());

test('choices lead the blank list and their matches, newest first, after a reload too', async () => {
  const props = { source: undefined, items: ROWS, schema };
  const view = setup(field(props));
  for (const name of ['Parma', 'Oslo', 'Parma']) await choose(view, name);
  expect({ ...localStorage }).toEqual({ cities: '["parma","oslo"]' });

  cleanup();
  const { input, user } = setup(field(props));
  await openList(user);
  await leads('Parma recent', 'Oslo recent', 'Bergen');
  screen.getByRole('option', { name: 'Oslo recent', description: /Shift\+Delete/ });
  await user.type(input, 'par');
  await waitFor(() => expect(labels()).toEqual(['Parma recent', 'Paris']));
});

test('five are kept, of a paste too, but no free text and no default', async () => {
  const { input, user } = setup(field({ multiple: true, freeText: true, defaultValue: ['bern'] }));
  await user.type(input, 'Atlantis{Enter}');
  await screen.findByRole('button', { name: 'Remove Atlantis' });
  expect(stored()).toBeNull();
  await user.paste('Bergen, Berlin, Lyon, Oslo, Paris, Parma');
  await waitFor(() => expect(stored()).toEqual(['parma', 'paris', 'oslo', 'lyon', 'berlin']));
});

test("the caller's pins come first, and a row of the caller's own is marked too", async () => {
  store('oslo', 'lyon');
  setup(field({ alwaysOpen: true, pinned: ['lyon'], renderOption: (hit) => hit.id }));
  await leads('lyon', 'oslo recent', 'bergen');
});

test('an always-open list does not move under a click', async () => {
  const { user } = setup(field({ alwaysOpen: true, multiple: true }));
  await user.click(await screen.findByRole('option', { name: 'Oslo' }));
  await user.click(screen.getByRole('option', { name: 'Lyon' }));
  expect([labels(), stored()]).toEqual([NAMES, ['lyon', 'oslo']]);
});

describe('removing one', () => {
  beforeEach(() => store('oslo', 'lyon'));

  test('by its cross chooses nothing, and leaves the list open', async () => {
    const onChange = vi.fn();
    const { user } = setup(field({ onChange }));
    await openList(user);
    const oslo = await screen.findByRole('option', { name: 'Oslo recent' });
    await user.click(within(oslo).getByTitle('Remove from recent choices'));
    await leads('Lyon recent', 'Bergen');
    expect([stored(), onChange.mock.calls, isOpen()]).toEqual([['lyon'], [], true]);
  });

  test.each(['{Delete}', '{Shift>}{Delete}{/Shift}'])('by %s is announced', async (keys) => {
    const { input, user } = setup(field());
    await user.type(input, '{ArrowDown}');
    await leads('Oslo recent');
    await user.keyboard(keys);
    await screen.findByText('Oslo removed from recent choices');
    expect([stored(), activeLabel()]).toEqual([['lyon'], 'Lyon recent']);
  });

  test('is not what Delete does before text', async () => {
    const { input, user } = setup(field());
    await user.type(input, 'osl{ArrowLeft}{ArrowDown}');
    await waitFor(() => expect(activeLabel()).toBe('Oslo recent'));
    await user.keyboard('{Delete}');
    expect([stored(), input.value]).toEqual([['oslo', 'lyon'], 'os']);
  });
});

describe('a row that is not shown', () => {
  beforeEach(() => store('atlantis', 'oslo', 'lyon'));

  test('is forgotten if it is gone, but not if the filter hides it', async () => {
    const source = plainSource();
    const { input, user } = setup(field({ source, filter: { name: { not: 'Oslo' } } }));
    expect(source.get).not.toHaveBeenCalled();
    await user.type(input, '{ArrowDown}');
    await waitFor(() => expect(stored()).toEqual(['oslo', 'lyon']));
    await leads('Lyon recent', 'Bergen');
    expect([activeLabel(), source.search.mock.calls.length]).toEqual(['Lyon recent', 1]);
  });

  test.each([
    ['fails', () => plainSource(() => Promise.reject(new Error('Down.')))],
    ['is cut short', () => plainSource(async () => [])],
    ['cannot be made', () => ({ search: plainSource().search })],
    ['would be in a list that is loading', () => withStatus(plainSource(), { state: 'loading' })],
    ['would be in a list that failed', () => withStatus(plainSource(), { state: 'error' })],
    ['would be in a list with no rows yet', () => withStatus(plainSource(), { size: 0 })],
  ])('is kept if the look-up %s', async (_, sourceOf) => {
    const onError = vi.fn();
    setup(field({ source: sourceOf(), alwaysOpen: true, onError }));
    await leads('Oslo recent');
    await act(() => new Promise((resume) => setTimeout(resume)));
    expect([stored(), onError.mock.calls]).toEqual([['atlantis', 'oslo', 'lyon'], []]);
  });

  test('is kept if another load began during the look-up, and asked for again after it', async () => {
    const answers = [];
    const source = withStatus(plainSource(() => new Promise((answer) => answers.push(answer))));
    setup(field({ source, alwaysOpen: true }));
    await waitFor(() => expect(answers).toHaveLength(1));
    await source.report({ state: 'loading' });
    await act(async () => answers[0]([undefined]));
    expect(stored()).toContain('atlantis');
    await source.report({ state: 'ready', version: 2 });
    await waitFor(() => expect(answers).toHaveLength(2));
    await act(async () => answers[1]([undefined]));
    expect(stored()).toEqual(['oslo', 'lyon']);
  });
});

describe('ids', () => {
  const loaded = async (rows, columns) => {
    const client = createClient();
    await client.load(rows, columns);
    return { source: client };
  };

  test.each([
    ['items', async () => ({ source: undefined, items: NAMES })],
    ['a client', () => loaded(ROWS, { label: 'name' })],
  ])('that are positions in %s are not kept, and the developer is told once', async (_, list) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const view = setup(field(await list()));
    for (const name of ['Oslo', 'Lyon']) await choose(view, name);
    expect([stored(), warn.mock.calls]).toEqual([null, [[expect.stringContaining('schema.id')]]]);
  });

  test("that are numbers of a client's own schema are kept", async () => {
    const rows = [{ name: 'Oslo', keys: { own: 0 } }];
    await choose(setup(field(await loaded(rows, { id: 'keys.own', label: 'name' }))), 'Oslo');
    expect(stored()).toEqual([0]);
  });
});

describe('storage', () => {
  const refuse = () => {
    throw new DOMException('Denied.', 'SecurityError');
  };

  test.each([
    ['blocked', () => vi.spyOn(window, 'localStorage', 'get').mockImplementation(refuse)],
    ['full', () => vi.spyOn(Storage.prototype, 'setItem').mockImplementation(refuse)],
    ...['{', 'null', '{"length":3}', '[null,{},["lyon"]]'].map((text) => [
      `filled with ${text}`,
      () => localStorage.setItem('cities', text),
    ]),
  ])('may be %s', async (_, spoil) => {
    spoil();
    const view = setup(field({ multiple: true }));
    await choose(view, 'Oslo');
    await openList(view.user);
    await leads('Oslo recent', 'Bergen');
  });

  test('is shared by two fields with one key', async () => {
    const view = setup(
      <>
        {field()}
        {field({ alwaysOpen: true })}
      </>,
    );
    await view.user.type(view.input, 'Oslo{Enter}{Escape}');
    await leads('Oslo recent', 'Bergen');
  });

  test("follows another tab, and does not write over that tab's choices", async () => {
    const view = setup(field({ alwaysOpen: true }));
    await leads('Bergen');
    store('lyon');
    fireEvent(window, new StorageEvent('storage', { key: 'cities' }));
    await leads('Lyon recent');
    store('bern', 'lyon');
    await view.user.click(screen.getByRole('option', { name: 'Oslo' }));
    expect(stored()).toEqual(['oslo', 'bern', 'lyon']);
  });

  test('follows a new key', async () => {
    store('lyon');
    const { rerender } = setup(field({ alwaysOpen: true }));
    await leads('Lyon recent');
    rerender(field({ alwaysOpen: true, recent: 'other' }));
    await waitFor(() => expect(labels()).toEqual(NAMES));
  });

  test('is not read on the server, nor before hydration is done', async () => {
    store('lyon');
    const getItem = vi.spyOn(Storage.prototype, 'getItem');
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(field({ alwaysOpen: true }));
    expect(getItem).not.toHaveBeenCalled();
    const onRecoverableError = vi.fn();
    render(field({ alwaysOpen: true }), { container, hydrate: true, onRecoverableError });
    await leads('Lyon recent');
    expect(onRecoverableError).not.toHaveBeenCalled();
  });
});
