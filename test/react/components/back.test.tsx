// @vitest-environment jsdom
// Back, played by hand: the text area gets what it held. A browser's own is in e2e/forms.
import { act, fireEvent } from '@testing-library/react';
import { expect, test } from 'vitest';
import { chips, hitOf, listSource } from '../helpers.js';
import { inForm } from '../in-form.js';

const memory = () => document.querySelector('textarea');
const restore = (value) => act(async () => fireEvent.input(memory(), { target: { value } }));
const withRows = (...hits) =>
  Object.assign(listSource(), {
    get: async (ids) => ids.map((id) => hits.find((hit) => hit.id === id)),
  });

/** What the browser keeps of a page on which these keys were pressed. */
async function leaveAfter(keys, props = {}) {
  const { input, user, unmount } = inForm(props);
  await user.type(input, keys);
  const { value } = memory();
  unmount();
  return value;
}

test.each([
  ['a source with no look-up', listSource, 'Madrid'],
  ['the row as it is now', () => withRows({ ...hitOf('Madrid'), item: 'new' }), 'new'],
])('a choice comes back with the item of %s', async (_, makeSource, item) => {
  const kept = await leaveAfter('m{ArrowDown}{Enter}', { source: makeSource() });
  const { input, values, onChange } = inForm({ source: makeSource() });
  await restore(kept);
  expect([input.value, values()]).toEqual(['Madrid', ['6']]);
  expect(onChange.mock.calls).toMatchObject([[{ id: 6, item }]]);
});

test('of chips, free text comes back, and no row that is gone or has another label', async () => {
  const props = { multiple: true, freeText: true };
  const keys = 'paris{Enter}parma{Enter}madrid{Enter}Oslo{Enter}';
  const kept = await leaveAfter(keys, { ...props, source: withRows() });
  const { onChange } = inForm({ ...props, source: withRows(hitOf('Paris'), hitOf('Pau', 1)) });
  await restore(kept);
  expect(chips()).toEqual(['Paris', 'Oslo']);
  expect(onChange.mock.lastCall[0].map(({ item }) => item)).toEqual(['Paris', 'Oslo']);
});

test('free text comes back', async () => {
  const kept = await leaveAfter('Oslo', { freeText: true });
  const { values } = inForm({ freeText: true });
  await restore(kept);
  expect(values()).toEqual(['Oslo']);
});

test('a choice that was made on the new page stays', async () => {
  const kept = await leaveAfter('m{ArrowDown}{Enter}');
  const { input, user } = inForm();
  await user.type(input, 'parm{ArrowDown}{Enter}');
  await restore(kept);
  expect(input.value).toBe('Parma');
});

test.each([
  [{ label: 'Via' }, { label: 'To' }],
  [
    { label: undefined, 'aria-label': 'Via' },
    { label: undefined, 'aria-label': 'To' },
  ],
  [{ name: 'via' }, { name: 'to' }],
])('the choice of %j does not go to %j', async (before, after) => {
  const kept = await leaveAfter('m{ArrowDown}{Enter}', before);
  const { input, onChange } = inForm(after);
  await restore(kept);
  expect([input.value, onChange.mock.calls]).toEqual(['', []]);
});

test.each([
  ['another field of its name', 'incipit-memory:city', ''],
  ["a text area of the page's own", 'notes', 'Madrid'],
])('with %s added (%s), the text that comes back is %j', async (_, name, text) => {
  const kept = await leaveAfter('m{ArrowDown}{Enter}');
  const { input } = inForm();
  input.form.append(Object.assign(document.createElement('textarea'), { name }));
  await restore(kept);
  expect(input.value).toBe(text);
});

test.each(['Dear Sir', 'null', '{"choices":5}'])('the foreign text %s is ignored', async (text) => {
  const { input, onChange } = inForm({ defaultValue: hitOf('Paris') });
  await restore(text);
  expect([input.value, onChange.mock.calls]).toEqual(['Paris', []]);
});

test('a choice that left the page is not kept', async () => {
  const onChange = () => window.dispatchEvent(new Event('beforeunload'));
  expect(await leaveAfter('m{ArrowDown}{Enter}', { onChange })).toBe('');
});
