// @vitest-environment jsdom
// Nothing that a person entered is lost or changed without their being told. What needs a layout
// is in e2e/hurried.
import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { Autocomplete, createClient, IncipitError } from '../../../src/index.js';
import {
  activeLabel,
  chips,
  CITIES,
  countingSource,
  formData,
  heldSource,
  hitOf,
  isOpen,
  labels,
  listSource,
  setup,
  statusText,
} from '../helpers.js';
import { answerAll } from '../in-form.js';

function show(props, formProps) {
  const sent = [];
  const onSubmit = (event) => {
    event.preventDefault();
    sent.push(String(new URLSearchParams(new FormData(event.target))));
  };
  const source = listSource();
  const page = (change) => (
    <form onSubmit={onSubmit} {...formProps}>
      <Autocomplete label="City" name="city" debounceMs={0} {...{ source, ...props, ...change }} />
      <input aria-label="Street" />
      <button>Save</button>
      <button formNoValidate>Draft</button>
      <button type="button" onClick={(event) => event.currentTarget.form.requestSubmit()}>
        Script
      </button>
    </form>
  );
  const view = setup(page());
  const click = (name) => view.user.click(screen.getByText(name));
  return { ...view, sent, click, update: (change) => act(async () => view.rerender(page(change))) };
}

const texts = (selector) => [...document.querySelectorAll(selector)].map((el) => el.textContent);
const notChosen = () => texts('.incipit-not-chosen button');
const queued = () => texts('.incipit-queued');

