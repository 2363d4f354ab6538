// @vitest-environment jsdom
import { screen, waitFor, within } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { Autocomplete } from '../../../src/index.js';
import {
  activeLabel,
  CITIES,
  countingSource,
  hitOf,
  isOpen,
  labels,
  listSource,
  setup,
} from '../helpers.js';

const field = (props) => <Autocomplete label="City" source={listSource()} {...props} />;
const argumentsOf = (spy, pick = (value) => value) => spy.mock.calls.map(([value]) => pick(value));

describe('opening', () => {
  test('the button shows the whole list beside a value, and the matches beside text', async () => {
    const { input, user } = setup(field({ defaultValue: hitOf('Paris') }));
    await user.click(screen.getByRole('button', { name: 'Suggestions' }));
    await waitFor(() => expect(labels()).toEqual(CITIES));
    await user.type(input, '{Backspace}{Backspace}');
    await waitFor(() => expect(labels()).toHaveLength(3));
  });

  test('`open` is controlled, and `onOpenChange` asks once', async () => {
    const onOpenChange = vi.fn();
    const source = listSource();
    const { input, user, rerender } = setup(field({ source, open: false, onOpenChange }));
    await user.type(input, 'm');
    expect([isOpen(), argumentsOf(onOpenChange)]).toEqual([false, [true]]);
    rerender(field({ source, open: true, onOpenChange }));
    await waitFor(() => expect(labels()).toEqual(['Madrid']));
    await user.keyboard('{Escape}');
    expect([isOpen(), labels(), argumentsOf(onOpenChange)]).toEqual([
      true,
      ['Madrid'],
      [true, false],
    ]);
  });

  test('`openOnFocus` opens by key and by click, and its button still toggles', async () => {
    const onOpenChange = vi.fn();
    const { input, user } = setup(field({ openOnFocus: true, onOpenChange }));
    await user.tab();
    await user.click(await screen.findByRole('option', { name: 'Madrid' }));
    await user.click(input);
    await waitFor(() => expect(labels()).toEqual(CITIES));
    await user.tab();
    await user.click(screen.getByRole('button', { name: 'Suggestions' }));
    await user.click(screen.getByRole('button', { name: 'Suggestions' }));
    expect(argumentsOf(onOpenChange)).toEqual([true, false, true, false, true, false]);
  });
});

test('`readOnly` keeps the value from every key and button', async () => {
  const onChange = vi.fn();
  const { input, user } = setup(
    field({
      readOnly: true,
      multiple: true,
      openOnFocus: true,
      defaultValue: [hitOf('Paris')],
      onChange,
    }),
  );
  await user.type(input, '{Backspace}{ArrowDown}l{Enter}');
  await user.paste('Madrid, Parma');
  expect([input.readOnly, isOpen(), screen.queryAllByRole('button'), onChange.mock.calls]).toEqual([
    true,
    false,
    [],
    [],
  ]);
});

test('`onHighlightChange` hears each row once, and then none', async () => {
  const onHighlightChange = vi.fn();
  const { input, user } = setup(field({ onHighlightChange }));
  await user.type(input, 'par');
  await waitFor(() => expect(labels()).toHaveLength(3));
  await user.keyboard('{ArrowDown}{ArrowDown}{Escape}');
  expect(argumentsOf(onHighlightChange, (hit) => hit && hit.label)).toEqual([
    'Paris',
    'Parma',
    null,
  ]);
});

describe('disabled rows', () => {
  test('are passed over, and chosen neither by a click nor by their name', async () => {
    const onChange = vi.fn();
    const { input, user } = setup(
      field({ onChange, autoHighlight: true, isOptionDisabled: (hit) => hit.label === 'Paris' }),
    );
    await user.type(input, 'par');
    await waitFor(() => expect(activeLabel()).toBe('Parma'));
    await user.keyboard('{ArrowUp}');
    expect(activeLabel()).toBe('Pardubice');
    const paris = screen.getByRole('option', { name: 'Paris' });
    expect(paris.getAttribute('aria-disabled')).toBe('true');
    await user.click(paris);
    await user.keyboard('is{Enter}');
    await user.tab();
    expect(onChange).not.toHaveBeenCalled();
  });

  test('are passed over on pages that have yet to come', async () => {
    const { input, user } = setup(
      field({ source: countingSource(1e6), isOptionDisabled: ({ id }) => id < 100 }),
    );
    await user.type(input, '{ArrowDown}');
    await waitFor(() => expect(activeLabel()).toBe('Row 101'));
  });
});

