// @vitest-environment jsdom
import { act, screen, waitFor } from '@testing-library/react';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { Autocomplete, useAutocomplete } from '../../../src/index.js';
import {
  activeLabel,
  CITIES,
  heldSource,
  isOpen,
  labels,
  listSource,
  pass,
  setup,
  statusText,
  type,
  withStatus,
} from '../helpers.js';

const queries = (source) => source.calls.map(({ query }) => query);

describe('asking', () => {
  test('the first key goes out at once, and a burst is coalesced', async () => {
    vi.useFakeTimers();
    const source = heldSource();
    const { input } = setup(<Autocomplete label="City" source={source} />);
    type(input, 'p');
    expect(source.calls).toMatchObject([{ query: 'p', offset: 0, limit: 32 }]);

    for (const text of ['pa', 'par', 'parm']) {
      await pass(20);
      type(input, text);
    }
    expect(source.calls[0].signal.aborted).toBe(true);
    await pass(29);
    expect(queries(source)).toEqual(['p']);
    await pass(1);
    type(input, 'parma');
    expect(queries(source)).toEqual(['p', 'parm', 'parma']);
  });

  test('nothing is asked while the list is closed, and unmounting cancels', () => {
    const source = heldSource();
    const { input, unmount } = setup(<Autocomplete source={source} defaultInputValue="lon" />);
    expect(source.calls).toEqual([]);
    type(input, 'lond');
    unmount();
    expect(source.calls.map(({ signal }) => signal.aborted)).toEqual([true]);
  });

  test('filter and typos reach the source, and only new content asks again', async () => {
    const source = listSource();
    const field = (country) => (
      <Autocomplete source={source} filter={{ country }} typos={false} debounceMs={0} alwaysOpen />
    );
    const { rerender } = setup(field(['ES']));
    await screen.findAllByRole('option');
    await act(async () => rerender(field(['ES'])));
    await act(async () => rerender(field(['PT'])));
    expect(source.calls).toMatchObject([
      { filter: { country: ['ES'] }, typos: false },
      { filter: { country: ['PT'] }, typos: false },
    ]);
  });

  test('another source is asked at once', async () => {
    const slow = heldSource();
    const { rerender } = setup(<Autocomplete source={slow} alwaysOpen />);
    await act(async () => rerender(<Autocomplete source={listSource(['Oslo'])} alwaysOpen />));
    await slow.calls[0].answer();
    expect(labels()).toEqual(['Oslo']);
  });

  test('a source written inline answers, however often its owner renders', async () => {
    const slow = heldSource(['Oslo']);
    const field = () => <Autocomplete source={{ search: slow.search }} alwaysOpen />;
    const { rerender } = setup(field());
    for (let i = 0; i < 5; i++) await act(async () => rerender(field()));
    expect(slow.calls).toHaveLength(2);
    await slow.calls[1].answer();
    expect([labels(), slow.calls.length]).toEqual([['Oslo'], 3]);
  });

  test('a source written inline in a hook does not ask in a loop', async () => {
    const source = listSource();
    function Field() {
      const combobox = useAutocomplete({ source: { search: source.search }, alwaysOpen: true });
      return <input {...combobox.getInputProps({ placeholder: combobox.message })} />;
    }
    setup(<Field />);
    await screen.findByPlaceholderText('7 results');
    await act(() => new Promise((resolve) => setTimeout(resolve, 50)));
    expect(source.calls.length).toBeLessThanOrEqual(2);
  });
});

