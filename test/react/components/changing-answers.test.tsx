// @vitest-environment jsdom
// Answers that come in parts, fail by the page, or change while the list is open.
import { act, fireEvent, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import {
  activeLabel,
  heldSource,
  hitOf,
  labels,
  listSource,
  pass,
  statusText,
  type,
  withStatus,
} from '../helpers.js';
import { answerAll, inForm } from '../in-form.js';

const ROW_HEIGHT = 40;
const numbered = (length) => Array.from({ length }, (_, i) => `Row ${i}`);
const offsets = (source) => source.calls.map(({ offset }) => offset);
const scrollTop = () => screen.getByRole('listbox').scrollTop;
const scrollToRow = (row) =>
  act(async () =>
    fireEvent.scroll(screen.getByRole('listbox'), { target: { scrollTop: row * ROW_HEIGHT } }),
  );

describe('an answer from a list that is still arriving', () => {
  test('does not settle which row a name means', async () => {
    vi.useFakeTimers();
    const source = heldSource(['London']);
    const { input, onChange } = inForm({ source });
    type(input, 'london');
    await source.calls[0].answer({ partial: true });
    fireEvent.keyDown(input, { key: 'Enter' });
    source.labels = ['London', 'London'];
    await pass(1000);
    await answerAll(source);
    expect([labels(), onChange.mock.calls]).toEqual([['London', 'London'], []]);
  });

  test('is enough to choose a row from, but not to create one', async () => {
    const source = heldSource();
    const { input, user } = inForm({ source, onCreate: vi.fn() });
    await user.type(input, 'm');
    await source.calls[0].answer({ partial: true });
    expect(labels()).toEqual(['Madrid']);
    await user.keyboard('{ArrowDown}{Enter}');
    expect(input.value).toBe('Madrid');
  });

  test('is not asked for again once the text has changed', async () => {
    vi.useFakeTimers();
    const source = heldSource();
    const { input } = inForm({ source });
    type(input, 'p');
    await source.calls[0].answer({ partial: true });
    type(input, 'm');
    await source.calls[1].answer();
    await pass(5000);
    expect(source.calls.map(({ query }) => query)).toEqual(['p', 'm']);
  });
});

describe('in a list of many pages', () => {
  async function scrolledTo(row, source = heldSource(numbered(1000))) {
    const view = inForm({ source, alwaysOpen: true });
    await answerAll(source);
    await scrollToRow(row);
    return { ...view, source };
  }

  test('the failure of a page goes when one scrolls away, and the page is asked for on return', async () => {
    const { source } = await scrolledTo(330);
    await source.calls.at(-1).fail(new Error('Busy.'));
    await scrollToRow(0);
    expect(statusText()).toBe('1,000 results');
    await scrollToRow(330);
    await answerAll(source);
    expect(labels()).toContain('Row 330');
  });

  test('a page that was scrolled past may fail unseen', async () => {
    const { source } = await scrolledTo(330);
    await scrollToRow(0);
    await source.calls.at(-1).fail(new Error('Aborted.'));
    expect(statusText()).toBe('1,000 results');
  });

  test('new text cancels the page on its way, and starts at the top', async () => {
    const { source, input } = await scrolledTo(330);
    const page = source.calls.at(-1);
    type(input, 'row');
    await answerAll(source);
    expect([page.signal.aborted, source.calls[0].signal.aborted]).toEqual([true, false]);
    expect([scrollTop(), labels()[0]]).toEqual([0, 'Row 0']);
  });

  test('a change asks only for the rows in view, and they stay if that fails', async () => {
    const { source } = await scrolledTo(330, withStatus(heldSource(numbered(1000)), {}, {}));
    await answerAll(source);
    const inView = offsets(source).slice(1);
    await source.report({ version: 2 });
    await source.calls.at(-1).fail(new Error('Busy.'));
    expect(offsets(source)).toEqual([0, ...inView, ...inView]);
    expect([statusText(), labels()]).toEqual([
      'Search failed. Busy.',
      expect.arrayContaining(['Row 330']),
    ]);
  });

  test('keys bring their row into view', async () => {
    const { input, user } = inForm({ source: listSource(numbered(1000)) });
    await user.type(input, '{ArrowUp}');
    expect(scrollTop()).toBeGreaterThan(980 * ROW_HEIGHT);
    await user.keyboard('{ArrowDown}');
    expect(scrollTop()).toBe(0);
  });

  test('the highlight of typing is brought into view from behind disabled rows', async () => {
    const { input, user } = inForm({
      source: listSource(numbered(100)),
      autoHighlight: true,
      isOptionDisabled: ({ id }) => id < 30,
    });
    await user.type(input, 'r');
    expect(activeLabel()).toBe('Row 30');
    expect(scrollTop()).toBeGreaterThan(15 * ROW_HEIGHT);
  });
});

describe('when rows are added at the top', () => {
  async function afterAdding(props, keys) {
    const source = withStatus(listSource(['Paris', 'Parma']));
    const { input, user } = inForm({ source, ...props });
    await user.type(input, keys);
    source.labels = ['Padua', 'Palma', 'Paris', 'Parma'];
    await source.report({ version: 2 });
  }

  test('a list that was at its top shows them', async () => {
    await afterAdding({}, 'p');
    expect([scrollTop(), labels()[0], activeLabel()]).toEqual([0, 'Padua', null]);
  });

  test('the highlight of typing goes to the new first row', async () => {
    await afterAdding({ autoHighlight: true }, 'p');
    expect(activeLabel()).toBe('Padua');
  });

  test('the highlight stays on the row that creates', async () => {
    await afterAdding({ onCreate: vi.fn() }, 'p{ArrowUp}');
    expect(activeLabel()).toBe('Create “p”');
  });
});

describe('Down beside a value', () => {
  const namesakes = (count) => heldSource(Array(count).fill('Salem'));
  const position = () =>
    document.querySelector('[role=option][data-active]')?.getAttribute('aria-posinset');

  async function pressDown(source, id) {
    const { input, user } = inForm({ source, defaultValue: hitOf('Salem', id) });
    await user.type(input, '{ArrowDown}');
    await source.calls[0].answer();
    return { user };
  }

  test('goes to its row on a later page', async () => {
    const source = namesakes(100);
    const { page } = source;
    source.page = (query, options) => {
      const { total, hits } = page(query, options);
      return { total, hits: hits.map((hit, i) => ({ ...hit, id: options.offset + i })) };
    };
    await pressDown(source, 70);
    await answerAll(source);
    expect(position()).toBe('71');
  });

  test.each([3, 100, 1000])('goes to the first of %i rows if its own is gone', async (count) => {
    const source = namesakes(count);
    await pressDown(source, 'gone');
    await answerAll(source);
    expect(position()).toBe('1');
    expect(Math.max(...offsets(source))).toBeLessThan(Math.min(count, 128));
  });

  test('goes to the first row if the search for its own fails', async () => {
    const source = namesakes(100);
    await pressDown(source, 'gone');
    await source.calls.at(-1).fail(new Error('Busy.'));
    expect([position(), statusText()]).toEqual(['1', '100 results']);
  });

  test('leaves the highlight to keys that came since', async () => {
    const source = namesakes(100);
    const { user } = await pressDown(source, 'gone');
    await user.keyboard('{ArrowUp}');
    await answerAll(source);
    expect(position()).toBe('100');
  });
});
