// @vitest-environment jsdom
import { screen, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { Autocomplete } from '../../../src/index.js';
import { CITIES, chips, formData, hitOf, isOpen, labels, setup, statusText } from '../helpers.js';

const LIMIT = 'You can choose at most 2. Remove one to choose another.';
const TWO = [hitOf('Paris'), hitOf('Parma')];

const field = (props) => (
  <form>
    <Autocomplete label="City" items={CITIES} multiple maxSelected={2} {...props} />
  </form>
);
const option = (name) => screen.findByRole('option', { name });

test('at the limit the list says why, and neither a click nor Enter adds a row', async () => {
  const onChange = vi.fn();
  const { input, user } = setup(field({ defaultValue: TWO, onChange }));
  await user.type(input, 'mad');
  const madrid = await option('Madrid');
  expect([madrid.getAttribute('aria-disabled'), statusText()]).toEqual(['true', LIMIT]);
  await user.click(madrid);
  await user.keyboard('{ArrowDown}{Enter}');
  expect([onChange.mock.calls, input.value, isOpen()]).toEqual([[], 'mad', true]);
});

test('a chosen row can still be taken out, which makes room', async () => {
  const { input, user } = setup(field({ defaultValue: TWO }));
  await user.type(input, 'par');
  await user.click(await option('Paris'));
  await user.type(input, 'mad');
  await user.click(await option('Madrid'));
  expect(chips()).toEqual(['Parma', 'Madrid']);
});

test('a screen reader hears of the limit with the last chip, and in the description', async () => {
  const { input, user } = setup(field({ defaultValue: [hitOf('Paris')] }));
  await user.type(input, 'madrid{Enter}');
  await waitFor(() =>
    expect(screen.getByRole('status').textContent).toBe(`Madrid added. ${LIMIT}`),
  );
  screen.getByRole('combobox', { description: `Selected: Paris; Madrid. ${LIMIT}` });
});

test('a full name is not added when the focus leaves', async () => {
  const { input, user } = setup(
    field({ defaultValue: TWO, name: 'city', getFormValue: (hit) => hit.label }),
  );
  await user.type(input, 'Madrid');
  await option('Madrid');
  await user.tab();
  await waitFor(() => expect(input.value).toBe(''));
  expect([isOpen(), formData().map(([, value]) => value)]).toEqual([false, ['Paris', 'Parma']]);
});

test('a paste fills the room, and the rest stays as text beside the reason', async () => {
  const { input, user } = setup(field({ defaultValue: [hitOf('Paris')] }));
  await user.click(input);
  await user.paste('paris, Atlantis, Madrid, Parma, madrid, Leon');
  await waitFor(() => expect(statusText()).toBe(LIMIT));
  expect([chips(), input.value]).toEqual([['Paris', 'Madrid'], 'Atlantis, Parma, Leon']);
});

test('nothing is created, and free text becomes no chip', async () => {
  const onCreate = vi.fn();
  const { input, user } = setup(
    field({ defaultValue: TWO, onCreate, freeText: true, autoHighlight: true, typos: false }),
  );
  await user.type(input, 'Pardub');
  await waitFor(() => expect(labels()).toEqual(['Pardubice']));
  await user.keyboard('{Enter}');
  expect([onCreate.mock.calls, chips().length, input.value]).toEqual([[], 2, 'Pardub']);
  expect(statusText()).toBe(LIMIT);
});

test('a value over the limit is kept whole', () => {
  setup(field({ value: [...TWO, hitOf('Madrid')] }));
  expect(chips()).toEqual(['Paris', 'Parma', 'Madrid']);
});
