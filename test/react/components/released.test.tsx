// @vitest-environment jsdom
// What pages that were written for earlier releases rely on.
import { act, screen, waitFor } from '@testing-library/react';
import { Activity, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { Autocomplete } from '../../../src/index.js';
import { chips, formData, heldSource, hitOf, listSource, setup, statusText } from '../helpers.js';

describe('a `formnovalidate` button', () => {
  function show(props) {
    const [source, sent] = [heldSource(), []];
    const onSubmit = (event) => {
      event.preventDefault();
      sent.push(event.nativeEvent.submitter.textContent);
    };
    const view = setup(
      <dialog open>
        <form onSubmit={onSubmit}>
          <Autocomplete name="city" source={source} debounceMs={0} {...props} />
          <button>Save</button>
          <button formNoValidate>Cancel</button>
        </form>
      </dialog>,
    );
    return { ...view, source, sent, click: (name) => view.user.click(screen.getByText(name)) };
  }

  test('goes at once while the source hangs, and in place of a Save that waits', async () => {
    const { input, user, source, sent, click } = show();
    await user.type(input, 'madrid');
    await click('Save');
    await click('Cancel');
    expect(sent).toEqual(['Cancel']);
    await source.calls.at(-1).answer();
    expect([sent, input.value]).toEqual([['Cancel'], 'Madrid']);
  });

  test('goes while the source is down', async () => {
    const { input, user, source, sent, click } = show();
    await user.type(input, 'madrid{Tab}');
    await source.calls.at(-1).fail(new Error('Offline.'));
    await click('Cancel');
    expect(sent).toEqual(['Cancel']);
  });

  test('goes while the row of the value is being looked up', async () => {
    const source = { ...listSource(), get: () => new Promise(() => {}) };
    const { sent, click } = show({ source, defaultValue: 1, getFormValue: (hit) => hit.label });
    await click('Cancel');
    expect(sent).toEqual(['Cancel']);
  });

  test('is not the only way out: a Save that waits is dropped when its dialog closes', async () => {
    const { input, user, source, sent, click } = show();
    await user.type(input, 'madrid');
    await click('Save');
    document.querySelector('dialog').removeAttribute('open');
    await source.calls.at(-1).answer();
    expect(sent).toEqual([]);
  });
});

describe('under a hidden <Activity>, the form gets the controlled value', () => {
  const source = listSource();
  const page = (mode, props) => (
    <form>
      <input role="combobox" aria-expanded={false} aria-controls="none" />
      <Activity mode={mode}>
        <Autocomplete name="city" source={source} {...props} />
      </Activity>
    </form>
  );
  const submitted = () => formData().map(([, value]) => value);

  test.each(['visible', 'hidden'])('of a field that was %s at first', async (first) => {
    const { rerender } = setup(page(first, { multiple: true, value: [1] }));
    for (const [mode, value] of [
      ['hidden', [2]],
      ['hidden', [2, 3, 4]],
      ['visible', [3]],
      ['hidden', []],
      ['hidden', [5, 6]],
    ]) {
      await act(async () => rerender(page(mode, { multiple: true, value })));
      expect(submitted()).toEqual(value.map(String));
    }
  });

  test('also when the choice itself hid the field', async () => {
    let change;
    function Wizard() {
      const [value, setValue] = useState(null);
      const onChange = (hit) => setValue(hit.id);
      return (
        <div ref={() => void (change = setValue)}>
          {page(value === null ? 'visible' : 'hidden', { value, onChange })}
        </div>
      );
    }
    const { user } = setup(<Wizard />);
    await user.type(screen.getAllByRole('combobox')[1], 'mad{ArrowDown}{Enter}');
    expect(submitted()).toEqual(['6']);
    await act(async () => change(1));
    expect(submitted()).toEqual(['1']);
  });
});

test('rows are siblings, and the form has no controls but the inputs and buttons', async () => {
  const { input, user } = setup(
    <form>
      <Autocomplete name="city" source={listSource()} />
    </form>,
  );
  await user.type(input, 'madrid{Tab}');
  await user.clear(input);
  await user.type(input, 'par');
  const texts = (selector) => [...document.querySelectorAll(selector)].map((el) => el.textContent);
  await waitFor(() => expect(statusText()).toBe('3 results'));
  expect(texts('.incipit-option + .incipit-option')).toEqual(['Parma', 'Pardubice']);
  expect(texts('.incipit-option:last-child')).toEqual(['Pardubice']);
  expect(texts('form :disabled')).toEqual([]);
  const kinds = new Set([...document.forms[0].elements].map(({ localName }) => localName));
  expect(kinds).toEqual(new Set(['input', 'button']));
});

test("a value's own `detail` is not shown, and is handed back", async () => {
  const paris = { id: 0, label: 'Paris', detail: 'France' };
  let value;
  const { input, user } = setup(
    <Autocomplete source={listSource()} multiple value={[paris]} onChange={(to) => (value = to)} />,
  );
  expect(chips()).toEqual(['Paris']);
  await user.type(input, 'madrid{Enter}');
  expect(value).toMatchObject([paris, { label: 'Madrid' }]);
});

test('an older translation gets no English', () => {
  const messages = { remove: (label) => `${label} entfernen` };
  const value = [hitOf('Paris'), hitOf('Parma')];
  setup(<Autocomplete source={listSource()} multiple {...{ value, messages }} />);
  screen.getByRole('combobox', { description: 'Paris; Parma' });
});

describe("the app's own handlers", () => {
  test.each([
    [{}, 'madrid', 'Madrid'],
    [{ multiple: true }, 'madrid', 'Madrid'],
    [{ multiple: true, freeText: true }, 'urgent', 'urgent'],
  ])('get the value before a click, or as the field goes: %j', async (props, text, label) => {
    const [source, saved] = [listSource(), []];
    function Editor({ endsAtBlur }) {
      const [isEditing, setEditing] = useState(true);
      const [value, setValue] = useState();
      return (
        <>
          <div onBlur={() => setEditing(!endsAtBlur)}>
            {isEditing && (
              <Autocomplete {...{ source, ...props }} debounceMs={0} onChange={setValue} />
            )}
          </div>
          <button onClick={() => saved.push([value].flat()[0]?.label)}>Save</button>
        </>
      );
    }
    for (const endsAtBlur of [false, true]) {
      const { input, user, unmount } = setup(<Editor endsAtBlur={endsAtBlur} />);
      await user.type(input, text);
      await waitFor(() => expect(statusText()).toMatch(/result|No matches/));
      await user.click(screen.getByText('Save'));
      unmount();
    }
    expect(saved).toEqual([label, label]);
  });

  test('may set the text in the click that left it', async () => {
    const source = listSource();
    function Search() {
      const [text, setText] = useState('');
      return (
        <>
          <Autocomplete source={source} debounceMs={0} inputValue={text} onInputChange={setText} />
          <button onClick={() => setText('Par')}>Example</button>
        </>
      );
    }
    const { input, user } = setup(<Search />);
    await user.type(input, 'xyz');
    await user.click(screen.getByText('Example'));
    expect(input.value).toBe('Par');
  });
});
