// @vitest-environment jsdom
import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { Autocomplete, useAutocomplete } from '../../../src/index.js';
import {
  activeLabel,
  chips,
  CITIES,
  countingSource,
  formData,
  hitOf,
  isOpen,
  labels,
  listSource,
  setup,
  statusText,
} from '../helpers.js';

function Headless(options) {
  const combobox = useAutocomplete(options);
  return (
    <>
      <input {...combobox.getInputProps()} />
      <input type="hidden" name="city" value={combobox.formValues[0]} />
      <div {...combobox.getListboxProps()}>
        {combobox.rows.map((row) => (
          <div key={row.index} {...combobox.getOptionProps(row)}>
            {row.hit?.label ?? row.creates}
          </div>
        ))}
      </div>
    </>
  );
}

function show(props, Field = Autocomplete) {
  const [changes, sent] = [[], []];
  const onChange = (value) =>
    changes.push(
      value &&
        [value]
          .flat()
          .map((hit) => hit.label)
          .join(),
    );
  const onSubmit = (event) => (event.preventDefault(), sent.push(formData().join()));
  const view = setup(
    <form onSubmit={onSubmit}>
      <Field name="city" source={listSource()} debounceMs={0} onChange={onChange} {...props} />
      <button>Save</button>
    </form>,
  );
  return { ...view, changes, sent, save: () => view.user.click(screen.getByText('Save')) };
}

const selection = (input) => input.value.slice(input.selectionStart, input.selectionEnd);
const texts = (selector) => [...document.querySelectorAll(selector)].map((el) => el.textContent);

describe.each([
  ['the component', Autocomplete],
  ['the hook', Headless],
])('a select, with %s', (_, Field) => {
  const select = (props) => show({ mode: 'select', defaultValue: hitOf('León'), ...props }, Field);

  test('a click opens the whole list at the value, and selects the text', async () => {
    const { input, user } = select();
    await user.click(input);
    expect([labels(), activeLabel(), selection(input)]).toEqual([CITIES, 'León', 'León']);
    await user.keyboard('{ArrowDown}');
    expect(activeLabel()).toBe('Madrid');
  });

  test('the focus alone selects the text, and opens nothing', () => {
    const { input } = select();
    act(() => input.focus());
    expect([isOpen(), selection(input)]).toEqual([false, 'León']);
  });

  test.each([
    ['x{Escape}{Tab}', {}, 'León', []],
    ['x{Tab}', {}, 'León', []],
    ['{Tab}', {}, 'León', []],
    ['{Tab}', { source: listSource(['Paris', 'Parma']) }, 'León', []],
    ['{Enter}', {}, 'León', []],
    ['León{Enter}', {}, 'León', []],
    ['ma{Enter}', {}, 'Madrid', ['Madrid']],
    ['ma{Tab}', {}, 'Madrid', ['Madrid']],
    ['ma{Enter}pari{Enter}', {}, 'Paris', ['Madrid', 'Paris']],
    ['x{Escape}ma{Enter}', {}, 'Madrid', ['Madrid']],
    ['{Backspace}{Escape}', {}, 'León', []],
    ['{Backspace}{Tab}', {}, '', [null]],
    ['{Backspace}{Enter}', {}, '', [null]],
    ['{Backspace}{Tab}', { clearable: false }, 'León', []],
    ['{Backspace}{Enter}', { clearable: false }, 'León', []],
    ['Oslo{Tab}', { freeText: true }, 'Oslo', [null]],
  ])('%s with %o gives "%s"', async (keys, props, text, changed) => {
    const { input, user, changes, sent } = select(props);
    await user.click(input);
    await user.keyboard(keys);
    expect([input.value, changes, isOpen(), sent]).toEqual([text, changed, false, []]);
  });

  test('a click elsewhere takes a whole name, and no less', async () => {
    const { input, user, changes } = select();
    for (const text of ['mad', 'madrid']) {
      await user.click(input);
      await user.keyboard(text);
      await user.click(document.body);
      changes.push(input.value);
    }
    expect(changes).toEqual(['León', 'Madrid', 'Madrid']);
  });

  test('Enter creates a row that is not there', async () => {
    const onCreate = vi.fn();
    const { input, user } = select({ onCreate });
    await user.click(input);
    await user.keyboard('Oslo{Enter}');
    expect(onCreate.mock.calls).toEqual([['Oslo']]);
  });

  test("a script's submit during typing sends the old value, and an emptied text none", async () => {
    const { input, user, sent } = select();
    await user.click(input);
    await user.keyboard('madrid');
    await act(async () => document.forms[0].requestSubmit());
    await user.clear(input);
    fireEvent.click(screen.getByText('Save'));
    await waitFor(() => expect(sent).toEqual(['city,5', 'city,']));
  });
});