describe('text that names no one row', () => {
  const ways = {
    Enter: ({ user }) => user.keyboard('{Enter}'),
    'a click': ({ click }) => click('Save'),
    "a button's script": ({ click }) => click('Script'),
  };

  describe.each(Object.entries(ways))('stops a submit by %s', (_, submit) => {
    test.each([
      [{}, listSource],
      [{ required: true }, listSource],
      [{}, heldSource],
    ])('%j %#', async (props, makeSource) => {
      const source = makeSource();
      const view = show({ ...props, source });
      const { input, user, sent } = view;
      await user.type(input, 'London');
      for (let attempt = 0; attempt < 2; attempt++) {
        await submit(view);
        if (makeSource === heldSource) await answerAll(source);
        expect([sent, input.value, statusText(), labels(), document.activeElement]).toEqual([
          [],
          'London',
          'Choose an item from the list.',
          ['London', 'London'],
          input,
        ]);
      }
      expect([input.ariaInvalid, input.validity.valid]).toEqual(['true', false]);
      await user.click(screen.getAllByRole('option')[1]);
      await view.click('Save');
      expect([sent, input.ariaInvalid]).toEqual([['city=4'], null]);
    });
  });

  test('says also that nothing matches, and lets the form go once it is deleted', async () => {
    const { input, user, sent, click } = show({ multiple: true, defaultValue: [hitOf('Parma')] });
    await user.type(input, 'xyz');
    await click('Save');
    expect([sent, statusText()]).toEqual([[], 'No matches. Choose an item from the list.']);
    await user.clear(input);
    await click('Save');
    expect(sent).toEqual(['city=1']);
  });

  test.each([
    ['novalidate', {}, { noValidate: true }, 'Save', 'city=', ['London']],
    ['formnovalidate', {}, {}, 'Draft', 'city=', ['London']],
    ['no name', { name: undefined }, {}, 'Save', '', ['London']],
    ['freeText', { freeText: true }, {}, 'Save', 'city=London', []],
    ['alwaysOpen', { alwaysOpen: true }, {}, 'Save', 'city=', []],
  ])('stops nothing with %s', async (_, props, formProps, button, data, noted) => {
    const { input, user, sent, click } = show(props, formProps);
    await user.type(input, 'London');
    await click(button);
    await waitFor(() => expect([sent, notChosen()]).toEqual([[data], noted]));
  });

  test('is cleared by Tab, with a note that is spoken and leads back', async () => {
    const { input, user, sent, click } = show();
    await user.type(input, 'London{Tab}');
    expect([input.value, document.activeElement.ariaLabel]).toEqual(['', 'Street']);
    screen.getByRole('combobox', { description: 'Not chosen: London' });
    await waitFor(() => expect(screen.getByRole('status').textContent).toBe('Not chosen: London'));
    await click('Save');
    expect(sent).toEqual(['city=']);
    await user.click(screen.getByRole('button', { name: 'London' }));
    expect([input.value, labels(), notChosen(), document.activeElement]).toEqual([
      'London',
      ['London', 'London'],
      [],
      input,
    ]);
  });

  test.each([
    ['typing', ({ user, input }) => user.type(input, 'm')],
    ['typing on the note', ({ user }) => user.keyboard('{Shift>}{Tab}{/Shift}m')],
    ['a reset', () => act(async () => document.forms[0].reset())],
    ["the owner's value", ({ update }) => update({ value: hitOf('Parma') })],
  ])('the note goes with %s', async (_, change) => {
    const view = show();
    await view.user.type(view.input, 'London{Tab}');
    await change(view);
    expect(notChosen()).toEqual([]);
  });

  test('a name that went to `onCreate` is neither noted nor in the way', async () => {
    const { input, user, sent, click } = show({ onCreate() {} });
    await user.type(input, 'Oslo{ArrowDown}{Enter}');
    await click('Save');
    await waitFor(() => expect([sent, notChosen()]).toEqual([['city='], []]));
  });

  test('a press on the label keeps the text', async () => {
    const { input, user, click } = show();
    await user.type(input, 'lon');
    await click('City');
    expect([input.value, notChosen()]).toEqual(['lon', []]);
  });

  test('the rest of a paste is noted name by name, until each is seen to', async () => {
    const { input, user } = show({ multiple: true });
    await user.click(input);
    await user.paste('Madrid\nLondon\nOslo');
    await user.tab();
    expect([chips(), notChosen()]).toEqual([['Madrid'], ['London', 'Oslo']]);
    await user.click(screen.getByRole('button', { name: 'London' }));
    await user.keyboard('{ArrowDown}{Enter}pa');
    expect([chips(), notChosen()]).toEqual([['Madrid', 'London'], ['Oslo']]);
    await user.click(screen.getByRole('button', { name: 'Oslo' }));
    expect([input.value, notChosen()]).toEqual(['Oslo', ['pa']]);
  });

  test('a noted name leaves the note when a later paste makes it a chip', async () => {
    const { input, user, update } = show({ multiple: true });
    await user.click(input);
    await user.paste('Madrid\nOslo');
    await user.tab();
    expect(notChosen()).toEqual(['Oslo']);
    await update({ source: listSource([...CITIES, 'Oslo']) });
    await user.click(input);
    await user.paste('Oslo\nParma');
    await waitFor(() => expect([chips(), notChosen()]).toEqual([['Madrid', 'Oslo', 'Parma'], []]));
  });

  test('a row that is chosen for a list of names leaves the others noted', async () => {
    const source = listSource();
    const { search } = source;
    source.search = (text, options) => search(text.split(',')[0], options);
    const { input, user } = show({ multiple: true, source });
    await user.type(input, 'London, Oslo, Quito{ArrowDown}{Enter}');
    expect([chips(), notChosen()]).toEqual([['London'], ['Oslo', 'Quito']]);
  });

  test('keeps the browser from going on to another invalid control', async () => {
    const onInvalid = vi.fn();
    const { input, user, click } = show({}, { onInvalid });
    screen.getByLabelText('Street').required = true;
    await user.type(input, 'London');
    await click('Save');
    expect([onInvalid.mock.calls, input.value]).toEqual([[], 'London']);
  });

  test('Enter asks for a choice among chips too', async () => {
    const { input, user } = show({ multiple: true });
    await user.type(input, 'London{Enter}');
    expect(statusText()).toBe('Choose an item from the list.');
  });

  test('is looked at again under another filter', async () => {
    const items = ['UK', 'CA'].map((id) => ({ id, name: 'London' }));
    const view = show({ source: undefined, items, schema: { id: 'id', label: 'name' } });
    await view.user.type(view.input, 'London{Enter}');
    await waitFor(() => expect(statusText()).toBe('Choose an item from the list.'));
    await view.update({ filter: { id: 'CA' } });
    await view.click('Save');
    await waitFor(() => expect(view.sent).toEqual(['city=CA']));
  });

  test('an older translation says it in its own words', async () => {
    const { input, user } = show({ messages: { required: 'Bitte wählen.' } });
    await user.type(input, 'London{Tab}');
    screen.getByRole('combobox', { description: 'Bitte wählen. London' });
  });
});

