// @vitest-environment jsdom
import { fireEvent, screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { Autocomplete } from '../../../src/index.js';
import { activeLabel, countingSource, isOpen, labels, listSource, setup } from '../helpers.js';

async function focused(props = {}) {
  const onChange = vi.fn();
  const view = setup(
    <Autocomplete source={listSource()} debounceMs={0} onChange={onChange} {...props} />,
  );
  await view.user.click(view.input);
  return { ...view, onChange };
}

describe('moving', () => {
  test.each([
    ['{ArrowDown}', 'Row 1'],
    ['{ArrowDown}{ArrowDown}{ArrowDown}{ArrowUp}', 'Row 2'],
    ['{ArrowUp}', 'Row 10000000'],
    ['{ArrowUp}{ArrowUp}', 'Row 9999999'],
    ['{ArrowUp}{ArrowDown}', 'Row 1'],
    ['{ArrowDown}{ArrowUp}', 'Row 10000000'],
    ['{ArrowDown}{PageDown}{PageDown}{PageDown}{PageDown}', 'Row 41'],
    ['{ArrowDown}{PageDown}{PageUp}{PageUp}', 'Row 1'],
    ['{ArrowUp}{PageDown}{PageUp}', 'Row 9999990'],
    ['{Alt>}{ArrowDown}{/Alt}', null],
    ['{ArrowDown}{Home}', null],
  ])('%s highlights %s', async (keys, expected) => {
    const { user } = await focused({ source: countingSource(10_000_000) });
    await user.keyboard(keys);
    await waitFor(() => expect(activeLabel()).toBe(expected));
    expect(isOpen()).toBe(true);
    expect(labels().length).toBeLessThan(20);
  });

  test('Home and End move the caret', async () => {
    const { input, user } = await focused();
    await user.keyboard('ar{ArrowDown}{Home}p{End}m');
    expect(input.value).toBe('parm');
  });

  test('a new query drops the highlight', async () => {
    const { user, onChange } = await focused();
    await user.keyboard('pa{ArrowDown}r{Enter}');
    expect(activeLabel()).toBe(null);
    expect(onChange).not.toHaveBeenCalled();
  });

  test('a key that the caller has handled is left alone', async () => {
    const { user } = await focused({ onKeyDown: (event) => event.preventDefault() });
    await user.keyboard('{ArrowDown}');
    expect(isOpen()).toBe(false);
  });

  test('moving the highlight renders two rows', async () => {
    const renderOption = vi.fn((hit) => hit.label);
    const { user } = await focused({ renderOption });
    await user.keyboard('{ArrowDown}');
    renderOption.mockClear();
    await user.keyboard('{ArrowDown}');
    expect(renderOption.mock.calls).toMatchObject([
      [{ label: 'Paris' }, { index: 0, active: false }],
      [{ label: 'Parma' }, { index: 1, active: true }],
    ]);
  });
});

describe('choosing and leaving', () => {
  test.each(['{Enter}', '{Tab}'])('%s chooses the highlighted row', async (key) => {
    const { input, user, onChange } = await focused();
    await user.keyboard(`lon{ArrowDown}{ArrowDown}${key}`);
    expect(onChange.mock.calls).toMatchObject([[{ id: 4, label: 'London' }]]);
    expect([input.value, isOpen()]).toEqual(['London', false]);
    expect(document.activeElement === input).toBe(key === '{Enter}');
  });

  test('Tab does not choose a row that the pointer is merely over', async () => {
    const { user, onChange } = await focused();
    await user.keyboard('par');
    await user.hover(screen.getAllByRole('option')[1]);
    expect(activeLabel()).toBe('Parma');
    await user.tab();
    expect(onChange).not.toHaveBeenCalled();
  });

  test('Alt+Up closes the list', async () => {
    const { user } = await focused();
    await user.keyboard('p{Alt>}{ArrowUp}{/Alt}');
    expect(isOpen()).toBe(false);
  });

  test.each([false, true])('Escape is used once, then left alone (alwaysOpen: %s)', async (on) => {
    const { input, user } = await focused({ alwaysOpen: on });
    await user.keyboard('p{ArrowDown}');
    const reachedPage = vi.fn();
    document.addEventListener('keydown', reachedPage, { once: true });

    expect(fireEvent.keyDown(input, { key: 'Escape' })).toBe(false);
    expect([isOpen(), activeLabel(), reachedPage.mock.calls.length]).toEqual([on, null, 0]);
    expect(fireEvent.keyDown(input, { key: 'Escape' })).toBe(true);
    expect([input.value, reachedPage.mock.calls.length]).toEqual(['p', 1]);
  });

  test.each([{ isComposing: true }, { keyCode: 229 }])('an IME keeps Enter (%o)', async (init) => {
    const { input, user, onChange } = await focused({ autoHighlight: true });
    await user.keyboard('par');
    fireEvent.keyDown(input, { key: 'Enter', ...init });
    expect(onChange).not.toHaveBeenCalled();
  });

  test('with autoHighlight, blank text highlights nothing', async () => {
    const { user } = await focused({ autoHighlight: true });
    await user.keyboard('p');
    expect(activeLabel()).toBe('Paris');
    await user.keyboard('{Backspace}');
    expect(activeLabel()).toBe(null);
  });
});

describe('inline completion', () => {
  const shown = (input) =>
    `${input.value.slice(0, input.selectionStart)}|${input.value.slice(input.selectionStart, input.selectionEnd)}`;

  test.each([
    ['par', 'par|is'],
    ['parm', 'parm|a'],
    ['parma', 'parma|'],
    ['leo', 'leo|n'],
    ['par{Backspace}', 'par|'],
    ['par{Escape}', 'par|'],
    ['par{ArrowDown}', 'par|ma'],
    ['par{End}', 'paris|'],
    ['par{Enter}', 'Paris|'],
  ])('%s shows %s', async (keys, expected) => {
    const { input, user } = await focused({ inlineComplete: true });
    await user.keyboard(keys);
    expect(shown(input)).toBe(expected);
  });

  test('the pointer takes it away, so that leaving cannot accept a row it is over', async () => {
    const { input, user, onChange } = await focused({ inlineComplete: true });
    await user.keyboard('par');
    await user.hover(screen.getByRole('option', { name: 'Parma' }));
    expect(input.value).toBe('par');
    await user.click(document.body);
    expect(onChange).not.toHaveBeenCalled();
  });

  test('leaving accepts what is shown', async () => {
    const { user, onChange } = await focused({ inlineComplete: true });
    await user.keyboard('mad');
    await user.click(document.body);
    expect(onChange.mock.calls).toMatchObject([[{ label: 'Madrid' }]]);
  });
});
