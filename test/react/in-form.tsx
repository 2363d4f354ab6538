import { act, screen } from '@testing-library/react';
import { vi } from 'vitest';
import { Autocomplete } from '../../src/index.js';
import { listSource, setup } from './helpers.js';

/** A field called `city` in a form with Save and Reset. `update` changes some of its props. */
export function inForm(initial = {}) {
  const onChange = vi.fn();
  const sent = [];
  function onSubmit(event) {
    event.preventDefault();
    sent.push(String(new URLSearchParams(new FormData(event.target, event.nativeEvent.submitter))));
  }
  const props = { name: 'city', source: listSource(), debounceMs: 0, onChange };
  const form = (change) => (
    <form onSubmit={onSubmit}>
      <Autocomplete label="City" {...Object.assign(props, change)} />
      <button>Save</button>
      <button type="reset">Reset</button>
    </form>
  );
  const view = setup(form(initial));
  return {
    ...view,
    onChange,
    sent,
    values: () => new FormData(view.input.form).getAll('city'),
    save: () => view.user.click(screen.getByText('Save')),
    reset: () => view.user.click(screen.getByText('Reset')),
    update: (change) => act(async () => view.rerender(form(change))),
  };
}

/** Answers each open call to a held source, and the calls that those answers lead to. */
export async function answerAll(source) {
  for (const call of source.calls) if (!call.isOver) await call.answer();
}