describe('names that are entered before the list is there', () => {
  const loading = (props) => show({ source: undefined, multiple: true, ...props });

  test('become chips in their order, before a submit leaves', async () => {
    const { input, user, update, click, sent } = loading();
    await user.type(input, 'madrid{Enter}Parma{Enter}paris');
    expect([queued(), input.value]).toEqual([['madrid', 'Parma'], 'paris']);
    await click('Save');
    await update({ items: CITIES });
    await waitFor(() => expect(sent).toEqual(['city=6&city=1&city=0']));
    expect([chips(), queued()]).toEqual([['Madrid', 'Parma', 'Paris'], []]);
  });

  test.each([
    [{}, ['Parma'], ['mad', 'London']],
    [{ autoHighlight: true }, ['Madrid', 'London', 'Parma'], []],
    [{ freeText: true }, ['mad', 'London', 'Parma'], []],
    [{ autoHighlight: true, maxSelected: 1 }, ['Madrid'], ['London', 'Parma']],
  ])('get what they would have got in time: %j', async (props, chosen, noted) => {
    const { input, user, update } = loading(props);
    await user.type(input, 'mad{Enter}London{Enter}Parma{Enter}x');
    await update({ items: CITIES });
    await waitFor(() => expect([chips(), notChosen(), input.value]).toEqual([chosen, noted, 'x']));
  });

  test('may be created, pasted, or taken back', async () => {
    const onCreate = vi.fn();
    const { input, user, update } = loading({ autoHighlight: true, onCreate });
    await user.type(input, 'Quito{Enter}');
    await user.paste('Parma, Paris');
    await user.keyboard('Madrid{Enter}x{Backspace}{Backspace}');
    expect(queued()).toEqual(['Quito', 'Parma, Paris']);
    await update({ items: CITIES });
    await waitFor(() => expect(chips()).toEqual(['Parma', 'Paris']));
    expect(onCreate.mock.calls).toEqual([['Quito']]);
  });

  test('outlast a visit to another field', async () => {
    const { input, user, update } = loading();
    await user.type(input, 'Paris{Enter}{Tab}');
    await user.type(input, 'Madrid{Enter}');
    await update({ items: CITIES });
    await waitFor(() => expect(chips()).toEqual(['Paris', 'Madrid']));
  });

  test('are waited for by a submit when the input is empty', async () => {
    const { input, user, update, click, sent } = loading();
    await user.type(input, 'madrid{Enter}x{Backspace}');
    await click('Save');
    expect(sent).toEqual([]);
    await update({ items: CITIES });
    await waitFor(() => expect(sent).toEqual(['city=6']));
  });

  test('keep even a `novalidate` form back if their search fails', async () => {
    const source = heldSource();
    const { input, user, click, sent } = show({ source, multiple: true }, { noValidate: true });
    await user.type(input, 'Parma{Enter}x{Backspace}');
    await click('Save');
    for (const call of source.calls) await call.fail(new Error('Offline.'));
    expect([sent, notChosen()]).toEqual([[], ['Parma']]);
  });

  test('keep the form back if one of them fails, and say which', async () => {
    const source = heldSource();
    const { input, user, click, sent } = show({ source, multiple: true });
    await user.type(input, 'London{Enter}Parma');
    await click('Save');
    await answerAll(source);
    expect([sent, chips(), notChosen()]).toEqual([[], ['Parma'], ['London']]);
  });
});

