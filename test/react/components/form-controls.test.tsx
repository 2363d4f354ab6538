// @vitest-environment jsdom
// What the rest of a form sees of the field.
import { render, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { heldSource, hitOf } from '../helpers.js';
import { answerAll, inForm } from '../in-form.js';

test('with `form`, the value goes to that form, and with no name to none', async () => {
  render(<form id="trip" />);
  const { update } = inForm({ form: 'trip', defaultValue: hitOf('Madrid') });
  const entries = () => [...document.forms].map((form) => [...new FormData(form)]);
  expect(entries()).toEqual([[['city', '6']], []]);
  await update({ form: undefined });
  expect(entries()).toEqual([[], [['city', '6']]]);
  await update({ name: undefined });
  expect(entries()).toEqual([[], []]);
});

test('a library that focuses the control with the name reaches the input', () => {
  const { input } = inForm();
  input.form.elements.namedItem('city').focus();
  expect(document.activeElement).toBe(input);
});

test('the form hears input, change and focusout under the name, in that order', async () => {
  const { input, user } = inForm();
  const heard = [];
  for (const kind of ['input', 'change', 'focusout']) {
    input.form.addEventListener(kind, ({ type, target, relatedTarget }) => {
      if (target.name === 'city') heard.push([type, target.value, relatedTarget?.textContent]);
    });
  }
  await user.type(input, 'madrid{Tab}');
  expect(heard).toEqual([
    ['input', '6', undefined],
    ['change', '6', undefined],
    ['focusout', '6', 'Save'],
  ]);
});

describe('a required field with text', () => {
  test.each([
    [{}, /^Choose/],
    [{ messages: { required: 'Bitte wählen.' } }, /^Bitte wählen/],
    [{ freeText: true }, /^$/],
    [{ required: false }, /^$/],
  ])('and %j has the complaint %s', async (props, complaint) => {
    const { input, user } = inForm({ required: true, ...props });
    await user.type(input, 'par');
    expect(input.validationMessage).toMatch(complaint);
  });

  test.each([
    [undefined, /Offline/],
    [{ error: () => 'Fehler.' }, /^Fehler/],
  ])('complains of a failed search (%#)', async (messages, complaint) => {
    const source = heldSource();
    const { input, user } = inForm({ source, required: true, messages, onError() {} });
    await user.type(input, 'm{Tab}');
    await source.calls.at(-1).fail(new Error('Offline.'));
    expect(input.validationMessage).toMatch(complaint);
  });
});

test("a complaint of the caller's own outlasts typing", async () => {
  const { input, user } = inForm();
  input.setCustomValidity('Not on Sundays.');
  await user.type(input, 'par');
  expect(input.validationMessage).toBe('Not on Sundays.');
});

test.each([
  [undefined, undefined, ['city=6']],
  ['name', 'do', []],
  ['formaction', '/publish', []],
])('a held submit whose button, with %s=%s, has gone sends %j', async (name, value, expected) => {
  const source = heldSource();
  const { input, user, sent } = inForm({ source });
  const button = input.form.appendChild(document.createElement('button'));
  if (name) button.setAttribute(name, value);
  await user.type(input, 'madrid');
  await user.click(button);
  button.remove();
  await answerAll(source);
  expect(sent).toEqual(expected);
});

test('a reset calls off a held submit', async () => {
  const source = heldSource();
  const { input, user, sent, reset } = inForm({ source });
  await user.type(input, 'madrid{Enter}');
  await reset();
  await answerAll(source);
  expect([input.value, sent]).toEqual(['', []]);
});

test('a paste whose look-up fails stays as text, and is reported', async () => {
  const onError = vi.fn();
  const source = { search: () => Promise.reject(new Error('Offline.')) };
  const { input, user } = inForm({ source, multiple: true, onError });
  await user.click(input);
  await user.paste('madrid, parma');
  await screen.findByRole('button', { name: 'Retry' });
  expect([input.value, onError.mock.calls]).toEqual(['madrid, parma', [[new Error('Offline.')]]]);
});
