// @vitest-environment jsdom
import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { createRef, useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { Autocomplete } from '../../../src/index.js';
import { chips, formData, heldSource, hitOf, isOpen, listSource, setup } from '../helpers.js';

function inForm(props = {}) {
  const onChange = vi.fn();
  const onSubmit = vi.fn(formData);
  const all = { source: listSource(), debounceMs: 0, onChange, ...props };
  const view = setup(
    <form onSubmit={(event) => (event.preventDefault(), onSubmit())}>
      <Autocomplete label="City" name="city" {...all} />
      <button>Send</button>
      <button type="reset">Reset</button>
    </form>,
  );
  return { ...view, onChange, onSubmit };
}

const button = (name) => screen.getByRole('button', { name });

describe('a single value', () => {
  test('shows and submits before any answer', () => {
    const { input } = inForm({ source: heldSource(), defaultValue: { id: 'x7', label: 'Oslo' } });
    expect([input.value, formData()]).toEqual(['Oslo', [['city', 'x7']]]);
  });

  test('a click chooses, editing drops the choice, and Clear empties the field', async () => {
    const { input, user, onChange } = inForm();
    await user.type(input, 'par');
    await user.click(screen.getAllByRole('option')[0]);
    expect([input.value, formData()]).toEqual(['Paris', [['city', '0']]]);
    expect(document.activeElement).toBe(input);

    await user.keyboard('{Backspace}{Backspace}');
    expect([input.value, formData()]).toEqual(['Par', [['city', '']]]);
    await user.click(button('Clear'));
    expect(input.value).toBe('');
    expect(onChange.mock.calls).toMatchObject([[{ label: 'Paris' }], [null]]);
  });

  test('a row that has taken over the id of the value can be chosen', async () => {
    const { input, user, onChange } = inForm({ defaultValue: { id: 0, label: 'Par' } });
    await user.type(input, '{ArrowDown}{Enter}');
    expect([input.value, onChange.mock.lastCall?.[0].label]).toEqual(['Paris', 'Paris']);
  });

  test('a controlled value replaces typed text, and stays if its owner keeps it', async () => {
    const source = listSource();
    const { input, user, rerender } = setup(<Autocomplete source={source} value={null} />);
    await user.type(input, 'xy');
    rerender(<Autocomplete source={source} value={hitOf('Parma')} />);
    expect(input.value).toBe('Parma');

    await user.keyboard('zz{Tab}');
    await waitFor(() => expect(input.value).toBe('Parma'));
    rerender(<Autocomplete source={source} value={null} />);
    expect(input.value).toBe('');
  });

  test('controlled text is what is searched, and takes the chosen label', async () => {
    const source = listSource();
    function Upper() {
      const [text, setText] = useState('');
      const onInputChange = (next) => setText(next.toUpperCase());
      return <Autocomplete source={source} inputValue={text} onInputChange={onInputChange} />;
    }
    const { input, user } = setup(<Upper />);
    await user.type(input, 'ma');
    await waitFor(() => expect(source.calls.at(-1).query).toBe('MA'));
    await user.keyboard('{ArrowDown}{Enter}');
    expect(input.value).toBe('MADRID');
  });

  test.each([
    ['madrid ', {}, 'Madrid', '6'],
    ['leon', {}, 'León', '5'],
    ['London', {}, '', ''],
    ['madr', {}, '', ''],
    ['madr', { freeText: true }, 'madr', 'madr'],
    ['madrid', { freeText: true }, 'Madrid', '6'],
    ['madr', { alwaysOpen: true }, 'madr', ''],
  ])('leaving %j with %o shows %j and submits %j', async (text, props, shown, submitted) => {
    const { input, user } = inForm(props);
    await user.type(input, `${text}{Tab}`);
    expect([input.value, formData()]).toEqual([shown, [['city', submitted]]]);
  });

  test('free text is kept once its completion has been deleted', async () => {
    const { input, user } = inForm({ freeText: true, inlineComplete: true });
    await user.type(input, 'mad');
    await waitFor(() => expect(input.value).toBe('madrid'));
    await user.keyboard('{Backspace}{Tab}');
    expect(formData()).toEqual([['city', 'mad']]);
  });

  test('a full name is accepted when its answer comes after the blur', async () => {
    const source = heldSource();
    const { input, user } = inForm({ source });
    await user.type(input, 'parma{Tab}');
    await source.calls.at(-1).answer();
    expect([input.value, isOpen()]).toEqual(['Parma', false]);
  });

  test('text is kept if its search fails, or if the person comes back', async () => {
    const source = heldSource();
    const { input, user } = inForm({ source });
    await user.type(input, 'pa{Tab}');
    await source.calls.at(-1).fail(new Error('Offline.'));
    await user.type(input, 'r{Tab}');
    await user.tab({ shift: true });
    await source.calls.at(-1).answer();
    expect(input.value).toBe('par');
  });
});

describe('multiple values', () => {
  test('become chips, which keys remove', async () => {
    const { input, user, onChange } = inForm({ multiple: true, autoHighlight: true });
    await user.type(input, 'mad{Enter}parm{Enter}le{Enter}');
    expect(chips()).toEqual(['Madrid', 'Parma', 'León']);
    expect(formData().map(([, id]) => id)).toEqual(['6', '1', '5']);

    await user.keyboard('x{Backspace}{Backspace}');
    expect(chips()).toEqual(['Madrid', 'Parma']);
    await user.tab({ shift: true });
    expect(document.activeElement).toBe(button('Remove Parma'));
    await user.keyboard('{Delete}');
    expect(onChange.mock.lastCall).toMatchObject([[{ label: 'Madrid' }]]);
    expect(document.activeElement).toBe(input);
    await waitFor(() => expect(screen.getByRole('status').textContent).toBe('Parma removed'));
  });

  test('a chosen row is marked; Enter takes it out, and leaving does not', async () => {
    const { input, user } = inForm({ multiple: true, defaultValue: [hitOf('Parma')] });
    await user.type(input, 'parma');
    expect(screen.getByRole('option', { selected: true }).textContent).toBe('Parma');
    await user.tab();
    expect(chips()).toEqual(['Parma']);
    await user.type(input, 'parm{ArrowDown}{Enter}');
    expect([chips(), input.value]).toEqual([[], '']);
  });

  test.each([false, true])('free text becomes a chip (autoHighlight: %s)', async (on) => {
    const props = { multiple: true, freeText: true, autoHighlight: on };
    const { input, user, onSubmit } = inForm(props);
    await user.type(input, 'Atlantis {Enter}madrid{Enter}Mu{Tab}');
    expect(formData().map(([, id]) => id)).toEqual(['Atlantis', '6', 'Mu']);
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('Backspace, held down, stops at the chips', () => {
    const { input } = inForm({ multiple: true, defaultValue: [hitOf('Parma')] });
    fireEvent.keyDown(input, { key: 'Backspace', repeat: true });
    expect(chips()).toEqual(['Parma']);
  });
});

describe('forms', () => {
  test('Enter submits, unless it chooses a row', async () => {
    const { input, user, onSubmit } = inForm();
    await user.type(input, 'mad{ArrowDown}{Enter}');
    expect(onSubmit).not.toHaveBeenCalled();
    await user.keyboard('{Enter}');
    expect(onSubmit).toHaveLastReturnedWith([['city', '6']]);
  });

  test('Enter submits once the value has its answer', async () => {
    const source = heldSource();
    const { input, user, onSubmit } = inForm({ source });
    await user.type(input, 'madrid{Enter}');
    expect(onSubmit).not.toHaveBeenCalled();
    await source.calls.at(-1).answer();
    expect(onSubmit.mock.results.map(({ value }) => value)).toEqual([[['city', '6']]]);
  });

  test('required wants a choice, not just text', async () => {
    const { input, user } = inForm({ required: true });
    expect(input.validity.valueMissing).toBe(true);
    await user.type(input, 'mad');
    expect(input.validationMessage).toBe('Choose an item from the list.');
    await user.keyboard('{ArrowDown}{Enter}');
    expect(input.checkValidity()).toBe(true);
  });

  test('required is met by a chip, with the input empty', () => {
    const { input } = inForm({ required: true, multiple: true, value: [hitOf('Parma')] });
    expect([input.checkValidity(), input.getAttribute('aria-required')]).toEqual([true, 'true']);
  });

  test('reset brings back the default', async () => {
    const { input, user, onChange } = inForm({ defaultValue: hitOf('Parma') });
    await user.clear(input);
    await user.keyboard('mad{ArrowDown}{Enter}');
    await user.click(button('Reset'));
    expect([input.value, formData()]).toEqual(['Parma', [['city', '1']]]);
    expect(onChange.mock.lastCall).toMatchObject([{ label: 'Parma' }]);
  });

  test('a disabled field neither opens nor submits', async () => {
    const { input, user } = inForm({ disabled: true, defaultValue: hitOf('Parma') });
    await user.click(button('Suggestions'));
    expect([input.disabled, isOpen(), formData()]).toEqual([true, false, []]);
  });

  test('the ref and other attributes go to the input; a click on a row is no blur', async () => {
    const [ref, onBlur] = [createRef(), vi.fn()];
    const { input, user } = inForm({ ref, onBlur, id: 'town', autoFocus: true, maxLength: 9 });
    expect(ref.current).toBe(screen.getByLabelText('City'));
    expect([input.id, input.maxLength, document.activeElement]).toEqual(['town', 9, input]);
    await user.keyboard('m');
    await user.click(screen.getByRole('option'));
    expect(onBlur).not.toHaveBeenCalled();
    await user.tab();
    expect(onBlur).toHaveBeenCalledOnce();
  });

  test('react-hook-form focuses, reads and resets it', async () => {
    const [source, onValid] = [listSource(), vi.fn()];
    function Form() {
      const { control, handleSubmit, reset } = useForm({ defaultValues: { city: null } });
      return (
        <form onSubmit={handleSubmit((values) => (onValid(values), reset()))}>
          <Controller
            name="city"
            control={control}
            rules={{ required: true }}
            render={({ field }) => <Autocomplete label="City" source={source} {...field} />}
          />
          <button>Send</button>
        </form>
      );
    }
    const { input, user } = setup(<Form />);
    await user.click(button('Send'));
    await waitFor(() => expect(document.activeElement).toBe(input));
    await user.keyboard('mad{ArrowDown}{Enter}');
    await act(() => Promise.resolve());
    await user.click(button('Send'));
    expect(onValid.mock.calls).toMatchObject([[{ city: { id: 6 } }]]);
    expect(input.value).toBe('');
  });
});