describe('on a touch screen', () => {
  const tap = (user, target) => user.pointer({ keys: '[TouchA]', target });

  async function typeByThumb(props, text) {
    const view = show(props);
    await tap(view.user, view.input);
    await view.user.keyboard(text);
    vi.spyOn(document, 'hasFocus').mockReturnValue(true);
    return view;
  }

  test('text and list outlast the keyboard, until a tap elsewhere', async () => {
    const onBlur = vi.fn();
    const { input, user } = await typeByThumb({ onBlur }, 'lon');
    act(() => input.blur());
    expect([input.value, isOpen(), onBlur.mock.calls.length]).toEqual(['lon', true, 0]);
    await tap(user, document.body);
    expect([input.value, isOpen(), notChosen()]).toEqual(['', false, ['lon']]);
    await waitFor(() => expect(onBlur).toHaveBeenCalledOnce());
  });

  test('a row can then be tapped', async () => {
    const onBlur = vi.fn();
    const { input, user } = await typeByThumb({ onBlur }, 'lon');
    act(() => input.blur());
    await tap(user, screen.getAllByRole('option')[1]);
    expect(formData()).toEqual([['city', '4']]);
    await waitFor(() => expect(onBlur).toHaveBeenCalledOnce());
  });

  test('Next, which sends no key, does what Tab does', async () => {
    const { input } = await typeByThumb({ autoHighlight: true }, 'mad');
    act(() => screen.getByLabelText('Street').focus());
    expect([input.value, input.getAttribute('enterkeyhint')]).toEqual(['Madrid', 'done']);
  });
});

test("with a mouse, a script's blur or move of the focus only leaves the field", async () => {
  const { input, user } = show({ autoHighlight: true });
  for (const leave of [() => input.blur(), () => screen.getByLabelText('Street').focus()]) {
    await user.type(input, 'mad');
    act(leave);
    expect([input.value, isOpen(), notChosen()]).toEqual(['', false, ['mad']]);
  }
});

test('a field that is held closed says below its box why the form was not sent', async () => {
  const { input, user, click, sent } = show({ open: false });
  await user.type(input, 'lo');
  await click('Save');
  expect([sent, texts('.incipit-error')]).toEqual([[], ['Choose an item from the list.']]);
});

test('a double click is one choice', async () => {
  const { user } = show({ multiple: true, alwaysOpen: true });
  await user.dblClick(await screen.findByRole('option', { name: 'Parma' }));
  expect(chips()).toEqual(['Parma']);
});

test('a lone `mousedown` of a test holds nothing up', async () => {
  const { input, user } = show();
  await user.type(input, 'madrid');
  fireEvent.mouseDown(document.body);
  act(() => input.blur());
  expect(input.value).toBe('Madrid');
});

test.each([
  ['PageDown', 'Row 5020'],
  ['PageUp', 'Row 4991'],
])('%s goes on from the rows that were scrolled to', async (key, label) => {
  const { input, user } = show({ source: countingSource(9000) });
  await user.type(input, '{Alt>}{ArrowDown}{/Alt}');
  fireEvent.scroll(screen.getByRole('listbox'), { target: { scrollTop: 5000 * 40 } });
  await user.keyboard(`{${key}}`);
  await waitFor(() => expect(activeLabel()).toBe(label));
});

describe('a failed download', () => {
  test.each([
    ['Retry', ({ click }) => click('Retry')],
    ['the next focus', ({ user }) => user.tab()],
  ])("of the app's own client is repeated by %s", async (_, retry) => {
    const fetch = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new TypeError('Offline'));
    const source = createClient();
    await expect(source.load('http://127.0.0.1/cities.csv', { id: 'id' })).rejects.toThrow();
    const view = show({ source, defaultValue: 'lon' });
    fetch.mockImplementation(async () => new Response('id,name\nlon,London\npar,Paris\n'));
    await retry(view);
    await waitFor(() => expect(view.input.value).toBe('London'));
    source.dispose();
  });

  test('is a plain sentence in production, and its cause goes to the console', async () => {
    const error = new IncipitError('network', 'Check the CORS of https://example.com/cities');
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    vi.stubEnv('NODE_ENV', 'production');
    show({ source: { search: () => Promise.reject(error) }, alwaysOpen: true });
    await waitFor(() => expect(logged.mock.calls).toEqual([[error]])).finally(vi.unstubAllEnvs);
    expect(statusText()).toBe('Search failed. Please try again.');
  });
});