test("a select's text that names no row stops a submit, and is noted when it goes", async () => {
  const { input, user, save, sent } = show({ mode: 'select', defaultValue: hitOf('León') });
  await user.click(input);
  await user.keyboard('Oslo');
  await save();
  await user.tab();
  expect([sent, input.value, texts('.incipit-not-chosen button')]).toEqual([[], 'León', ['Oslo']]);
});

test.each([
  ['select', 8, undefined],
  ['select', 9, '9 results'],
  ['search', 8, '8 results'],
])('a %s of %i rows shows the count %s, and always speaks it', async (mode, total, count) => {
  const { user } = show({ mode, source: countingSource(total) });
  await user.click(screen.getByRole('button', { name: 'Suggestions' }));
  expect(statusText()).toBe(count);
  await waitFor(() => expect(screen.getByRole('status').textContent).toBe(`${total} results`));
});

test("free text takes the place of a select's value on Enter", async () => {
  const { input, user, sent } = show({
    mode: 'select',
    freeText: true,
    defaultValue: hitOf('León'),
  });
  await user.click(input);
  await user.keyboard('Oslo{Enter}');
  await waitFor(() => expect(sent).toEqual(['city,Oslo']));
});

test('a text that the caller has emptied does not clear a select', async () => {
  const { save, sent } = show({ mode: 'select', defaultValue: hitOf('León'), inputValue: '' });
  await save();
  expect(sent).toEqual(['city,5']);
});

test('`clearable={false}` has no Clear button', () => {
  show({ clearable: false, defaultValue: hitOf('León') });
  expect(screen.queryByRole('button', { name: 'Clear' })).toBeNull();
});

describe('keepOpen', () => {
  const option = (name) => screen.getByRole('option', { name });

  test('keeps the list and the text, which then asks for nothing more', async () => {
    const { input, user, save, sent } = show({ multiple: true, keepOpen: true });
    await user.type(input, 'par');
    for (const name of ['Parma', 'Paris', 'Pardubice', 'Paris']) await user.click(option(name));
    expect([chips(), input.value, labels().length]).toEqual([['Parma', 'Pardubice'], 'par', 3]);
    await save();
    await waitFor(() => expect(sent).toEqual(['city,1,city,2']));
    expect([input.value, texts('.incipit-not-chosen')]).toEqual(['', []]);
  });

  test('the next name replaces the text, and only a row that keys went to is taken out', async () => {
    const { input, user } = show({ multiple: true, keepOpen: true, mode: 'select' });
    await user.type(input, 'madrid{Enter}{Enter}parma{Enter}{ArrowDown}{Enter}{Tab}');
    expect([chips(), input.value]).toEqual([['Madrid'], '']);
  });

  test('keeps the scroll position and the highlight', async () => {
    const source = countingSource(500);
    const { input, user } = show({ multiple: true, keepOpen: true, source });
    await user.type(input, 'r{PageDown}{PageDown}{PageDown}');
    const { scrollTop } = screen.getByRole('listbox');
    await user.keyboard('{Enter}{ArrowUp}{Enter}');
    expect([chips(), activeLabel()]).toEqual([['Row 30', 'Row 29'], 'Row 29']);
    expect([screen.getByRole('listbox').scrollTop, scrollTop]).toEqual([800, 800]);
  });
});

