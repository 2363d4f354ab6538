// @vitest-environment jsdom
import { screen, waitFor } from '@testing-library/react';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { Autocomplete } from '../../../src/index.js';
import { chips, formData, listSource, setup } from '../helpers.js';

const items = [
  { id: 'par', name: 'Paris' },
  { id: 'lon', name: 'London' },
  { id: 0, name: 'Madrid' },
];
const schema = { label: 'name', id: 'id' };
const inForm = (props) => (
  <form>
    <Autocomplete label="City" name="city" items={items} schema={schema} {...props} />
    <button type="reset">Reset</button>
  </form>
);
/** Waits until the rows of an earlier query are gone. */
const onlyRow = () => screen.findByRole('option');

test.each([
  ['par', 'Paris'],
  [0, 'Madrid'],
  ['0', 'Madrid'],
  ['gone', 'gone'],
])('the id %j is submitted at once, and shows as %s', async (value, label) => {
  const onChange = vi.fn();
  const { input, user } = setup(inForm({ value, onChange }));
  expect(formData()).toEqual([['city', String(value)]]);
  await waitFor(() => expect(input.value).toBe(label));
  await user.click(input);
  await user.tab();
  expect([input.value, formData(), onChange.mock.calls]).toEqual([
    label,
    [['city', String(value)]],
    [],
  ]);
});

test('an empty string is no value', () => {
  const { input } = setup(inForm({ value: '', required: true }));
  expect(input.validity.valueMissing).toBe(true);
});

test('a label follows its list, also one that comes late', async () => {
  const { input, rerender } = setup(inForm({ defaultValue: 'par', items: undefined }));
  expect(input.value).toBe('');
  rerender(inForm({ defaultValue: 'par' }));
  await waitFor(() => expect(input.value).toBe('Paris'));
  rerender(inForm({ defaultValue: 'par', items: [{ id: 'par', name: 'Parigi' }] }));
  await waitFor(() => expect(input.value).toBe('Parigi'));
});

test('a reset brings a default id back with its label', async () => {
  const { input, user } = setup(inForm({ defaultValue: 'par' }));
  await waitFor(() => expect(input.value).toBe('Paris'));
  await user.clear(input);
  await user.click(screen.getByText('Reset'));
  expect([input.value, formData()]).toEqual(['Paris', [['city', 'par']]]);
});

test('several ids stay, known or not, as others come and go', async () => {
  function Trip() {
    const [ids, setIds] = useState(['gone', { id: 'x', label: 'Given' }, '0']);
    return inForm({
      multiple: true,
      value: ids,
      onChange: (hits) => setIds(hits.map((hit) => (hit.id === 'x' ? hit : hit.id))),
    });
  }
  const { input, user } = setup(<Trip />);
  await waitFor(() => expect(chips()).toEqual(['gone', 'Given', 'Madrid']));
  await user.type(input, 'lon');
  await user.click(await onlyRow());
  await user.type(input, 'mad');
  await user.click(await onlyRow());
  expect(chips()).toEqual(['gone', 'Given', 'London']);
  expect(formData().map(([, id]) => id)).toEqual(['gone', 'x', 'lon']);
});

test('a plain source is asked once for an id, and never for a row that was chosen', async () => {
  const get = vi.fn(async (ids) => ids.map((id) => ({ id, label: `City ${id}`, ranges: [] })));
  function Field() {
    const [id, setId] = useState('a');
    return (
      <Autocomplete
        label="City"
        source={{ ...listSource(), get }}
        value={id}
        onChange={(hit) => setId(hit?.id ?? null)}
      />
    );
  }
  const { input, user } = setup(<Field />);
  await waitFor(() => expect(input.value).toBe('City a'));
  await user.clear(input);
  await user.type(input, 'mad');
  await user.click(await onlyRow());
  expect([input.value, get.mock.calls.length]).toEqual(['Madrid', 1]);
});

test('a value with an empty label is not looked up', async () => {
  const { input } = setup(inForm({ value: { id: 0, label: '' }, alwaysOpen: true }));
  await screen.findByRole('option', { name: 'Madrid' });
  expect(input.value).toBe('');
});

test('free text that is a number is not the row with that id', async () => {
  const { input, user } = setup(inForm({ multiple: true, freeText: true }));
  await user.type(input, '0{Enter}');
  await waitFor(() => expect(chips()).toEqual(['0']));
  await user.type(input, 'mad');
  await user.click(await onlyRow());
  expect(chips()).toEqual(['0', 'Madrid']);
});

test("a chosen row keeps its label when a client's lookup fails", async () => {
  const get = vi.fn(() => Promise.reject(new Error('Offline.')));
  const status = { state: 'ready', size: 1, version: 1 };
  const source = { ...listSource(), get, getStatus: () => status, subscribe: () => () => {} };
  function Field() {
    const [id, setId] = useState(null);
    return inForm({ source, value: id, onChange: (hit) => setId(hit?.id ?? null) });
  }
  const { input, user } = setup(<Field />);
  await user.type(input, 'mad');
  await user.click(await onlyRow());
  await waitFor(() => expect(get.mock.settledResults[0]?.type).toBe('rejected'));
  expect(input.value).toBe('Madrid');
});

test('Enter during a paste makes no chip of the whole text', async () => {
  const list = listSource();
  const slowly = (...query) =>
    new Promise((resume) => setTimeout(resume, 30)).then(() => list.search(...query));
  const { input, user } = setup(
    inForm({ source: { search: slowly }, multiple: true, freeText: true }),
  );
  await user.click(input);
  await user.paste('Paris\nMadrid');
  await user.keyboard('{Enter}');
  await waitFor(() => expect(chips()).toContain('Madrid'));
  expect(chips()).toEqual(['Paris', 'Madrid']);
});

test('the open prop shows the whole list beside a value', async () => {
  const { input, rerender } = setup(inForm({ value: 'par', open: false }));
  await waitFor(() => expect(input.value).toBe('Paris'));
  rerender(inForm({ value: 'par', open: true }));
  expect(await screen.findAllByRole('option')).toHaveLength(3);
});
