// @vitest-environment jsdom
import { cleanup, fireEvent } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Autocomplete } from '../../../src/index.js';
import {
  CITIES,
  heldSource,
  isOpen,
  labels,
  pass,
  setup,
  statusText,
  type,
  withStatus,
} from '../helpers.js';

test('after any run of keys, answers and failures, the rows and choices fit the text', async () => {
  vi.useFakeTimers();
  const keys = ['ArrowDown', 'ArrowUp', 'PageDown', 'Enter', 'Escape', 'Tab', 'Home'];
  const step = fc.oneof(
    fc.record({ text: fc.constantFrom('', 'p', 'pa', 'par', 'parm', 'Parma', 'lon', 'x') }),
    fc.record({ key: fc.constantFrom(...keys) }),
    fc.record({ call: fc.nat(2), fails: fc.boolean() }),
    fc.record({ event: fc.constantFrom('blur', 'focus', 'change', 'pause') }),
  );
  const flags = ['autoHighlight', 'alwaysOpen', 'freeText'].map((name) => [name, fc.boolean()]);
  const fitting = (text) => CITIES.filter((c) => c.toLowerCase().startsWith(text.toLowerCase()));

  async function run(props, steps) {
    const source = withStatus(heldSource());
    const misfits = [];
    const onChange = (hit) => hit && !fitting(input.value).includes(hit.label) && misfits.push(hit);
    const { input } = setup(<Autocomplete source={source} onChange={onChange} {...props} />);
    for (const { text, key, call, fails, event } of steps) {
      const asked = source.calls.at(-1 - call);
      if (text !== undefined) type(input, text);
      else if (key) fireEvent.keyDown(input, { key });
      else if (event === 'pause') await pass(50);
      else if (event === 'change') await source.report({ version: source.getStatus().version + 1 });
      else if (event) fireEvent[event](input);
      else await (fails ? asked?.fail(new Error('Busy.')) : asked?.answer());
    }
    await pass(50);
    for (const asked of source.calls) await asked.answer();
    const failed = statusText()?.includes('Busy.');
    if (!failed) expect(labels()).toEqual(isOpen() ? fitting(input.value) : []);
    expect(misfits).toEqual([]);
  }
  const props = fc.record(Object.fromEntries(flags));
  const steps = fc.array(step, { maxLength: 25, size: 'max' });
  await fc.assert(fc.asyncProperty(props, steps, run).afterEach(cleanup), {
    seed: 1,
    numRuns: 200,
  });
});
