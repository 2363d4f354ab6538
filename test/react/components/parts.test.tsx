// @vitest-environment jsdom
import { screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { Autocomplete } from '../../../src/index.js';
import { isOpen, listSource, setup } from '../helpers.js';

const source = listSource();
const field = (props) => <Autocomplete label="City" source={source} {...props} />;

test("`errorMessage` and `description` describe the input, beside the caller's own text", () => {
  const described = (props) => (
    <>
      {field({ description: 'Where you live.', 'aria-describedby': 'own', ...props })}
      <p id="own">Private.</p>
    </>
  );
  const { input, rerender } = setup(described({ errorMessage: 'Choose one.' }));
  screen.getByRole('combobox', {
    name: 'City',
    description: 'Choose one. Where you live. Private.',
  });
  expect(input.getAttribute('aria-invalid')).toBe('true');

  for (const errorMessage of [undefined, null, false, '']) {
    rerender(described({ errorMessage }));
    screen.getByRole('combobox', { description: 'Where you live. Private.' });
    expect(input.getAttribute('aria-invalid')).toBeNull();
  }
});

test('a click on `startAdornment` focuses the input, unless it is a control itself', async () => {
  const startAdornment = (
    <>
      <img alt="Flag" />
      <select aria-label="Kind" />
    </>
  );
  const { user } = setup(field({ startAdornment }));
  await user.click(screen.getByRole('img'));
  expect(document.activeElement).toBe(screen.getByLabelText('City'));
  await user.click(screen.getByLabelText('Kind'));
  expect(document.activeElement).toBe(screen.getByLabelText('Kind'));
});

test('`footer` shows with no matches too, and its button works without closing the list', async () => {
  const onClick = vi.fn();
  const { input, user } = setup(field({ footer: <button onClick={onClick}>Ask us</button> }));
  expect(screen.queryByRole('button', { name: 'Ask us' })).toBeNull();
  await user.type(input, 'zzz');
  await screen.findByText('No matches');
  await user.click(screen.getByRole('button', { name: 'Ask us' }));
  expect([onClick.mock.calls.length, isOpen(), input.value]).toEqual([1, true, 'zzz']);
});
