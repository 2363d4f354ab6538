// @vitest-environment jsdom
// The recipes of docs/recipes.md, with the real libraries and a source that answers late.
import { getFormProps, parse, useForm as useConform } from '@conform-to/react';
import { useForm as useTanStackForm } from '@tanstack/react-form';
import { screen, waitFor } from '@testing-library/react';
import { useFormik } from 'formik';
import { Controller, useForm, useWatch } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { Autocomplete } from '../../../src/index.js';
import { CITIES, formData, heldSource, hitOf, listSource, setup } from '../helpers.js';

const Rest = ({ error }) => (
  <>
    <p role="alert">{error}</p>
    <button>Save</button>
  </>
);

function Conform({ source, save, multiple }) {
  const [form, fields] = useConform({
    shouldValidate: 'onBlur',
    shouldRevalidate: 'onInput',
    onValidate: ({ formData }) =>
      parse(formData, {
        resolve: (value) => (value.city ? { value } : { error: { city: ['Required'] } }),
      }),
    onSubmit(event, { formData }) {
      event.preventDefault();
      save(formData.get('city'));
    },
  });
  return (
    <form {...getFormProps(form)}>
      <Autocomplete
        key={fields.city.key}
        source={source}
        multiple={multiple}
        name={fields.city.name}
        defaultValue={fields.city.initialValue}
      />
      <button type="button" onClick={() => form.update({ name: 'city', value: '1' })}>
        Update
      </button>
      <Rest error={fields.city.errors} />
    </form>
  );
}

function TanStack({ source, save }) {
  const form = useTanStackForm({
    defaultValues: { city: '' },
    onSubmit: ({ value }) => save(value.city),
  });
  const required = ({ value }) => (value ? undefined : 'Required');
  return (
    <form onSubmit={(event) => (event.preventDefault(), form.handleSubmit())}>
      <form.Field name="city" validators={{ onBlur: required, onSubmit: required }}>
        {(field) => (
          <>
            <Autocomplete
              source={source}
              value={field.state.value}
              onChange={(hit) => field.handleChange(String(hit?.id ?? ''))}
              onBlur={field.handleBlur}
            />
            <Rest error={field.state.meta.errors[0]} />
          </>
        )}
      </form.Field>
    </form>
  );
}

function Formik({ source, save }) {
  const formik = useFormik({
    initialValues: { city: '' },
    validate: ({ city }) => (city ? {} : { city: 'Required' }),
    onSubmit: ({ city }) => save(city),
  });
  return (
    <form onSubmit={formik.handleSubmit}>
      <Autocomplete
        source={source}
        name="city"
        value={formik.values.city}
        onChange={(hit) => formik.setFieldValue('city', String(hit?.id ?? ''))}
        onBlur={formik.handleBlur}
      />
      <Rest error={formik.touched.city && formik.errors.city} />
    </form>
  );
}

function HookFormController({ source, save }) {
  const { control, handleSubmit, formState } = useForm({
    defaultValues: { city: null },
    mode: 'onBlur',
  });
  return (
    <form onSubmit={handleSubmit(({ city }) => save(String(city.id)))}>
      <Controller
        name="city"
        control={control}
        rules={{ required: 'Required' }}
        render={({ field }) => <Autocomplete source={source} {...field} />}
      />
      <Rest error={formState.errors.city?.message} />
    </form>
  );
}

function HookFormRegister({ source, save }) {
  const { register, control, handleSubmit, formState } = useForm({
    defaultValues: { city: '' },
    mode: 'onBlur',
  });
  const { name, onChange, onBlur } = register('city', { required: 'Required' });
  const value = useWatch({ control, name });
  return (
    <form onSubmit={handleSubmit(({ city }) => save(city))}>
      <Autocomplete
        source={source}
        name={name}
        value={value}
        onChange={(hit) => onChange({ target: { name, value: String(hit?.id ?? '') } })}
        onBlur={() => onBlur({ type: 'blur', target: { name, value } })}
      />
      <Rest error={formState.errors.city?.message} />
    </form>
  );
}

describe.each(Object.entries({ Conform, TanStack, Formik, HookFormController, HookFormRegister }))(
  '%s',
  (_, Form) => {
    function show(source) {
      const save = vi.fn();
      return { save, ...setup(<Form source={source} save={save} />) };
    }
    const alert = () => screen.getByRole('alert').textContent;
    const clickSave = (user) => user.click(screen.getByText('Save'));

    test('asks for a value when the field is left empty, and stops when it has one', async () => {
      const { input, user, save } = show(listSource());
      await user.type(input, 'xyz{Tab}');
      await waitFor(() => expect(alert()).toBe('Required'));
      await user.type(input, 'madrid{Tab}');
      await waitFor(() => expect(alert()).toBe(''));
      expect([input.value, save.mock.calls]).toEqual(['Madrid', []]);
      await clickSave(user);
      await waitFor(() => expect(save.mock.calls).toEqual([['6']]));
    });

    test('saves a name whose answer comes after the click, and never complains', async () => {
      const source = heldSource();
      const { input, user, save } = show(source);
      await user.type(input, 'madrid');
      await clickSave(user);
      expect([alert(), save.mock.calls]).toEqual(['', []]);
      await source.calls.at(-1).answer();
      await waitFor(() => expect(save.mock.calls).toEqual([['6']]));
      expect(alert()).toBe('');
    });

    test('does not save a value that has been cleared', async () => {
      const { input, user, save } = show(listSource());
      await user.type(input, 'madrid{Tab}');
      await user.clear(input);
      await clickSave(user);
      await waitFor(() => expect(alert()).toBe('Required'));
      expect(save).not.toHaveBeenCalled();
    });
  },
);

describe('Conform', () => {
  test('`form.update` changes what is shown and what is sent', async () => {
    const source = { ...listSource(), get: async (ids) => ids.map((id) => hitOf(CITIES[id])) };
    const { input, user } = setup(<Conform source={source} />);
    await user.type(input, 'madrid{Tab}');
    await user.click(screen.getByText('Update'));
    await waitFor(() => expect(screen.getByRole('combobox').value).toBe('Parma'));
    expect(formData()).toEqual([['city', '1']]);
  });

  test.each([false, true])('a failed validation focuses the field; chips: %s', async (multiple) => {
    const { input, user } = setup(<Conform source={listSource()} multiple={multiple} />);
    await user.click(screen.getByText('Save'));
    expect(document.activeElement).toBe(input);
  });
});
