// @vitest-environment jsdom
import { act, screen, waitFor } from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Autocomplete } from '../../../src/index.js';
import { chips, CITIES, labels, setup } from '../helpers.js';

let idle;
beforeEach(() => vi.stubGlobal('requestIdleCallback', (idle = vi.fn())));
const becomeIdle = () => act(async () => idle.mock.calls.splice(0).forEach(([run]) => run()));
afterEach(async () => {
  await becomeIdle();
  vi.unstubAllGlobals();
});

const statuses = () => [...document.querySelectorAll('.incipit')].map((el) => el.dataset.status);

test('short arrays are indexed together once the page is idle, and meanwhile say nothing', async () => {
  const field = (items) => <Autocomplete key={items[0]} items={items} defaultValue={0} />;
  const { input } = setup([['Oslo'], ['Kyoto']].map(field));
  await act(() => new Promise((resume) => setTimeout(resume, 300)));
  expect(screen.queryByText('Loading…')).toBeNull();
  expect([input.value, statuses(), idle.mock.calls.length]).toEqual([
    'Oslo',
    ['loading', 'loading'],
    1,
  ]);
  await becomeIdle();
  await waitFor(() => expect(statuses()).toEqual(['ready', 'ready']));
});

test('a search or a paste does not wait for that', async () => {
  const { input, user } = setup(
    <>
      <Autocomplete items={CITIES} />
      <Autocomplete items={[...CITIES]} multiple />
    </>,
  );
  await user.type(input, 'mad');
  await waitFor(() => expect(labels()).toEqual(['Madrid']));
  await user.click(screen.getAllByRole('combobox')[1]);
  await user.paste('Paris\nParma');
  await waitFor(() => expect(chips()).toEqual(['Paris', 'Parma']));
});

test('nor does a list that is open from the start', async () => {
  setup(<Autocomplete items={CITIES} autoFocus openOnFocus defaultInputValue="mad" />);
  await waitFor(() => expect(labels()).toEqual(['Madrid']));
});
