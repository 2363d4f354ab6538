// @vitest-environment jsdom
// Values that come from the field's owner, and what the owner hears back.
import { act, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { buildIndex } from '../../../src/core.js';
import { chips, hitOf, listSource, waitForIndex, withStatus } from '../helpers.js';
import { inForm } from '../in-form.js';

/** A source whose look-ups end when they are told to. */
function withHeldGet(source = listSource()) {
  const lookUps = [];
  const get = (ids, { signal }) =>
    new Promise((resolve, reject) =>
      lookUps.push({
        ids,
        signal,
        answer: (...hits) => act(async () => resolve(hits)),
        fail: () => act(async () => reject(new Error('Offline.'))),
      }),
    );
  return Object.assign(source, { get, lookUps });
}

const hasFailed = () => screen.queryByRole('button', { name: 'Retry' }) !== null;

describe('an id', () => {
  test('is a chip of dots until its look-up ends', async () => {
    const source = withHeldGet();
    inForm({ source, multiple: true, defaultValue: [0, 'gone'] });
    expect(chips()).toEqual(['…', '…']);
    await source.lookUps[0].answer(hitOf('Paris'), null);
    expect(chips()).toEqual(['Paris', 'gone']);
  });

  test('shows as itself if its source has no look-up', async () => {
    const { input } = inForm({ defaultValue: 'x7' });
    await act(async () => {});
    expect([input.value, hasFailed()]).toEqual(['x7', false]);
  });

  test('shows as itself after a failure, which goes with the value', async () => {
    const source = withHeldGet();
    const { input, update } = inForm({ source, value: 'x7' });
    await source.lookUps[0].fail();
    expect([input.value, hasFailed()]).toEqual(['x7', true]);
    await update({ value: hitOf('Paris') });
    expect(hasFailed()).toBe(false);
  });

  test('reports a failed look-up, though the chip beside it is known', async () => {
    const source = withStatus(withHeldGet());
    const { update } = inForm({ source, multiple: true, value: [0] });
    await source.lookUps[0].answer(hitOf('Paris'));
    await update({ value: [0, 'x7'] });
    await source.report({ version: 2 });
    await source.lookUps.at(-1).fail();
    expect([chips(), hasFailed()]).toEqual([['Paris', 'x7'], true]);
  });

  test('is looked up by Retry, once', async () => {
    const source = withHeldGet();
    const { input, user } = inForm({ source, value: 0 });
    await source.lookUps[0].fail();
    await user.click(screen.getByRole('button', { name: 'Retry' }));
    await source.lookUps[1].answer(hitOf('Paris'));
    expect([input.value, source.lookUps.length]).toEqual(['Paris', 2]);
  });

  test.each(['answer', 'fail'])('ignores a look-up in an older list (%s)', async (end) => {
    const source = withStatus(withHeldGet());
    const { input } = inForm({ source, value: 0 });
    await source.report({ version: 2 });
    await source.lookUps[0][end](hitOf('Lutetia', 0));
    expect([input.value, hasFailed()]).toEqual(['', false]);
    await source.lookUps[1].answer(hitOf('Paris'));
    expect(input.value).toBe('Paris');
  });

  test.each(['idle', 'loading'])('is not looked up while its list is %s', async (state) => {
    const source = withStatus(withHeldGet(), { state });
    inForm({ source, value: 0 });
    await act(async () => {});
    expect(source.lookUps).toEqual([]);
    await source.report({ state: 'ready' });
    expect(source.lookUps).toMatchObject([{ ids: [0] }]);
  });

  test('is looked up for a chip that comes back with no label', async () => {
    const source = withHeldGet();
    inForm({ source, multiple: true, value: [{ id: 0, label: '' }] });
    await source.lookUps[0].answer(hitOf('Paris'));
    expect(chips()).toEqual(['Paris']);
  });
});

test.each([
  ['Paris', 'France'],
  ['Lutetia', undefined],
])("a value labelled %s takes its row's detail: %s", async (label, detail) => {
  const source = withHeldGet();
  inForm({ source, value: { id: 0, label }, getFormValue: (hit) => hit.label });
  await source.lookUps[0].answer({ ...hitOf('Paris'), detail: { label: 'France', ranges: [] } });
  expect(document.querySelector('.incipit-detail')?.textContent).toBe(detail);
});

test('free text in a chip is sent and shown as it is, beside a row', async () => {
  const { input, user, values } = inForm({
    multiple: true,
    freeText: true,
    getFormValue: ({ label }) => `row:${label}`,
    getValueLabel: ({ label }) => label.toUpperCase(),
  });
  await user.type(input, ' Oslo {Enter}madrid{Enter}');
  expect([chips(), values()]).toEqual([
    ['Oslo', 'MADRID'],
    ['Oslo', 'row:Madrid'],
  ]);
});

test('a row whose id is its label is no free text, unless the field allows that', () => {
  const { values } = inForm({
    multiple: true,
    defaultValue: [hitOf('Madrid', 'Madrid')],
    getFormValue: ({ label }) => `row:${label}`,
    getValueLabel: ({ label }) => label.toUpperCase(),
  });
  expect([chips(), values()]).toEqual([['MADRID'], ['row:Madrid']]);
});

describe('a value that an edit has dropped', () => {
  const london = hitOf('London', 4);

  test.each([
    ['a new filter', ({ update }) => update({ filter: { country: 'CA' } })],
    ['Clear', ({ user }) => user.click(screen.getByRole('button', { name: 'Clear' }))],
  ])('does not come back with its text after %s', async (_, step) => {
    const view = inForm({ defaultValue: london });
    await view.user.type(view.input, 'x');
    await step(view);
    await view.user.clear(view.input);
    await view.user.keyboard('London');
    expect(view.values()).toEqual(['']);
  });

  test('comes back after a render with an equal filter', async () => {
    const { input, user, update, values } = inForm({ defaultValue: london, filter: { a: 1 } });
    await user.type(input, 'x');
    await update({ filter: { a: 1 } });
    await user.keyboard('{Backspace}');
    expect(values()).toEqual(['4']);
  });
});

describe('the owner', () => {
  test('hears of each new text once, and of no value that is unchanged', async () => {
    const onInputChange = vi.fn();
    const { input, user, onChange } = inForm({ onInputChange });
    await user.type(input, 'm{ArrowDown}{Enter}{ArrowDown}{Enter}{Tab}');
    expect(onInputChange.mock.calls).toEqual([['m'], ['Madrid']]);
    expect(onChange).toHaveBeenCalledOnce();
  });

  test('can change the chips while the person types, and the text stays', async () => {
    const { input, user, update } = inForm({ multiple: true, value: [] });
    await user.type(input, 'mad');
    await update({ value: [hitOf('Paris')] });
    expect([input.value, chips()]).toEqual(['mad', ['Paris']]);
  });

  test('can empty the field with undefined, after the value was its own', async () => {
    const { input, update } = inForm({ defaultValue: hitOf('Paris') });
    await update({ value: hitOf('Parma') });
    await update({ value: undefined });
    expect(input.value).toBe('');
  });

  test('gets the default text back with a reset', async () => {
    const { input, user, reset } = inForm({ freeText: true, defaultInputValue: 'Os' });
    await user.type(input, 'lo');
    expect(input.value).toBe('Oslo');
    await reset();
    expect(input.value).toBe('Os');
  });
});

describe('the warning of ids that are positions', () => {
  async function warningsFor(props) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    await waitForIndex(inForm({ source: undefined, alwaysOpen: true, ...props }));
    return warn.mock.calls.flat();
  }
  const rowsWith = (columns) =>
    ['Bern', 'Chur'].map((name, row) => ({
      name,
      ...Object.fromEntries(Object.entries(columns).map(([key, cells]) => [key, cells[row]])),
    }));

  test.each([
    [{ code: [1, 2], cityId: [1, 2], _id: [1, 2] }, '_id'],
    [{ idea: [1, 2], code: [1, 2], cityId: [1, 2] }, 'cityId'],
    [{ id: [1, 1], slug: ['a', 'b'] }, 'slug'],
    [{ id: ['a', ''], key: [0, 1] }, 'key'],
    [{ id: [[1], [2]], sku: ['a', 'b'] }, 'sku'],
  ])('of the columns %j suggests %s', async (columns, likely) => {
    const warnings = await warningsFor({ items: rowsWith(columns) });
    expect(warnings).toEqual([expect.stringContaining(`schema={{ id: '${likely}' }}`)]);
  });

  test('comes for a file whose id column is not used', async () => {
    const index = buildIndex(rowsWith({ code: ['BE', 'GR'] }), { label: 'name' });
    vi.spyOn(globalThis, 'fetch').mockImplementation(async () => new Response(index.toBytes()));
    const warnings = await warningsFor({ src: 'http://127.0.0.1/towns.incipit' });
    expect(warnings).toEqual([expect.stringContaining("id: 'code'")]);
  });

  test('does not come for a saved index whose own ids count from 0', async () => {
    const index = buildIndex(rowsWith({ id: [0, 1] }), { label: 'name', id: 'id' });
    vi.spyOn(globalThis, 'fetch').mockImplementation(async () => new Response(index.toBytes()));
    expect(await warningsFor({ src: 'http://127.0.0.1/cities.incipit' })).toEqual([]);
  });
});
