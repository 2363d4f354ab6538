// @vitest-environment jsdom
// Which keys the field takes, and which it leaves to the text and the page.
import { fireEvent, screen } from '@testing-library/react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { activeLabel, chips, heldSource, hitOf, isOpen, labels, listSource } from '../helpers.js';
import { answerAll, inForm } from '../in-form.js';

const takes = (input, key, init) => !fireEvent.keyDown(input, { key, ...init });

describe('the field takes', () => {
  test.each([
    ['ArrowDown', {}, true, true],
    ['ArrowUp', {}, true, true],
    ['ArrowUp', { altKey: true }, true, true],
    ['PageDown', {}, false, true],
    ['PageUp', {}, false, true],
    ['Enter', {}, false, true],
    ['Escape', {}, false, true],
    ...['Home', 'End', 'Tab', 'Delete', 'Backspace'].map((key) => [key, {}, false, false]),
  ])('%s %j: when closed %s, and on a row %s', async (key, init, whenClosed, onRow) => {
    const { input, user } = inForm();
    expect(takes(input, key, init)).toBe(whenClosed);
    await user.type(input, 'par{ArrowDown}');
    expect(takes(input, key, init)).toBe(onRow);
  });

  test.each(['ctrlKey', 'metaKey', 'shiftKey'])('no arrow key with %s', (modifier) => {
    const { input } = inForm();
    const taken = ['ArrowDown', 'ArrowUp'].map((key) => takes(input, key, { [modifier]: true }));
    expect([taken, isOpen()]).toEqual([[false, false], false]);
  });
});

test('a pin that does not match leaves the highlight of typing on the first row', async () => {
  const source = listSource(['Oslo', 'Rio de Janeiro', 'Rio']);
  const { input, user } = inForm({ source, pinned: [0], autoHighlight: true });
  await user.type(input, 'rio');
  expect(activeLabel()).toBe('Rio de Janeiro');
});

test('PageDown in a closed field prepares no row for Enter', async () => {
  const { input, user, onChange } = inForm();
  await user.type(input, 'par{Escape}{PageDown}{ArrowDown}');
  expect([activeLabel(), onChange.mock.calls]).toEqual(['Paris', []]);
});

test.each([
  ['{ArrowDown}{ArrowDown}', 'Pardubice'],
  ['{ArrowUp}{ArrowUp}', 'Paris'],
])('%s passes a disabled row in its own direction', async (keys, expected) => {
  const { input, user } = inForm({ isOptionDisabled: ({ label }) => label === 'Parma' });
  await user.type(input, `par${keys}`);
  expect(activeLabel()).toBe(expected);
});

describe('keys that come before the answer', () => {
  test('move on the new rows, though the old ones are fewer', async () => {
    const source = heldSource();
    const { input, user } = inForm({ source });
    await user.type(input, 'parm');
    await answerAll(source);
    await user.keyboard('{Backspace}{ArrowDown}{ArrowDown}{ArrowDown}{Enter}');
    await answerAll(source);
    expect(input.value).toBe('Pardubice');
  });

  test('choose the first row that is not disabled, on whatever page', async () => {
    const source = heldSource(Array.from({ length: 100 }, (_, i) => `Row ${i}`));
    const { input, user } = inForm({ source, isOptionDisabled: ({ id }) => id < 70 });
    await user.type(input, '{ArrowDown}{Enter}');
    await answerAll(source);
    expect(input.value).toBe('Row 70');
  });

  test('choose the last row, though Tab has closed the list before its page came', async () => {
    const source = heldSource(Array.from({ length: 100 }, (_, i) => `Row ${i}`));
    const { input, user } = inForm({ source });
    await user.type(input, '{ArrowUp}{Tab}');
    await answerAll(source);
    expect(input.value).toBe('Row 99');
  });

  test('choose nothing if every row is disabled', async () => {
    const source = heldSource();
    const { input, user, onChange } = inForm({ source, isOptionDisabled: () => true });
    await user.type(input, '{ArrowDown}{Enter}');
    await answerAll(source);
    expect([activeLabel(), onChange.mock.calls]).toEqual([null, []]);
  });

  test('leave a value as it is, when they are Down and Enter', async () => {
    const source = heldSource();
    const { input, user, onChange, sent } = inForm({ source, defaultValue: hitOf('Madrid') });
    await user.type(input, '{ArrowDown}{Enter}');
    await answerAll(source);
    expect([input.value, isOpen(), onChange.mock.calls, sent]).toEqual(['Madrid', false, [], []]);
  });
});

describe('Enter with no highlight', () => {
  test('makes a chip, and does not send the form', async () => {
    const { input, user, sent } = inForm({ multiple: true });
    await user.type(input, 'madrid{Enter}');
    expect([chips(), sent]).toEqual([['Madrid'], []]);
    await user.keyboard('{Enter}');
    expect(sent).toEqual(['city=6']);
  });

  test('closes the list over free text', async () => {
    const { input, user, sent } = inForm({ freeText: true });
    await user.type(input, 'par{Enter}');
    expect([isOpen(), sent]).toEqual([false, ['city=par']]);
  });

  test('sends free text after a failed search', async () => {
    const source = heldSource();
    const { input, user, sent } = inForm({ source, freeText: true });
    await user.type(input, 'x');
    await source.calls[0].fail(new Error('Offline.'));
    await user.keyboard('{Enter}');
    for (const call of source.calls.slice(1)) await call.fail(new Error('Offline.'));
    expect(sent).toEqual(['city=x']);
  });
});

test('Backspace in an empty single field leaves a value with no label', async () => {
  const { input, user, values } = inForm({ defaultValue: { id: 'x', label: '' } });
  await user.type(input, '{Backspace}');
  expect(values()).toEqual(['x']);
});

describe('Delete', () => {
  afterEach(() => localStorage.clear());

  async function withRecent() {
    localStorage.setItem('cities', '["Paris","Parma"]');
    const schema = { id: 'name', label: 'name' };
    const items = ['Paris', 'Parma', 'Pau'].map((name) => ({ name }));
    const view = inForm({ source: undefined, items, schema, recent: 'cities' });
    await view.user.type(view.input, '{ArrowDown}');
    await screen.findAllByRole('option');
    return { ...view, stored: () => JSON.parse(localStorage.getItem('cities')) };
  }

  test('that is held down removes no recent choice', async () => {
    const { input, stored } = await withRecent();
    expect(takes(input, 'Delete', { repeat: true })).toBe(true);
    expect(stored()).toEqual(['Paris', 'Parma']);
  });

  test('needs Shift for a row that only the pointer is on', async () => {
    const { input, user, stored } = await withRecent();
    await user.hover(screen.getAllByRole('option')[1]);
    expect(takes(input, 'Delete')).toBe(false);
    expect(takes(input, 'Delete', { shiftKey: true })).toBe(true);
    expect(stored()).toEqual(['Paris']);
  });

  test('does nothing to a row that is not recent', async () => {
    const { input, user } = await withRecent();
    await user.keyboard('{ArrowUp}');
    expect(takes(input, 'Delete', { shiftKey: true })).toBe(false);
  });
});

test('the row that creates is offered for new text only', async () => {
  const source = listSource(['Paris']);
  const defaultValue = { id: 'x', label: 'Oslo' };
  const { input, user } = inForm({ source, defaultValue, onCreate: vi.fn(), alwaysOpen: true });
  await user.click(input);
  expect(labels()).toEqual([]);
  await user.clear(input);
  await user.keyboard(' ');
  expect(labels()).toEqual(['Paris']);
  await user.keyboard('Rom ');
  expect(labels()).toEqual(['Create “Rom”']);
});