describe('`onCreate`', () => {
  test('adds a last row unless the text is a label', async () => {
    const onCreate = vi.fn();
    const { input, user } = setup(field({ onCreate }));
    await user.type(input, 'pari');
    await waitFor(() => expect(labels()).toEqual(['Paris', 'Create “pari”']));
    await user.type(input, 's');
    await waitFor(() => expect(labels()).toEqual(['Paris']));
    await user.type(input, 'h {ArrowUp}{Enter}');
    await waitFor(() => expect(argumentsOf(onCreate)).toEqual(['parish']));
    expect(isOpen()).toBe(false);
  });

  test('takes a click, and then empties a field of chips', async () => {
    const onCreate = vi.fn();
    const { input, user } = setup(field({ onCreate, multiple: true }));
    await user.type(input, '<b>Oslo');
    await user.click(await screen.findByRole('option', { name: 'Create “<b>Oslo”' }));
    expect([argumentsOf(onCreate), input.value]).toEqual([['<b>Oslo'], '']);
  });
});

test('a pasted list becomes chips, and what is unknown or ambiguous stays text', async () => {
  const onChange = vi.fn();
  const items = [...CITIES, 'Washington, D.C.'];
  const { input, user } = setup(
    <Autocomplete label="City" items={items} multiple onChange={onChange} />,
  );
  await user.click(input);
  await user.paste('paris; Leon, Atlantis\r\nWashington, D.C.\nLondon\tParis\nMadird\n');
  await waitFor(() => expect(input.value).toBe('Atlantis, London, Madird'));
  expect(argumentsOf(onChange, (hits) => hits.map((hit) => hit.label))).toEqual([
    ['Paris', 'León', 'Washington, D.C.'],
  ]);
});

test('`renderChip` and `classNames` reach their parts', async () => {
  const parts = [
    'label',
    'control',
    'input',
    'chip',
    'button',
    'popup',
    'header',
    'listbox',
    'heading',
    'option',
    'status',
  ];
  const classNames = Object.fromEntries([...parts, 'root'].map((part) => [part, `my-${part}`]));
  setup(
    field({
      classNames,
      header: 'Name',
      groupBy: 'x',
      open: true,
      multiple: true,
      value: [hitOf('Paris')],
      renderChip: (hit) => <i>{hit.item}!</i>,
    }),
  );
  await screen.findAllByRole('option');
  expect(
    parts.filter((part) => !document.querySelector(`.incipit.my-root .incipit-${part}.my-${part}`)),
  ).toEqual([]);
  expect(document.querySelector('.incipit-chip i').textContent).toBe('Paris!');
});

describe('`groupBy`', () => {
  const items = [
    { name: 'Parma', land: 'Italy', people: 2 },
    { name: 'Paris', land: 'France', people: 9 },
    { name: 'Parthenay', land: 'France', people: 1 },
    { name: 'Paradise', people: 0 },
  ];
  const sections = () =>
    screen.queryAllByRole('group').map((group) => [
      group.getAttribute('aria-label'),
      ...within(group)
        .getAllByRole('option')
        .map((row) => row.textContent),
    ]);

  test('puts the best section first, and the keys go through all', async () => {
    const { input, user } = setup(
      <Autocomplete label="City" items={items} schema={{ weight: 'people' }} groupBy="land" />,
    );
    await user.type(input, 'par');
    await waitFor(() =>
      expect(sections()).toEqual([
        ['France', 'Paris', 'Parthenay'],
        ['Italy', 'Parma'],
        ['Other', 'Paradise'],
      ]),
    );
    await user.keyboard('{ArrowDown}{ArrowDown}{ArrowDown}');
    expect(activeLabel()).toBe('Parma');
  });

  test('gathers the rows of a source that ignores it', async () => {
    const hits = [1, 0, 2].map((id) => ({
      id,
      label: items[id].name,
      ranges: [],
      item: items[id],
    }));
    setup(
      field({
        source: { search: async () => ({ total: 3, hits }) },
        groupBy: 'land',
        alwaysOpen: true,
      }),
    );
    await waitFor(() =>
      expect(sections()).toEqual([
        ['France', 'Paris', 'Parthenay'],
        ['Italy', 'Parma'],
      ]),
    );
  });

  test('names a column that is not there', async () => {
    setup(<Autocomplete label="City" items={items} groupBy="lnad" alwaysOpen />);
    expect((await screen.findAllByText(/no column "lnad"/)).length).toBeGreaterThan(0);
  });
});
