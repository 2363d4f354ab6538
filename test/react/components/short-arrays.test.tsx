// @vitest-environment jsdom
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { Profiler } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { Autocomplete } from '../../../src/index.js';
import { Service } from '../../../src/worker/service.js';
import { activeLabel, chips, formData, labels, setup, statusText } from '../helpers.js';

const items = [
  { code: 'pt', name: 'Portugal', area: 'Europe' },
  { code: 'at', name: 'Österreich', area: 'Europe' },
  { code: 'pe', name: 'Peru', area: 'America' },
];
const schema = { id: 'code', label: 'name' };
const countries = [...Array.from({ length: 249 }, (_, i) => `Country ${i}`), 'Spain'];
const stallEngine = () =>
  vi.spyOn(Service.prototype, 'prepare').mockReturnValue(new Promise(() => {}));

describe('in the first render, an id', () => {
  test('has its label, its detail and its form value', () => {
    const { input, container } = setup(
      <form>
        <Autocomplete
          name="country"
          items={items}
          schema={{ ...schema, detail: 'area' }}
          value="pe"
          getValueLabel={({ label, item }) => `${label} (${item.code})`}
          getFormValue={({ label }) => label}
        />
      </form>,
    );
    expect([input.value, formData()]).toEqual(['Peru (pe)', [['country', 'Peru']]]);
    expect(container.textContent).toContain('America');
  });

  test('may be a position, or one of several', () => {
    render(<Autocomplete multiple items={countries} defaultValue={[249, '3']} />);
    expect(chips()).toEqual(['Spain', 'Country 3']);
  });

  test('has its label on the server, and hydrates without complaint', async () => {
    const field = <Autocomplete multiple items={items} schema={schema} defaultValue={['at']} />;
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(field);
    expect(chips()).toEqual(['Österreich']);
    const complaints = vi.spyOn(console, 'error');
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(container, field, { onRecoverableError }));
    expect([...complaints.mock.calls, ...onRecoverableError.mock.calls]).toEqual([]);
    act(() => root.unmount());
    container.remove();
  });

  test('lets a form with getFormValue be submitted', () => {
    const onSubmit = vi.fn((event) => event.preventDefault());
    render(
      <form onSubmit={onSubmit}>
        <Autocomplete name="a" items={items} schema={schema} value="pe" getFormValue={() => 'x'} />
        <button>Save</button>
      </form>,
    );
    fireEvent.click(screen.getByText('Save'));
    expect(onSubmit).toHaveBeenCalledOnce();
  });
});

describe('the blank list', () => {
  test('opens at once, with no engine', () => {
    stallEngine();
    const { input } = setup(<Autocomplete items={items} schema={schema} pinned={['pt']} />);
    fireEvent.keyDown(input, { key: 'ArrowDown' });
    expect([labels(), activeLabel()]).toEqual([['Portugal', 'Österreich', 'Peru'], 'Portugal']);
    expect(statusText()).toBe('3 results');
  });

  test('opens at a far value, with no engine', async () => {
    stallEngine();
    const { user } = setup(<Autocomplete items={countries} defaultValue={249} />);
    await user.click(screen.getByRole('button', { name: 'Suggestions' }));
    expect([labels()[0], labels()[249]]).toEqual(['Country 0', 'Spain']);
  });

  test('of 250 has Spain to click, where there is no layout', async () => {
    const { input, user } = setup(<Autocomplete items={countries} />);
    await user.click(input);
    await user.keyboard('{ArrowDown}');
    await user.click(screen.getByRole('option', { name: 'Spain' }));
    expect(input.value).toBe('Spain');
  });

  test('leaves a filter to the engine', async () => {
    render(<Autocomplete items={items} schema={schema} filter={{ area: 'America' }} alwaysOpen />);
    expect(labels()).toEqual([]);
    await waitFor(() => expect(labels()).toEqual(['Peru']));
  });

  test.each([
    [[...items, items[0]], schema, /same id/],
    [items, { ...schema, search: ['iso'] }, /no column "iso"/],
    [items, { lable: 'name' }, /has no "lable"/],
  ])('gives way to the error of a bad list (%#)', async (rows, roles, message) => {
    render(<Autocomplete items={rows} schema={roles} alwaysOpen />);
    await waitFor(() => expect(statusText()).toMatch(message));
    expect(labels()).toEqual([]);
  });
});

describe('many fields with ids', () => {
  const ids = Array.from({ length: 120 }, (_, i) => `c${i}`);
  const rowOf = (id) => ({ id, label: id.toUpperCase(), ranges: [] });
  const sourceOf = (get) => ({ search: async () => ({ total: 0, hits: [] }), get: vi.fn(get) });
  const texts = () => [...document.querySelectorAll('[role=combobox]')].map(({ value }) => value);
  const allLabels = ids.map((id) => id.toUpperCase());

  function show(propsOf, values = ids) {
    const onRender = vi.fn();
    const fields = values.map((id, i) => <Autocomplete key={id} value={id} {...propsOf(id, i)} />);
    render(
      <Profiler id="form" onRender={onRender}>
        {fields}
      </Profiler>,
    );
    return onRender.mock.calls;
  }

  test('share the requests to one source, whatever order it answers in', async () => {
    const source = sourceOf(async (asked) => asked.map(rowOf).reverse());
    const commits = show(() => ({ source }));
    await waitFor(() => expect(texts()).toEqual(allLabels));
    expect(source.get.mock.calls.map(([asked]) => asked.length)).toEqual([100, 20]);
    expect(commits.length).toBeLessThan(6);
  });

  test('render together, where each has a source of its own', async () => {
    const get = (asked) => new Promise((resolve) => setTimeout(resolve, 5, asked.map(rowOf)));
    const commits = show(() => ({ source: sourceOf(get) }));
    await waitFor(() => expect(texts()).toEqual(allLabels));
    expect(commits.length).toBeLessThan(12);
  });

  test('render together, where each has an array of its own, and one is bad', async () => {
    const commits = show((id, i) => ({
      items: [rowOf(id), ...(i ? [] : [{}, true])],
      schema: { id: 'id' },
    }));
    expect(texts()).toEqual(allLabels);
    const count = (status) => document.querySelectorAll(`.incipit[data-status=${status}]`).length;
    await waitFor(() => expect([count('ready'), count('error')]).toEqual([119, 1]));
    expect(commits.length).toBeLessThan(12);
  });

  test('do not suffer from an id that fails, or a source that hangs', async () => {
    const source = sourceOf(async (asked) => {
      if (asked.includes('bad')) throw new Error('Not found.');
      return asked.map(rowOf);
    });
    const hanging = sourceOf(() => new Promise(() => {}));
    show((id) => ({ source: id === 'slow' ? hanging : source }), ['a', 'bad', 'slow', 'b']);
    await waitFor(() => expect(texts()).toEqual(['A', 'bad', '', 'B']));
  });

  test('cancel a request only when the last of them has gone', async () => {
    const source = sourceOf(() => new Promise(() => {}));
    const fields = (values) =>
      values.map((id) => <Autocomplete key={id} source={source} value={id} />);
    const { rerender } = render(fields(['a', 'b']));
    await waitFor(() => expect(source.get).toHaveBeenCalledOnce());
    const { signal } = source.get.mock.lastCall[1];
    rerender(fields(['b']));
    expect(signal.aborted).toBe(false);
    rerender(fields([]));
    expect(signal.aborted).toBe(true);
  });
});