describe('prefetching', () => {
  async function afterPar(source, props = {}) {
    vi.useFakeTimers();
    const view = setup(<Autocomplete source={source} {...props} />);
    type(view.input, 'par');
    await pass(100);
    return view;
  }

  test("a client's answer to the next key is there before the key", async () => {
    const source = withStatus(listSource());
    const { input } = await afterPar(source);
    expect(queries(source)).toEqual(['par', 'pa', 'pari', 'parm', 'pard']);
    await act(async () => type(input, 'parM'));
    expect([labels(), source.calls.length]).toEqual([['Parma'], 5]);
  });

  test('among several words, a capital is not answered with the page of a small letter', async () => {
    const source = withStatus(listSource(['Orlando, FL']));
    const { input } = await afterPar(source);
    type(input, 'Orlando, F');
    await pass(100);
    expect(queries(source)).toContain('Orlando, Fl');
    await act(async () => type(input, 'Orlando, FL'));
    expect(queries(source).at(-1)).toBe('Orlando, FL');
  });

  test("a long list's first letters are kept, until the list or an option changes", async () => {
    const source = withStatus(listSource([...CITIES]), { size: 5000 });
    const { input, rerender } = await afterPar(source);
    const isAsked = async (text) => {
      source.calls.length = 0;
      await act(async () => type(input, text));
      return queries(source).includes(text);
    };
    expect([await isAsked('M'), labels()]).toEqual([false, ['Madrid']]);
    await pass(100);
    expect(queries(source)).toEqual(['', 'Ma']);

    source.labels.push('Lyon');
    await source.report({ version: 2 });
    expect([await isAsked('l'), labels().at(-1)]).toEqual([true, 'Lyon']);
    await pass(100);
    rerender(<Autocomplete source={source} typos={false} debounceMs={0} />);
    expect(await isAsked('p')).toBe(true);
  });

  test('a split list is asked only for what was typed, and shows no stale "No matches"', async () => {
    const source = withStatus(heldSource(), {}, { fetchesRows: true });
    source.labels = [];
    await afterPar(source);
    await source.calls[0].answer();
    await pass(100);
    expect([queries(source), statusText()]).toEqual([['par'], 'No matches']);
    await source.report({ version: 9 });
    expect(statusText()).toBe('Loading…');
  });

  test('a server is asked only for what was typed', async () => {
    const source = listSource();
    await afterPar(source);
    expect(queries(source)).toEqual(['par']);
  });

  test('nothing prefetched outlives a change of the list or of the filter', async () => {
    const source = withStatus(listSource());
    const { input, rerender } = await afterPar(source, { debounceMs: 0 });
    source.labels = ['Parma', 'Parmain'];
    await source.report({ version: 2 });
    await act(async () => type(input, 'parm'));
    expect(labels()).toEqual(['Parma', 'Parmain']);

    await pass(100);
    const filter = { country: 'FR' };
    await act(async () =>
      rerender(<Autocomplete source={source} inputValue="parma" filter={filter} />),
    );
    expect(source.calls.at(-1)).toMatchObject({ query: 'parma', filter });
  });

  test('it stops for a real query', async () => {
    const source = withStatus(heldSource());
    const { input } = await afterPar(source);
    await source.calls[0].answer();
    await pass(100);
    type(input, 'l');
    await source.calls[1].answer();
    expect(queries(source)).toEqual(['par', 'pa', 'l']);
    expect(source.calls[1].signal.aborted).toBe(true);
  });
});

describe('late answers', () => {
  test('old rows stay until new ones come', async () => {
    const source = heldSource();
    const { input } = setup(<Autocomplete source={source} debounceMs={0} />);
    type(input, 'par');
    await source.calls[0].answer();
    type(input, 'parm');
    expect(labels()).toEqual(['Paris', 'Parma', 'Pardubice']);
    await source.calls[1].answer();
    expect(labels()).toEqual(['Parma']);
  });

  test('in whatever order they come, only the latest is shown', async () => {
    const texts = ['p', 'parm', 'lon', 'm', 'x'];
    const order = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 });
    const property = fc.asyncProperty(order, order, async (typing, answering) => {
      const source = heldSource();
      const { input, unmount } = setup(<Autocomplete source={source} debounceMs={0} />);
      for (const i of typing) type(input, texts[i]);
      const latest = CITIES.filter((city) => city.toLowerCase().startsWith(input.value));
      for (const [step, call] of answering.entries()) {
        await source.calls[call].answer();
        expect(labels()).toEqual(step >= answering.indexOf(4) ? latest : []);
      }
      unmount();
    });
    await fc.assert(property, { seed: 1, numRuns: 20 });
  });

  test("a later page of an old query stays out of the new one's list", async () => {
    const source = heldSource(
      ['a', 'b'].flatMap((key) => Array.from({ length: 40 }, (_, i) => key + i)),
    );
    const { input, user } = setup(<Autocomplete source={source} debounceMs={0} />);
    const asked = (text, row) => source.calls.findLast((c) => c.query === text && c.offset === row);
    await user.type(input, 'a');
    await asked('a', 0).answer();
    await user.keyboard('{ArrowUp}');
    type(input, 'b');
    await asked('b', 0).answer();
    await user.keyboard('{ArrowUp}');
    await asked('a', 32).answer();
    expect(labels().filter((label) => label.startsWith('a'))).toEqual([]);
    await asked('b', 32).answer();
    expect(activeLabel()).toBe('b39');
  });

  test.each(['{Enter}', '{Tab}'])('par, ma and at once %s gives Parma', async (key) => {
    const source = heldSource();
    const onChange = vi.fn();
    const { input, user } = setup(
      <Autocomplete source={source} onChange={onChange} debounceMs={5000} autoHighlight />,
    );
    await user.click(input);
    await user.paste('par');
    await source.calls[0].answer();
    expect(activeLabel()).toBe('Paris');

    await user.keyboard(`ma${key}`);
    expect(onChange).not.toHaveBeenCalled();
    await source.calls.at(-1).answer();
    expect(onChange.mock.calls).toMatchObject([[{ label: 'Parma' }]]);
    expect(input.value).toBe('Parma');
  });

  test.each(['{Escape}', 'a'])('%s calls off an Enter that is waiting', async (key) => {
    const source = heldSource();
    const onChange = vi.fn();
    const { input, user } = setup(
      <Autocomplete source={source} onChange={onChange} debounceMs={0} autoHighlight />,
    );
    await user.type(input, `p{Enter}${key}`);
    for (const call of source.calls) await call.answer();
    expect(onChange).not.toHaveBeenCalled();
  });

  test.each(['{Escape}', '{Tab}'])('none reopens the list after %s', async (key) => {
    const source = heldSource();
    const { input, user } = setup(<Autocomplete source={source} debounceMs={0} />);
    await user.type(input, `p${key}`);
    await source.calls[0].answer();
    expect(isOpen()).toBe(false);
    expect(labels()).toEqual([]);
  });
});

