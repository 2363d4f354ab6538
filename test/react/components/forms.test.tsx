// @vitest-environment jsdom
// What a form gets and hears. Submits in a real browser are in e2e/forms.
import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { Activity, startTransition, Suspense, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { Autocomplete, useAutocomplete } from '../../../src/index.js';
import {
  chips,
  formData,
  heldSource,
  hitOf,
  listSource,
  setup,
  statusText,
  waitForIndex,
} from '../helpers.js';

function show(field, formProps) {
  const sent = [];
  const onSubmit = (event) => {
    event.preventDefault();
    sent.push(String(new URLSearchParams(new FormData(event.target, event.nativeEvent.submitter))));
  };
  const form = (field) => (
    <form onSubmit={onSubmit} {...formProps}>
      {field}
      <button name="do" value="save">
        Save
      </button>
    </form>
  );
  const view = setup(form(field));
  const save = () => view.user.click(screen.getByText('Save'));
  return { ...view, sent, save, rerender: (field) => view.rerender(form(field)) };
}

const city = (props) => (
  <Autocomplete name="city" source={listSource()} debounceMs={0} {...props} />
);
const answer = (source) => source.calls.at(-1).answer();

function Headless({ onBlur, ...options }) {
  const combobox = useAutocomplete({ debounceMs: 0, ...options });
  return (
    <>
      <input {...combobox.getInputProps({ onBlur })} />
      <input type="hidden" name="city" value={combobox.formValues[0]} />
    </>
  );
}

describe.each([
  ['the component', city],
  ['the hook', (props) => <Headless {...props} />],
])('with %s', (_, field) => {
  test('a submit waits for the value, after onChange and onBlur, and goes once', async () => {
    const [source, order] = [heldSource(), []];
    const onChange = () => order.push('change');
    const onBlur = ({ currentTarget }) => order.push(`blur ${currentTarget.value}`);
    const { input, user, save, sent } = show(field({ source, onChange, onBlur, required: true }));
    await user.type(input, 'madrid');
    await save();
    await save();
    expect([sent, order]).toEqual([[], []]);
    await answer(source);
    expect([sent, order]).toEqual([['city=6&do=save'], ['change', 'blur Madrid']]);
  });

  test('requestSubmit in onChange sends the new value', async () => {
    const onChange = () => document.forms[0].requestSubmit();
    const { input, user, sent } = show(field({ source: listSource(), onChange, required: true }));
    await user.type(input, 'mad{ArrowDown}{Enter}');
    expect(sent).toEqual(['city=6']);
  });

  test('the form hears of a choice, and not of a value from its owner', async () => {
    const [source, heard] = [listSource(), []];
    const onChange = () => heard.push(formData()[0][1]);
    const { input, user, rerender } = show(field({ source }), { onChange });
    await user.type(input, 'm{ArrowDown}{Enter}');
    rerender(field({ source, value: hitOf('Parma') }));
    await act(async () => {});
    expect([heard, input.value]).toEqual([['', '6'], 'Parma']);
  });
});

test('in onChange, `required` goes by the new value', async () => {
  const validity = [];
  const onChange = () => validity.push(document.forms[0].checkValidity());
  const { input, user } = show(city({ multiple: true, required: true, onChange }));
  await user.type(input, '{ArrowDown}{Enter}{Backspace}');
  expect(validity).toEqual([true, false]);
});

test('a failure is forgotten when the owner replaces the text', async () => {
  const source = heldSource();
  const { input, user, rerender } = show(city({ source, value: null }));
  await user.type(input, 'madrid{Tab}');
  await source.calls.at(-1).fail(new Error('Offline.'));
  const { dataset } = document.querySelector('.incipit');
  expect(dataset.status).toBe('error');
  rerender(city({ source, value: hitOf('Parma') }));
  expect([input.value, dataset.status]).toEqual(['Parma', 'ready']);
});

test('a choice that waits goes on after <Activity> has hidden the field', async () => {
  const source = heldSource();
  const field = (mode) => <Activity mode={mode}>{city({ source })}</Activity>;
  const { input, user, rerender } = show(field('visible'));
  await user.type(input, 'madrid{Tab}');
  await act(async () => rerender(field('hidden')));
  await act(async () => rerender(field('visible')));
  await answer(source);
  expect(formData()).toEqual([['city', '6']]);
});

describe('a held submit', () => {
  test('is dropped when the answer fails, and the field says why', async () => {
    const [source, onError] = [heldSource(), vi.fn()];
    const { input, user, save, sent } = show(city({ source, onError }));
    await user.type(input, 'madrid');
    await save();
    await source.calls.at(-1).fail(new Error('Offline.'));
    expect([sent, statusText(), document.activeElement]).toEqual([
      [],
      'Search failed. Offline.',
      input,
    ]);
    expect(onError.mock.calls).toEqual([[new Error('Offline.')]]);
    await save();
    await answer(source);
    expect(sent).toEqual(['city=6&do=save']);
  });

  test('sends free text though the answer fails', async () => {
    const source = heldSource();
    const { input, user, sent } = show(city({ source, freeText: true }));
    await user.type(input, 'Atlantis{Enter}');
    await source.calls.at(-1).fail(new Error('Offline.'));
    expect(sent).toEqual(['city=Atlantis&do=save']);
  });

  test.each(['x', '{Escape}'])('is called off by %s', async (key) => {
    const source = heldSource();
    const { input, user, sent } = show(city({ source }));
    await user.type(input, `madrid{Enter}${key}`);
    for (const call of source.calls) await call.answer();
    expect(sent).toEqual([]);
  });

  test('waits for every field of the form', async () => {
    const [from, to] = [heldSource(), heldSource()];
    const { user, save, sent } = show(
      <>
        {city({ source: from, name: 'from' })}
        {city({ source: to, name: 'to', freeText: true })}
      </>,
    );
    const inputs = screen.getAllByRole('combobox');
    await user.type(inputs[0], 'parma');
    await user.type(inputs[1], 'Mu');
    await save();
    await answer(from);
    expect(sent).toEqual([]);
    await answer(to);
    expect(sent).toEqual(['from=1&to=Mu&do=save']);
  });

  test('of a script leaves the text to someone who is typing', async () => {
    const source = listSource(['Paris', 'Paris Hill']);
    const onChange = ({ currentTarget }) => currentTarget.requestSubmit();
    const { input, user, sent } = show(city({ source }), { onChange });
    await user.type(input, 'paris hill');
    expect([input.value, sent.at(-1)]).toEqual(['paris hill', 'city=1']);
  });
});

test("the form's change event has the field's name and value, and the value is there in onChange", async () => {
  const [heard, seen] = [[], []];
  const onChange = ({ target }) =>
    target.name && heard.push([target.name, [...target.selectedOptions].map(({ value }) => value)]);
  const { input, user } = show(
    city({ multiple: true, onChange: () => seen.push(formData().length) }),
    { onChange },
  );
  await user.type(input, 'madrid{Enter}parma{Enter}{Backspace}{Backspace}');
  expect(heard).toEqual([['6'], ['6', '1'], ['6'], []].map((values) => ['city', values]));
  expect(seen).toEqual([1, 2, 1, 0]);
});

test("text that is the value's own again brings it back, though it has namesakes", async () => {
  const onChange = vi.fn();
  const { input, user } = show(city({ defaultValue: hitOf('London', 4), onChange }));
  await user.type(input, 'x{Backspace}{Escape}{Tab}');
  expect([input.value, formData()]).toEqual(['London', [['city', '4']]]);
  expect(onChange.mock.calls).toEqual([[null], [hitOf('London', 4)]]);
});

describe('a controlled value', () => {
  /** Its owner's transition lasts until `finish` is called. */
  function slowOwner(initial, props) {
    let finish;
    let pending = new Promise((resolve) => (finish = resolve)).then(() => (pending = undefined));
    const source = listSource();
    function Slow() {
      if (pending) throw pending;
    }
    function Owner() {
      const [value, setValue] = useState(initial);
      const onChange = (next) => startTransition(() => setValue(next));
      return (
        <Suspense>
          {city({ source, value, onChange, ...props })}
          {value !== initial && <Slow />}
          <output>
            {[value ?? []]
              .flat()
              .map((hit) => hit.label)
              .join()}
          </output>
        </Suspense>
      );
    }
    return { ...show(<Owner />), finish: () => act(async () => finish(null)) };
  }
  const owned = () => document.querySelector('output').textContent;

  test('shows while its transition lasts', async () => {
    const { input, user, finish } = slowOwner(null);
    await user.type(input, 'mad{ArrowDown}{Enter}');
    expect([input.value, owned()]).toEqual(['Madrid', '']);
    await finish();
    expect([input.value, owned()]).toEqual(['Madrid', 'Madrid']);
  });

  test('keeps both of two quick chips', async () => {
    const { input, user, finish } = slowOwner([], { multiple: true });
    await user.type(input, 'madrid{Enter}parma{Enter}');
    expect([chips(), owned()]).toEqual([['Madrid', 'Parma'], '']);
    await finish();
    expect([chips(), owned()]).toEqual([['Madrid', 'Parma'], 'Madrid,Parma']);
  });

  test('that its owner turns down is neither shown nor sent', async () => {
    const { input, user, save, sent } = show(city({ multiple: true, value: [hitOf('Parma')] }));
    await user.type(input, 'madrid');
    await save();
    expect([chips(), sent]).toEqual([['Parma'], ['city=1&do=save']]);
  });
});

describe('getFormValue and getValueLabel', () => {
  const items = [
    { id: 1, name: 'Springfield', state: 'IL' },
    { id: 2, name: 'Springfield', state: 'MA' },
  ];
  const props = {
    source: undefined,
    items,
    schema: { label: 'name', detail: 'state', id: 'id' },
    getFormValue: ({ item }) => item.state,
    getValueLabel: ({ label, item }) => `${label} [${item.state}]`,
  };

  test('give the text and the form value of a chosen row', async () => {
    const { input, user } = show(city(props));
    await user.type(input, 'spr');
    await user.click((await screen.findAllByRole('option'))[1]);
    expect([input.value, formData()]).toEqual(['Springfield [MA]', [['city', 'MA']]]);
    await user.keyboard('{ArrowDown}');
    await waitFor(() => expect(screen.getAllByRole('option')).toHaveLength(2));
    await user.tab();
    expect([input.value, formData()]).toEqual(['Springfield [MA]', [['city', 'MA']]]);
  });

  test.each([2, { id: 2, label: 'Springfield' }])(
    'a submit waits for the row of %j',
    async (value) => {
      const { sent } = show(city({ ...props, multiple: true, defaultValue: [value] }));
      fireEvent.click(screen.getByText('Save'));
      await waitFor(() => expect(sent).toEqual(['city=MA&do=save']));
      expect(chips()[0]).toContain('Springfield [MA]');
    },
  );

  test('nothing is sent if that row cannot be had, until it can', async () => {
    const get = vi.fn().mockRejectedValue(new Error('Offline.'));
    const { input, save, sent } = show(
      city({ ...props, source: { ...listSource(), get }, defaultValue: 2 }),
    );
    await save();
    await waitFor(() => expect(statusText()).toBe('Search failed. Offline.'));
    expect(sent).toEqual([]);
    get.mockResolvedValue([{ id: 2, label: 'Springfield', item: items[1] }]);
    await save();
    await waitFor(() =>
      expect([input.value, sent]).toEqual(['Springfield [MA]', ['city=MA&do=save']]),
    );
    expect(document.querySelector('[data-status=error]')).toBe(null);
  });

  test('`selected` has the detail of a row that was looked up', async () => {
    function Detail() {
      const combobox = useAutocomplete({ items, schema: props.schema, value: '2' });
      return <input {...combobox.getInputProps({ title: combobox.selected[0].detail?.label })} />;
    }
    setup(<Detail />);
    await screen.findByTitle('MA');
  });
});

test.each([
  ['focus', ({ user }) => user.tab()],
  ['key', ({ input }) => fireEvent.keyDown(input, { key: 'a' })],
])('a failed download is reported, and tried again on the next %s', async (_, touch) => {
  const fetch = vi.spyOn(globalThis, 'fetch').mockResolvedValue(new Response('', { status: 503 }));
  const onError = vi.fn();
  const view = setup(
    <Autocomplete
      src="http://127.0.0.1/cities.csv"
      schema={{ id: 'id' }}
      value="lon"
      onError={onError}
    />,
  );
  await waitFor(() => expect(onError).toHaveBeenCalled());
  fetch.mockImplementation(async () => new Response('id,name\nlon,London\npar,Paris\n'));
  await touch(view);
  await waitFor(() => expect(view.input.value).toBe('London'));
  expect(onError.mock.calls).toMatchObject([[{ code: 'network' }]]);
});

describe('the warning of ids that are positions', () => {
  const items = [{ id: 'lon', name: 'London' }];

  async function warnings(props) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    await waitForIndex(setup(<Autocomplete items={items} alwaysOpen {...props} />));
    return warn.mock.calls.flat();
  }

  test.each([
    [{ name: 'city' }, /"city" has no schema.id.*id: 'id'/],
    [{ value: 0 }, /id: 'id'/],
    [{ name: 'city', items: [{ name: 'London', iata: 'LON' }] }, /id: 'iata'/],
    [{ name: 'city', items: ['London'] }, /getFormValue/],
  ])('comes once for %j', async (props, text) => {
    expect(await warnings(props)).toEqual([expect.stringMatching(text)]);
  });

  test.each([{}, { name: 'city', schema: { id: 'id' } }, { name: 'city', getFormValue: String }])(
    'does not come for %j',
    async (props) => {
      expect(await warnings(props)).toEqual([]);
    },
  );

  test('does not come in production', async () => {
    vi.stubEnv('NODE_ENV', 'production');
    expect(await warnings({ name: 'city' }).finally(vi.unstubAllEnvs)).toEqual([]);
  });
});
