// @vitest-environment jsdom
// Seeded runs of all that a person, a page and a source can do to a field in a form.
import { act, cleanup, fireEvent, render } from '@testing-library/react';
import fc from 'fast-check';
import { startTransition, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { Autocomplete } from '../../../src/index.js';
import { heldSource, pass, type, withStatus } from '../helpers.js';

const suburbs = (name) => Array.from({ length: 31 }, (_, i) => [`${name} ${i + 1}`, 'FR']);
/** The second Paris is beyond the first page, and so is the proof that Lyon has no namesake. */
const ROWS = [
  ...[['Paris', 'FR'], ...suburbs('Paris'), ['Paris', 'US'], ['Parma', 'IT']],
  ...[['Lyon', 'FR'], ...suburbs('Lyon'), ['Lyons', 'US'], ['O+', 'US'], ['Shut', 'FR']],
].map(([label, land], id) => ({ id, label, item: { land } }));
const PARMA = ROWS.find(({ label }) => label === 'Parma');
const TEXTS = ['', 'par', 'Paris', 'parma', 'Parma', 'lyon', 'O-', 'O+', 'Shut', 'x'];
const PASTED = ['parma', 'Paris', 'lyon'];

const letters = (text) => text.toLowerCase().replace(/[+-]/g, '');
const matches = (text, land) =>
  ROWS.filter(
    (row) => letters(row.label).startsWith(letters(text)) && (!land || row.item.land === land),
  );
const isOptionDisabled = ({ label }) => label === 'Shut';

/** The naive model: the one row of the whole list that has this name. */
function rowNamed(text, land) {
  const rows = matches(text, land).filter(
    ({ label }) => label.toLowerCase() === text.toLowerCase(),
  );
  return rows.length === 1 && !isOptionDisabled(rows[0]) ? rows[0] : undefined;
}

function slowList() {
  const source = withStatus(heldSource(), {}, {});
  source.page = (text, { offset, limit, filter, groupBy }) => {
    const rows = matches(text, filter?.land);
    const lands = [...new Set(rows.map(({ item }) => item.land))];
    if (groupBy) rows.sort((a, b) => lands.indexOf(a.item.land) - lands.indexOf(b.item.land));
    const ranges = text ? [[0, letters(text).length]] : [];
    return {
      total: rows.length,
      hits: rows.slice(offset, offset + limit).map((row) => ({ ...row, ranges })),
    };
  };
  return source;
}

const toList = (value) => [value ?? []].flat();
const idsOf = (value) => toList(value).map(({ id }) => String(id));

/** The page, with a record of what it has been told, and of each breach of a rule. */
function mount({ owner, hasDefault, ...props }) {
  const toValue = (row) => (props.multiple ? toList(row) : row);
  const defaultValue = toValue(hasDefault ? PARMA : null);
  const page = { props, source: slowList(), value: defaultValue, breaches: [], submits: 0 };
  /** What the acts since the last edit allow: rows by id, and texts that may name one. */
  page.allowed = { ids: new Set(), texts: [] };

  function onChange(value) {
    const { ids, texts } = page.allowed;
    for (const { id, label } of toList(value)) {
      const isNamed = texts.some((text) => rowNamed(text, page.land)?.id === id);
      const isBarred = label === 'Shut' && page.land !== 'US' && page.isTextNew;
      const isFree = props.freeText && id === label && texts.includes(label) && !isBarred;
      if (!idsOf(page.value).includes(String(id)) && !ids.has(id) && !isNamed && !isFree)
        page.breaches.push(`2: ${label} (${id}) was neither picked nor named`);
    }
    page.value = value;
    if (owner === 'transition') startTransition(() => page.setValue(value));
    else page.setValue(value);
  }

  function onSubmit(event) {
    event.preventDefault();
    page.submits++;
    const named = page.isTextNew && rowNamed(page.input.value, page.land);
    if (named && !page.submitted().includes(String(named.id)))
      page.breaches.push(`3: sent without ${named.label}`);
    if (page.input.value === PASTED.join(', ') && page.isPasting)
      page.breaches.push('3: sent during a paste');
    if (String(page.submitted()) !== String(page.expected()))
      page.breaches.push(`1: sent ${page.submitted()} after onChange gave ${page.expected()}`);
  }

  function Form() {
    const [value, setValue] = useState(defaultValue);
    const [land, setLand] = useState();
    Object.assign(page, { setValue, setLand });
    return (
      <form onSubmit={onSubmit}>
        <Autocomplete
          name="city"
          source={page.source}
          filter={{ land }}
          value={owner === 'field' ? undefined : value}
          renderOption={(hit) => hit.id}
          {...{ defaultValue, onChange, isOptionDisabled, ...props }}
        />
        <button id="save" />
      </form>
    );
  }

  const { container } = render(<Form />);
  const [form, input, save] = ['form', '[role=combobox]', '#save'].map((selector) =>
    container.querySelector(selector),
  );
  return Object.assign(page, {
    form,
    input,
    save,
    setByOwner(row) {
      if (owner !== 'field') act(() => page.setValue((page.value = toValue(row))));
    },
    rows: () => [...form.querySelectorAll('[role=option]')],
    isBusy() {
      const { calls } = page.source;
      const isDebouncing =
        calls.at(-1)?.query !== input.value || calls.at(-1).filter.land !== page.land;
      return isDebouncing || calls.some((call) => !call.isOver && !call.signal.aborted);
    },
    hasFailed: () => !!form.querySelector('[data-status=error]'),
    submitted: () => new FormData(form).getAll('city'),
    expected: () =>
      props.multiple || page.value ? idsOf(page.value) : [props.freeText ? input.value : ''],
  });
}

const focus = (element) => act(async () => element.focus());

function edit(page, texts) {
  page.allowed = { ids: new Set(), texts };
  Object.assign(page, { isTextNew: true, isPasting: false, hasMoved: false });
}

const STEPS = {
  async type(page, text) {
    await focus(page.input);
    if (text === page.input.value) return;
    if (!page.props.multiple && page.value) page.dropped = page.value;
    edit(page, [text]);
    if (page.dropped?.label === text) page.allowed.ids.add(page.dropped.id);
    type(page.input, text);
  },
  async paste(page) {
    if (!page.props.multiple) return;
    await focus(page.input);
    page.input.select();
    // Each name may become a chip, and what is left may become free text.
    const rests = ['Paris', 'parma, Paris', 'Paris, lyon', 'parma, lyon', 'parma', 'lyon'];
    edit(page, [...PASTED, ...rests, PASTED.join(', ')]);
    page.isPasting = !page.land;
    fireEvent.paste(page.input, { clipboardData: { getData: () => PASTED.join('\n') } });
  },
  async key(page, key) {
    await focus(page.input);
    page.hasMoved ||= /Arrow|Page/.test(key);
    if (key === 'Enter' || key === 'Tab') {
      const active = page.form.querySelector('[role=option][data-active]');
      // A highlight may be ahead of the answer. It is then taken from the rows of the latest text.
      const isAhead = page.isBusy() && (page.hasMoved || page.props.autoHighlight);
      if (isAhead)
        for (const { id } of matches(page.input.value, page.land)) page.allowed.ids.add(id);
      else if (active) page.allowed.ids.add(Number(active.textContent));
    }
    const isLeftToBrowser = fireEvent.keyDown(page.input, { key });
    if (key === 'Tab') await focus(page.save);
    if (key === 'Enter' && isLeftToBrowser) fireEvent.click(page.save);
  },
  async click(page, index) {
    const row = page.rows()[index];
    if (!row) return;
    await focus(page.input);
    page.allowed.ids.add(Number(row.textContent));
    fireEvent.click(row);
  },
  leave: (page) => focus(page.save),
  async save(page) {
    await focus(page.save);
    fireEvent.click(page.save);
  },
  submitByScript: (page) => act(async () => page.form.requestSubmit()),
  async reset(page) {
    edit(page, []);
    page.allowed.ids.add(PARMA.id);
    await act(async () => page.form.reset());
  },
  filter(page, land) {
    // Text that has been found to name no row is not looked at again.
    Object.assign(page, { land, isTextNew: false, isPasting: false });
    page.allowed.texts.push(page.input.value);
    act(() => page.setLand(land));
  },
  setValue: (page, row) => page.setByOwner(row),
  changeList: ({ source }) => source.report({ version: source.getStatus().version + 1 }),
  answer: ({ source }, back) => source.calls.at(-1 - back)?.answer(),
  async fail(page, back) {
    // Free text is a value even when the source cannot say whether it names a row.
    if (page.props.freeText) page.isTextNew = false;
    page.isPasting = false;
    await page.source.calls.at(-1 - back)?.fail(new Error('Busy.'));
  },
  settle,
};

async function settle({ source }) {
  for (let next = 0; ; next++) {
    if (next === source.calls.length) await pass(50);
    const call = source.calls[next];
    if (!call) return;
    if (!call.isOver && !call.signal.aborted) await call.answer();
  }
}

const step = (name, ...values) => fc.tuple(fc.constant(name), fc.constantFrom(...values));
const typing = step('type', ...TEXTS);
const anyStep = fc.oneof(
  { arbitrary: typing, weight: 4 },
  {
    arbitrary: step('key', 'ArrowDown', 'ArrowUp', 'PageDown', 'Escape', 'Home', 'Backspace'),
    weight: 2,
  },
  { arbitrary: step('key', 'Enter', 'Tab'), weight: 3 },
  { arbitrary: step('answer', 0, 0, 1, 2), weight: 3 },
  { arbitrary: step('settle', 0), weight: 2 },
  step('click', 0, 1),
  step('fail', 0, 1),
  step('filter', undefined, 'FR', 'US'),
  step('setValue', null, PARMA),
  ...['paste', 'leave', 'save', 'submitByScript', 'reset', 'changeList'].map((name) =>
    step(name, 0),
  ),
);

const rarely = fc.constantFrom(false, false, true);
const anyProps = fc.record({
  owner: fc.constantFrom('field', 'state', 'transition'),
  hasDefault: fc.boolean(),
  multiple: rarely,
  freeText: rarely,
  autoHighlight: rarely,
  alwaysOpen: fc.constantFrom(false, false, false, true),
  groupBy: fc.constantFrom(undefined, 'land'),
});

async function run(props, steps) {
  const page = mount(props);
  for (const [name, argument] of steps) await STEPS[name](page, argument);
  await settle(page);
  const { input } = page;
  if (input.getAttribute('aria-expanded') === 'true' && !page.hasFailed() && !page.value?.label) {
    const fitting = matches(input.value, page.land).map(({ id }) => String(id));
    expect(fitting).toEqual(expect.arrayContaining(page.rows().map((row) => row.textContent)));
  }

  // The person has a last look, and saves. If text stops that, they leave it and save again.
  await STEPS.key(page, 'Escape');
  const [submits, text] = [page.submits, input.value];
  await STEPS.save(page);
  await settle(page);
  if (page.form.querySelector('[data-needs-choice]')) {
    expect([page.submits, input.value]).toEqual([submits, text]);
    await STEPS.leave(page);
    await settle(page);
    const noted = [...page.form.querySelectorAll('.incipit-not-chosen button')];
    // A paste that was called off is one text.
    expect(noted.flatMap((button) => button.textContent.split(', '))).toEqual(
      expect.arrayContaining(text.split(', ')),
    );
    await STEPS.save(page);
    await settle(page);
  }
  expect(page.breaches).toEqual([]);
  expect(page.submits).toBe(submits + 1);

  expect(page.submitted()).toEqual(page.expected());
  const chips = [...page.form.querySelectorAll('.incipit-chip')].map((chip) => chip.textContent);
  expect(chips).toEqual(props.multiple ? page.value.map(({ label }) => label) : []);
  const label = page.value?.label ?? '';
  const keepsText = !label && (props.alwaysOpen || (props.freeText && !props.multiple));
  if (!keepsText) expect(input.value).toBe(label);
}

/**
 * 1. Once things settle, the text shown, the last `onChange` and the submitted value agree.
 * 2. A value comes only from an act on a row, or from text that names one row of the whole list.
 * 3. No submit leaves while the value is undecided.
 */
function holdsTheRules(seed, numRuns) {
  vi.useFakeTimers();
  const steps = fc.array(anyStep, { minLength: 2, maxLength: 14, size: 'max' });
  return fc.assert(fc.asyncProperty(anyProps, steps, run).afterEach(cleanup), { seed, numRuns });
}

test('the form gets what the person chose, after any run of steps', { timeout: 180_000 }, () =>
  holdsTheRules(1, 150),
);

test('the same, for many more runs', { tags: ['slow'], timeout: 600_000 }, () =>
  holdsTheRules(2, 1500),
);

test('text that names no row stops Save, when that gets the answer that leaving did not', () => {
  vi.useFakeTimers();
  return run({ owner: 'field' }, [['type', 'par'], ['leave'], ['fail', 0]]);
});

test('Enter on a row does not call off a paste that waits', () => {
  vi.useFakeTimers();
  return run({ owner: 'field', multiple: true }, [
    ['paste'],
    ['key', 'ArrowDown'],
    ['key', 'Enter'],
  ]);
});
