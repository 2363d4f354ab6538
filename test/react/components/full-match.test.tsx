// @vitest-environment jsdom
// Which row a typed text comes to, with the real index.
import { cleanup, screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { Autocomplete, createClient } from '../../../src/index.js';
import {
  activeLabel,
  chips,
  hitOf,
  labels,
  listSource,
  setup,
  statusText,
  type,
} from '../helpers.js';

async function typed(text, props) {
  const onChange = vi.fn();
  const view = setup(<Autocomplete onChange={onChange} debounceMs={0} {...props} />);
  await view.user.click(view.input);
  type(view.input, text);
  await waitFor(() => expect(statusText()).toMatch(/result|No matches/));
  return { ...view, onChange };
}

/** The hit that leaving the field makes of a text. */
async function left(text, props) {
  const onBlur = vi.fn();
  const { user, onChange } = await typed(text, { onBlur, ...props });
  await user.tab();
  await waitFor(() => expect(onBlur).toHaveBeenCalled());
  return onChange.mock.lastCall?.[0];
}

describe('symbols', () => {
  test.each([
    ['O-', ['A+', 'O+'], undefined],
    ['O', ['A+', 'O+'], undefined],
    ['o+', ['O-', 'O+'], 'O+'],
    ['O-', ['O−', 'O+'], 'O−'],
    ['C#', ['C', 'C++'], undefined],
    ['C+', ['C++'], undefined],
    ['NET', ['.NET'], undefined],
    ['-5', ['5'], undefined],
    ['2-1', ['1-2'], undefined],
    ['11-1', ['1-11'], undefined],
    ['9:16', ['16:9'], undefined],
    ['5.1', ['1.5'], undefined],
    ['1+', ['+1'], undefined],
    ['1/2', ['1-2'], undefined],
    ['5"', ["5'"], undefined],
    ['5"', ['5″'], '5″'],
    ['555 0100', ['555-0100'], '555-0100'],
    ['66 route', ['Route 66'], 'Route 66'],
    ['st johns', ["St. John's"], "St. John's"],
    ['winston-salem', ['Winston Salem'], 'Winston Salem'],
    ['yahoo', ['Yahoo!'], 'Yahoo!'],
    ['koeln', ['Köln'], 'Köln'],
  ])('%s in %j is %s', async (text, items, label) => {
    expect((await left(text, { items }))?.label).toBe(label);
  });

  test('a row without the typed symbols is not highlighted for Tab to take', async () => {
    expect(await left('O-', { items: ['A+', 'O+'], autoHighlight: true })).toBe(undefined);
  });

  test.each([
    ['+44', { name: 'Britain', code: '+44' }, true],
    ['ada@ex', { name: 'Ada Lovelace', code: 'ada@example.org' }, true],
    ['barnes & no', { name: 'Barnes and Noble' }, true],
    ['O-', { name: 'O+', note: 'Rh-positive' }, false],
    ['O-', { name: 'O+', code: 'o-pos' }, false],
  ])('%s highlights %j: %s', async (text, item, isHighlighted) => {
    const items = [item, { name: 'Other', code: 'x', note: 'y' }];
    const schema = { label: 'name', search: ['code'], detail: 'note' };
    await typed(text, { items, schema, autoHighlight: true });
    expect([labels().length > 0, activeLabel() !== null]).toEqual([true, isHighlighted]);
  });

  test.each([false, true])('C++ and Enter is not C (autoHighlight: %s)', async (autoHighlight) => {
    const onCreate = vi.fn();
    const { user, onChange } = await typed('C++', {
      items: ['C', 'Java'],
      onCreate,
      autoHighlight,
    });
    await user.keyboard('{Enter}');
    expect([onChange.mock.calls, onCreate.mock.calls]).toEqual([
      [],
      autoHighlight ? [['C++']] : [],
    ]);
  });
});

describe('marks that spell', () => {
  test.each([
    ['서우', '서울', false],
    ['가', '각', false],
    ['か', 'が', false],
    ['कम', 'कमी', false],
    ['ไม', 'ไม้', false],
    ['특별시 서울', '서울 특별시', true],
    ['さっぽろ', 'サッポロ', true],
    ['ﾊﾞｽ', 'バス', true],
    ['محمد', 'مُحَمَّد', true],
    ['שלום', 'שָׁלוֹם', true],
  ])('%s names %s: %s', async (text, label, isNamed) => {
    expect((await left(text, { items: [label] }))?.label).toBe(isNamed ? label : undefined);
  });

  test('make a new name for `onCreate`', async () => {
    await typed('ハンド', { items: ['バンド'], onCreate: vi.fn() });
    expect(labels()).toContain('Create “ハンド”');
  });
});

describe('namesakes', () => {
  const towns = (name, length) =>
    Array.from({ length }, (_, i) => ({ name: `${name} ${i}`, land: 'FR', people: 1e6 }));
  const paris = (land, people) => ({ name: 'Paris', land, people });
  const schema = { label: 'name', weight: 'people' };

  test.each([
    ['in a later section', 40, { groupBy: 'land' }],
    ['behind heavier rows', 2500, {}],
  ])('one %s keeps the first from being taken', async (_, length, props) => {
    const items = [paris('FR', 2e6), ...towns('Paris', length)];
    const alone = await left('Paris', { items, schema, ...props });
    expect(alone.item).toBe(items[0]);
    cleanup();
    expect(await left('Paris', { items: [...items, paris('US', 1)], schema, ...props })).toBe(
      undefined,
    );
  });

  test('the spelling as typed settles a tie from behind heavier rows', async () => {
    const heavy = { name: 'París', people: 1e7 };
    const items = [heavy, { ...heavy }, ...towns('Paris', 60), paris('US', 1)];
    expect((await left('Paris', { items, schema }))?.item).toBe(items.at(-1));
  });

  test.each([
    ['Paris', '61'],
    ['Pari', '62'],
  ])('with a label in a late section, `onCreate` and %s make %s rows', async (text, count) => {
    const items = [...towns('Paris', 60), paris('US', 1)];
    await typed(text, { items, schema, groupBy: 'land', onCreate: vi.fn() });
    expect(screen.getAllByRole('option')[0].getAttribute('aria-setsize')).toBe(count);
  });

  test.each([
    ['autoHighlight', 'x{Backspace}'],
    ['inlineComplete', '{Backspace}s'],
  ])('with %s, Tab keeps a value that %s has brought back', async (option, keys) => {
    const items = [...towns('Paris', 1), paris('FR', 2), paris('US', 1)];
    const { user, input, onChange } = await typed('Paris', {
      items,
      schema,
      defaultValue: hitOf('Paris', 2),
      openOnFocus: true,
      [option]: true,
    });
    await user.keyboard(`{End}${keys}`);
    await waitFor(() => expect(labels()).toHaveLength(3));
    await user.tab();
    await waitFor(() => expect(statusText()).toBe(undefined));
    expect([input.value, onChange.mock.lastCall[0].id]).toEqual(['Paris', 2]);
  });

  test("a server's later pages are read, but not without end", async () => {
    const list = (length, ...more) =>
      listSource(['Paris', ...towns('Paris', length).map(({ name }) => name), ...more]);
    expect((await left('Paris', { source: list(70) })).id).toBe(0);
    cleanup();
    expect(await left('Paris', { source: list(70, 'Paris') })).toBe(undefined);
    cleanup();
    const long = list(5000);
    expect(await left('Paris', { source: long })).toBe(undefined);
    expect(long.calls.length).toBeLessThan(4);
  });
});

describe('codes', () => {
  const items = [
    { name: 'Heathrow', code: 'LHR', city: 'London' },
    { name: 'Madrid Barajas', code: 'MAD', city: 'Madrid' },
    { name: 'Madeira', code: 'FNC', city: 'Funchal' },
    { name: 'Tegel', code: 'BER', city: 'Berlin' },
    { name: 'Brandenburg', code: 'BER', city: 'Berlin' },
  ];
  const schema = { label: 'name', search: ['code'] };

  test.each([
    ['LHR', 'Heathrow'],
    ['lhr', 'Heathrow'],
    ['mad', 'Madrid Barajas'],
    ['LH', undefined],
    ['BER', undefined],
    ['Madrid', undefined],
  ])('%s is %s', async (text, label) => {
    expect((await left(text, { items, schema }))?.label).toBe(label);
  });

  test.each([
    ['lhr', 'Heathrow'],
    ['MAD', 'Madrid Barajas'],
    ['Madrid', undefined],
  ])('in a client, whose schema the field does not know, %s is %s', async (text, label) => {
    const source = createClient();
    await source.load(items, schema);
    expect((await left(text, { source }))?.label).toBe(label);
    source.dispose();
  });

  test('in a client, a detail is no code of the one row whose label starts like it', async () => {
    const source = createClient();
    const towns = ['Carlsbad', 'Fresno'].map((name) => ({ name, state: 'CA' }));
    await source.load(towns, { label: 'name', detail: 'state' });
    expect(await left('CA', { source })).toBe(undefined);
    source.dispose();
  });
});

test("a disabled row's label makes no chip of free text", async () => {
  const isOptionDisabled = (hit) => hit.label === 'Madrid';
  const { user, input } = await typed('madrid', {
    source: listSource(),
    multiple: true,
    freeText: true,
    isOptionDisabled,
  });
  await user.keyboard('{Enter}');
  expect([chips(), input.value]).toEqual([[], 'madrid']);
  await user.tab();
  expect([chips(), input.value]).toEqual([[], '']);
});

describe('reopening', () => {
  const shownValue = () => document.querySelector('[role=option][data-selected]');
  const names = (length) => Array.from({ length }, (_, i) => `Town ${String(i).padStart(5, '0')}`);

  test('Down goes to the chosen one of many namesakes, so that Tab keeps it', async () => {
    const onChange = vi.fn();
    const source = listSource(Array(50).fill('Springfield'));
    const { input, user } = setup(
      <Autocomplete source={source} defaultValue={hitOf('Springfield', 41)} onChange={onChange} />,
    );
    await user.type(input, '{ArrowDown}');
    await waitFor(() => expect(activeLabel()).toBe('Springfield'));
    expect([shownValue().id, shownValue().getAttribute('aria-posinset')]).toEqual([
      input.getAttribute('aria-activedescendant'),
      '42',
    ]);
    await user.tab();
    expect(onChange).not.toHaveBeenCalled();
  });

  test.each([
    [300, '3,000 results'],
    [5900, '6,000 results'],
  ])('the button shows row %i, among %s', async (id, count) => {
    const items = names(id > 3000 ? 6000 : 3000);
    const { input, user } = setup(
      <Autocomplete items={items} defaultValue={hitOf(items[id], id)} locale="en" />,
    );
    await user.click(screen.getByRole('button', { name: 'Suggestions' }));
    await waitFor(() => expect(labels()).toContain(input.value));
    expect([shownValue().textContent, statusText(), activeLabel()]).toEqual([
      items[id],
      count,
      null,
    ]);
  });
});