test('`maxChips` folds the rest while the focus is elsewhere, and still submits them', async () => {
  const defaultValue = ['Paris', 'Parma', 'León', 'Madrid'].map((label) => hitOf(label));
  const { input, user } = show({ multiple: true, maxChips: 1, defaultValue });
  const shown = () => texts('.incipit-chip, .incipit-more');
  expect([shown(), formData().length]).toEqual([['Paris', '+3'], 4]);
  screen.getByRole('combobox', { description: 'Selected: Paris; Parma; León; Madrid' });
  await user.click(input);
  await user.tab({ shift: true });
  expect(shown()).toEqual(['Paris', 'Parma', 'León', 'Madrid']);
  await user.click(document.body);
  expect(shown()).toEqual(['Paris', '+3']);
});

describe('minQueryLength', () => {
  test('asks nothing for a shorter text, and says why', async () => {
    const source = listSource();
    const { input, user } = show({ source, minQueryLength: 3, onCreate() {} });
    for (const keys of ['{ArrowDown}', ' pa', '{Enter}']) {
      await user.type(input, keys);
      expect([labels(), statusText()]).toEqual([[], 'Type at least 3 characters.']);
    }
    await user.type(input, 'r');
    expect(labels()).toContain('Parma');
    await user.keyboard('{Backspace}{Tab}');
    expect(source.calls.map(({ query }) => query)).toEqual([' par']);
  });

  test('holds for the names of a paste', async () => {
    const source = listSource();
    const { input, user } = show({ source, minQueryLength: 3, multiple: true });
    await user.click(input);
    await user.paste('Parma\nP');
    expect([chips(), source.calls.map(({ query }) => query)]).toEqual([['Parma'], ['Parma']]);
  });
});

describe('suggested', () => {
  const items = CITIES.map((name, id) => ({ id, name, land: id < 2 ? 'FR' : 'ES' }));
  const list = { source: undefined, items, schema: { id: 'id', label: 'name' } };
  const sections = () =>
    screen
      .queryAllByRole('group')
      .map((group) => [
        group.ariaLabel,
        ...[...group.querySelectorAll('.incipit-name')].map((el) => el.textContent),
      ]);

  test('a blank text shows the recent and the suggested rows, and no count', async () => {
    localStorage.setItem('cities', '[1, 6]');
    const { input, user } = show({ ...list, recent: 'cities', suggested: [6, '5', 99, 0] });
    await user.type(input, '{ArrowDown}');
    await waitFor(() =>
      expect(sections()).toEqual([
        ['Recent', 'Parma', 'Madrid'],
        ['Suggested', 'León', 'Paris'],
      ]),
    );
    expect([texts('.incipit-heading'), statusText()]).toEqual([
      ['Recent', 'Suggested'],
      'Type to search.',
    ]);
    await user.keyboard('lon');
    await waitFor(() => expect([sections(), labels()]).toEqual([[], ['London', 'London']]));
    localStorage.clear();
  });

  test('leaves out the rows that the filter does', async () => {
    const { input, user } = show({ ...list, suggested: [6, 0, 5], filter: { land: 'ES' } });
    await user.type(input, '{ArrowDown}');
    await waitFor(() => expect(labels()).toEqual(['Madrid', 'León']));
  });

  test('with `minQueryLength`, they are looked up and not searched for', async () => {
    const source = { ...listSource(), search: vi.fn(), get: async () => [hitOf('Madrid')] };
    const { input, user } = show({ source, suggested: [6], minQueryLength: 2 });
    await user.type(input, '{ArrowDown}{Enter}');
    expect([formData(), source.search.mock.calls]).toEqual([[['city', '6']], []]);
  });
});
