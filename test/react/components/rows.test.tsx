// @vitest-environment jsdom
import { virtual } from '@guidepup/virtual-screen-reader';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { Autocomplete, Highlight } from '../../../src/index.js';
import {
  activeLabel,
  countingSource,
  heldSource,
  hitOf,
  labels,
  listSource,
  setup,
  statusText,
  withStatus,
} from '../helpers.js';

const marks = () => [...document.querySelectorAll('mark')].map((mark) => mark.textContent);
const answering = (...hits) => ({ search: async () => ({ total: hits.length, hits }) });
const numbered = (length) => Array.from({ length }, (_, i) => `Row ${i + 1}`);

const scrollToRow = (index) =>
  act(async () => {
    fireEvent.scroll(screen.getByRole('listbox'), { target: { scrollTop: index * 40 } });
  });

describe('a row', () => {
  test('shows its label as text, with the matches marked', async () => {
    const label = '<img src=x> & <b>Co</b>';
    setup(<Autocomplete source={answering({ ...hitOf(label), ranges: [[1, 4]] })} alwaysOpen />);
    expect((await screen.findByRole('option')).textContent).toBe(label);
    expect([marks(), document.querySelector('img')]).toEqual([['img'], null]);
  });

  test('shows the alias that matched, and marks a typo', async () => {
    const munich = { ...hitOf('Munich', 1), alias: { label: 'München', ranges: [[0, 4]] } };
    setup(
      <Autocomplete source={answering(munich, { ...hitOf('Monza', 2), typo: true })} alwaysOpen />,
    );
    const rows = await screen.findAllByRole('option');
    expect([labels(), marks()]).toEqual([['Munich München', 'Monza similar spelling'], ['Münc']]);
    expect(rows.map((row) => row.hasAttribute('data-typo'))).toEqual([false, true]);
  });

  test('does not call a match by initials a similar spelling', async () => {
    const { user } = setup(<Autocomplete items={['United Kingdom', 'Ukraine']} debounceMs={0} />);
    await user.type(screen.getByRole('combobox'), 'uk');
    await waitFor(() => expect(labels()).toEqual(['Ukraine', 'United Kingdom']));
  });

  test('Highlight marks a part of a label', () => {
    const ranges = [
      [0, 2],
      [4, 7],
    ];
    const { container } = render(<Highlight text="Lovelace" ranges={ranges} offset={4} />);
    expect([container.textContent, marks()]).toEqual(['Lovelace', ['Lov']]);
  });
});

test('a control in the header of an always-open list can take the focus', async () => {
  const header = <input aria-label="Year" />;
  const { user } = setup(<Autocomplete source={listSource()} header={header} alwaysOpen />);
  await user.click(screen.getByLabelText('Year'));
  expect(document.activeElement).toBe(screen.getByLabelText('Year'));
});

describe('pages', () => {
  test('arrive as the list scrolls, and far ones are forgotten', async () => {
    const source = countingSource(5000);
    setup(<Autocomplete source={source} alwaysOpen />);
    await screen.findAllByRole('option');
    expect(source.calls).toEqual([0]);

    await scrollToRow(100);
    const row = screen.getByRole('option', { name: 'Row 101' });
    expect(['aria-posinset', 'aria-setsize'].map((name) => row.getAttribute(name))).toEqual([
      '101',
      '5000',
    ]);
    const firstPageRequests = () => source.calls.filter((offset) => offset === 0).length;
    await scrollToRow(0);
    expect(firstPageRequests()).toBe(1);

    for (let index = 200; index < 4000; index += 100) await scrollToRow(index);
    await scrollToRow(0);
    expect([firstPageRequests(), labels()[0]]).toEqual([2, 'Row 1']);
  });

  test('one scrolled past is cancelled; one that fails can be retried', async () => {
    const source = heldSource(numbered(1000));
    const { user } = setup(<Autocomplete source={source} alwaysOpen />);
    await source.calls[0].answer();
    await scrollToRow(300);
    const passed = source.calls.slice(1);
    await scrollToRow(650);
    expect(new Set(passed.map(({ signal }) => signal.aborted))).toEqual(new Set([true]));

    const asked = source.calls.length;
    await source.calls.findLast(({ offset }) => offset === 640).fail(new Error('Busy.'));
    expect([statusText(), source.calls.length]).toEqual(['Search failed. Busy.', asked]);
    await user.click(screen.getByRole('button', { name: 'Retry' }));
    for (const call of source.calls.slice(asked)) await call.answer();
    expect(labels()).toContain('Row 651');
  });

  test('the active row stays mounted, however far one scrolls', async () => {
    const { input, user } = setup(<Autocomplete source={countingSource(1_000_000)} />);
    await user.type(input, '{ArrowDown}{ArrowDown}');
    for (let index = 200; index < 8000; index += 200) await scrollToRow(index);
    expect(activeLabel()).toBe('Row 2');
  });

  test('a live change above the view leaves the same rows in it', async () => {
    const source = withStatus(listSource(numbered(1000)));
    setup(<Autocomplete source={source} alwaysOpen />);
    await screen.findAllByRole('option');
    await scrollToRow(500);
    const before = labels();
    source.labels = ['New 1', 'New 2', 'New 3', ...source.labels];
    await source.report({ version: 2 });
    expect([labels(), screen.getByRole('listbox').scrollTop]).toEqual([before, 503 * 40]);
  });
});

describe('words', () => {
  test('can be translated, and counts follow the locale', async () => {
    const messages = { results: (count) => `${count} Treffer`, suggestions: 'Vorschläge' };
    const source = countingSource(1234567);
    setup(<Autocomplete source={source} locale="de" messages={messages} alwaysOpen />);
    await waitFor(() => expect(statusText()).toBe('1.234.567 Treffer'));
    expect(screen.getByRole('listbox').getAttribute('aria-label')).toBe('Vorschläge');
  });

  test('a screen reader speaks the field, the count, the row and an error', async () => {
    const source = listSource();
    const { user } = setup(<Autocomplete label="City" source={source} debounceMs={0} />);
    const spoken = (phrase) =>
      waitFor(async () => expect(await virtual.spokenPhraseLog()).toContainEqual(phrase), {
        timeout: 3000,
      });
    // The virtual reader needs CSS.escape, which jsdom lacks.
    vi.stubGlobal('CSS', { escape: (id) => id.replaceAll(':', '\\:') });
    await virtual.start({ container: document.body });
    try {
      await user.tab();
      await spoken(expect.stringMatching(/^combobox, City, .*not expanded/));
      await user.keyboard('par');
      await spoken('polite: 3 results');

      await user.keyboard('{ArrowDown}{ArrowDown}');
      for (let step = 0; step < 20; step++) await virtual.next();
      await spoken(expect.stringMatching(/^combobox, City, par, .* active descendant Parma,/));
      await spoken('option, Parma, selected, position 2, set size 3');

      source.page = () => Promise.reject(new Error('Offline.'));
      await user.keyboard('m');
      await spoken('polite: Search failed. Offline.');
      const counts = (await virtual.spokenPhraseLog()).filter((phrase) => /results?$/.test(phrase));
      expect(counts).toEqual(['polite: 3 results']);
    } finally {
      await virtual.stop();
    }
  });

  test('VoiceOver is also told the row through the live region', async () => {
    vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue('Mozilla/5.0 (Macintosh)');
    const { input, user } = setup(<Autocomplete label="City" source={listSource()} />);
    await user.type(input, '{ArrowDown}{ArrowDown}');
    await waitFor(() => expect(screen.getByRole('status').textContent).toBe('Parma'));
  });
});
