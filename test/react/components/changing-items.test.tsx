// @vitest-environment jsdom
import { act, screen, waitFor } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { Autocomplete } from '../../../src/index.js';
import { Service } from '../../../src/worker/service.js';
import { labels, setup, statusText, type } from '../helpers.js';

const SCHEMA = { id: 'id', label: 'name' };

/** Its first row tells the version. */
const version = (number, length) =>
  Array.from({ length }, (_, row) =>
    row === 0 ? { id: `v${number}`, name: `A${number}` } : { id: row, name: `Name ${row}` },
  );

/** Holds each build back until the test lets it go, however quick the machine is. */
function holdBuilds() {
  const { prepare } = Service.prototype;
  const held = [];
  const spy = vi.spyOn(Service.prototype, 'prepare').mockImplementation(async function (...args) {
    const prepared = await prepare.apply(this, args);
    await new Promise((resume) => held.push(resume));
    return prepared;
  });
  const started = () => waitFor(() => expect(held).not.toHaveLength(0));
  return {
    started,
    /** Ends those that have been cut short, too. */
    async finish(count) {
      await waitFor(() => expect(held).toHaveLength(count));
      await act(async () => held.splice(0).forEach((resume) => resume()));
    },
    count: () => spy.mock.calls.length,
    services: () => new Set(spy.mock.contexts).size,
  };
}

const firstRows = () =>
  screen.getAllByRole('listbox').map((list) => list.querySelector('[role=option]')?.textContent);

describe.each([
  [1, 20],
  [1, 1500],
  [2, 20],
  [2, 1500],
])('%i fields with %i items', (count, length) => {
  const fields = (items, props) => (
    <StrictMode>
      {Array.from({ length: count }, (_, key) => (
        <Autocomplete
          key={key}
          label="Name"
          items={items}
          schema={SCHEMA}
          debounceMs={0}
          alwaysOpen
          {...props}
        />
      ))}
    </StrictMode>
  );
  const shows = (label) => waitFor(() => expect(firstRows()).toEqual(Array(count).fill(label)));
  const change = (rerender, number, props) =>
    act(async () => rerender(fields(version(number, length + (number % 2)), props)));

  /** Leaves version 2 in its build, which has taken the place of another. */
  async function startSeries(props) {
    const builds = holdBuilds();
    const view = setup(fields(version(0, length), props));
    await builds.finish(1);
    await shows('A0');
    await change(view.rerender, 1, props);
    await builds.started();
    await change(view.rerender, 2, props);
    return { ...view, builds };
  }

  test('finish a build, answer from it, and then take the latest items', async () => {
    const props = { inputValue: 'a' };
    const { rerender, builds } = await startSeries(props);
    for (const number of [3, 4, 5]) await change(rerender, number, props);
    await shows('A0');
    await builds.finish(2);
    await shows('A2');
    for (const number of [6, 7]) await change(rerender, number, props);
    await builds.finish(1);
    await shows('A5');
    await builds.finish(1);
    await shows('A7');
    expect([builds.count(), builds.services()]).toEqual([5, 1]);
  });

  test('answer a new text between changes, also with "No matches"', async () => {
    const { rerender, builds } = await startSeries({ inputValue: 'a' });
    await change(rerender, 3, { inputValue: 'name 17' });
    await shows('Name 17');
    await builds.finish(2);
    await change(rerender, 4, { inputValue: 'xyzzy' });
    await waitFor(() => expect(statusText()).toBe('No matches'));
  });

  test('keep a value that only the latest items have', async () => {
    const { rerender, builds, input } = await startSeries({ inputValue: 'a' });
    await change(rerender, 3, { value: 'v3' });
    await builds.finish(2);
    await builds.started();
    expect(input.value).toBe('A3');
    await builds.finish(1);
    await shows('A3');
    expect(input.value).toBe('A3');
  });

  test('take another schema at once', async () => {
    const { rerender, builds } = await startSeries({ inputValue: 'a' });
    await change(rerender, 3, { inputValue: 'v', schema: { label: 'id' } });
    await builds.finish(3);
    await shows('v3');
  });
});

test('fields that shared their items can go separate ways', async () => {
  const fields = (...lists) =>
    lists.map((items, key) => (
      <Autocomplete
        key={key}
        label="Name"
        items={items}
        schema={SCHEMA}
        inputValue="a"
        alwaysOpen
      />
    ));
  const [first, second, third] = [1, 2, 3].map((number) => version(number, 1500));
  const { rerender } = setup(fields(first, first));
  for (const [lists, shown] of [
    [
      [first, first],
      ['A1', 'A1'],
    ],
    [
      [second, first],
      ['A2', 'A1'],
    ],
    [
      [third, third],
      ['A3', 'A3'],
    ],
    [
      [first, second],
      ['A1', 'A2'],
    ],
  ]) {
    rerender(fields(...lists));
    await waitFor(() => expect(firstRows()).toEqual(shown));
  }
});

describe('a very long array', { timeout: 60_000 }, () => {
  const items = [...version(0, 100_000), { id: 'last', name: 'Name', kind: 'late' }];
  const field = (props) => (
    <Autocomplete label="Name" items={items} schema={SCHEMA} debounceMs={0} {...props} />
  );

  test("shows its first rows, with the caller's items, before it is whole", async () => {
    const [builds, onChange] = [holdBuilds(), vi.fn()];
    const { input, user } = setup(field({ onChange }));
    type(input, 'name 17');
    await user.click(await screen.findByRole('option', { name: 'Name 17' }));
    expect(onChange.mock.lastCall[0].item).toBe(items[17]);
    type(input, 'name');
    await waitFor(() => expect(statusText()).toMatch(/^2,047 /));
    await builds.finish(1);
    await waitFor(() => expect(statusText()).toBe('100,000 results'));
  });

  test('is waited for by Enter on the best match', async () => {
    const [builds, onChange] = [holdBuilds(), vi.fn()];
    const { input, user } = setup(field({ onChange, autoHighlight: true }));
    await user.type(input, 'name');
    await screen.findAllByRole('option');
    await user.keyboard('{Enter}');
    await builds.finish(1);
    await waitFor(() => expect(onChange.mock.lastCall?.[0].id).toBe('last'));
  });

  test('is waited for by a filter', async () => {
    const builds = holdBuilds();
    setup(field({ filter: { kind: 'late' }, alwaysOpen: true }));
    await builds.started();
    expect(statusText()).toMatch(/^Loading/);
    await builds.finish(1);
    await waitFor(() => expect(labels()).toEqual(['Name']));
  });
});