describe('states', () => {
  test('after no match, Backspace brings the list back', async () => {
    const { input, user } = setup(<Autocomplete source={listSource()} />);
    await user.type(input, 'madx');
    await waitFor(() => expect(statusText()).toBe('No matches'));
    await user.keyboard('{Backspace}');
    await waitFor(() => expect(labels()).toEqual(['Madrid']));
    expect(statusText()).toBe('1 result');
  });

  test('text typed during a load shows progress, and is answered after it', async () => {
    const source = withStatus(heldSource(), { state: 'loading', size: 0 });
    const { input } = setup(<Autocomplete source={source} locale="en" />);
    type(input, 'mad');
    expect(statusText()).toBe('Loading…');
    await source.report({ progress: { phase: 'reading', fraction: 0.42, rows: 9 } });
    expect(statusText()).toBe('Loading… 42%');
    await source.calls[0].answer();
    expect(labels()).toEqual(['Madrid']);
  });

  test.each([
    ['its button', (user) => user.click(screen.getByRole('button', { name: 'Retry' }))],
    ['Enter', (user) => user.keyboard('{Enter}')],
    ['Down', (user) => user.keyboard('{ArrowDown}')],
  ])('an error replaces the rows, and %s retries', async (_, retry) => {
    const source = heldSource();
    const { input, user } = setup(<Autocomplete source={source} debounceMs={0} />);
    await user.type(input, 'm');
    await source.calls[0].answer();
    await user.keyboard('a');
    await source.calls[1].fail(new Error('Offline.'));
    expect([statusText(), labels()]).toEqual(['Search failed. Offline.', []]);

    await retry(user);
    await source.calls[2].answer();
    expect(labels()).toEqual(['Madrid']);
    expect(document.activeElement).toBe(input);
  });

  test.each([
    ['an array', async () => ['Paris'], /must answer with \{ total/],
    ['nothing', async () => {}, /must answer with \{ total/],
    ['a thrown string', () => Promise.reject('Busy'), /Busy/],
  ])('a source that gives %s is an error', async (_, search, message) => {
    setup(<Autocomplete source={{ search }} alwaysOpen />);
    await waitFor(() => expect(statusText()).toMatch(message));
  });

  test("a shared client's failed load shows only when it has no list", async () => {
    const source = withStatus(listSource(), { state: 'error', error: new Error('Bad file.') });
    setup(<Autocomplete source={source} alwaysOpen />);
    await waitFor(() => expect(statusText()).toBe('7 results'));
    await source.report({ size: 0 });
    expect(statusText()).toBe('Search failed. Bad file.');
  });

  test('partial results are marked, and refreshed until they are whole', async () => {
    vi.useFakeTimers();
    const source = heldSource(['Paris']);
    setup(<Autocomplete source={source} alwaysOpen />);
    await source.calls[0].answer({ partial: true });
    expect(statusText()).toBe('1 result so far, still loading…');

    source.labels = ['Paris', 'Parma'];
    await pass(1000);
    await source.calls[1].answer();
    await pass(5000);
    expect([statusText(), source.calls.length]).toEqual(['2 results', 2]);
  });
});

describe('live changes', () => {
  test('the highlight stays on its record', async () => {
    const source = withStatus(listSource(['Paris', 'Parma']));
    const { input, user } = setup(<Autocomplete source={source} debounceMs={0} />);
    await user.type(input, 'p{ArrowDown}{ArrowDown}');
    source.labels = ['Padua', 'Palma', 'Paris', 'Parma', 'Pau'];
    await source.report({ version: 2 });
    expect([labels(), activeLabel()]).toEqual([source.labels, 'Parma']);
  });

  test('a stream of changes neither starves the list nor floods the source', async () => {
    vi.useFakeTimers();
    const source = withStatus(heldSource(['Paris']));
    setup(<Autocomplete source={source} alwaysOpen />);
    for (let version = 2; version < 10; version++) await source.report({ version });
    await source.calls[0].answer();
    expect(labels()).toEqual(['Paris']);
    source.labels = ['Parma'];
    await source.calls[1].answer();
    expect([labels(), source.calls.length]).toEqual([['Parma'], 2]);
  });
});
