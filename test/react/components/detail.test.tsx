// @vitest-environment jsdom
import { screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { Autocomplete } from '../../../src/index.js';
import { hitOf, setup, withStatus } from '../helpers.js';

const answering = (...hits) => withStatus({ search: async () => ({ total: hits.length, hits }) });
const town = (label, state, ranges = []) => ({
  ...hitOf(label, `${label} ${state}`),
  ranges: [[label.length - 11, label.length]],
  detail: { label: state, ranges },
});
const ILLINOIS = town('Springfield', 'Illinois', [[0, 2]]);

describe('a detail', () => {
  test('is shown with its marks, and describes an option that the label names', async () => {
    setup(<Autocomplete source={answering(ILLINOIS, hitOf('Paris'))} alwaysOpen />);
    const row = await screen.findByRole('option', { name: 'Springfield', description: 'Illinois' });
    expect(row.querySelector('.incipit-detail mark').textContent).toBe('Il');
    expect(screen.getByRole('option', { name: 'Paris' }).hasAttribute('aria-describedby')).toBe(
      false,
    );
  });

  test('comes from the items, and null means none', async () => {
    const items = [{ name: 'Paris', country: 'France' }];
    const field = (detail) => <Autocomplete items={items} schema={{ detail }} alwaysOpen />;
    const { rerender } = setup(field('country'));
    await screen.findByRole('option', { name: 'Paris', description: 'France' });
    rerender(field(null));
    await waitFor(() => expect(screen.getByRole('option').textContent).toBe('Paris'));
  });

  test('is left to a custom row', async () => {
    setup(<Autocomplete source={answering(ILLINOIS)} renderOption={(hit) => hit.id} alwaysOpen />);
    expect((await screen.findByRole('option')).hasAttribute('aria-describedby')).toBe(false);
  });

  test.each([
    ['Springfield, Illinois', undefined],
    ['Springfield (Illinois)', ({ label, detail }) => `${label} (${detail.label})`],
  ])('is spoken once as the chip %s comes and goes', async (name, getValueLabel) => {
    const { input, user } = setup(
      <Autocomplete source={answering(ILLINOIS)} multiple getValueLabel={getValueLabel} />,
    );
    await user.type(input, '{ArrowDown}{Enter}');
    await waitFor(() => expect(screen.getByRole('status').textContent).toBe(`${name} added`));
    await user.keyboard('{Backspace}');
    await waitFor(() => expect(screen.getByRole('status').textContent).toBe(`${name} removed`));
  });

  test('puts semicolons between the chips that are spoken together', async () => {
    const rows = { Springfield: ILLINOIS, Paris: hitOf('Paris') };
    const search = async (name) => ({ total: 1, hits: [rows[name] ?? hitOf('Oslo')] });
    const { input, user } = setup(<Autocomplete source={{ search }} multiple />);
    await user.click(input);
    await user.paste('Springfield\nParis');
    await waitFor(() =>
      expect(screen.getByRole('status').textContent).toBe('Springfield, Illinois; Paris added'),
    );
  });

  test('is spoken with the row on Apple devices', async () => {
    vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue('Mozilla/5.0 (Macintosh)');
    const { input, user } = setup(<Autocomplete source={answering(ILLINOIS)} />);
    await user.type(input, '{ArrowDown}');
    await waitFor(() =>
      expect(screen.getByRole('status').textContent).toBe('Springfield, Illinois'),
    );
  });
});

describe('leaving the field', () => {
  /** The ids that are chosen when `keys` are typed and the focus moves on. */
  async function chosen(hits, keys, { by = 'click', ...props } = {}) {
    const onChange = vi.fn();
    const { input, user } = setup(
      <Autocomplete source={answering(...hits)} onChange={onChange} debounceMs={0} {...props} />,
    );
    await user.type(input, keys);
    await screen.findAllByRole('option');
    await (by === 'tab' ? user.tab() : user.click(document.body));
    return onChange.mock.calls.map(([hit]) => hit.id);
  }
  const fuzzy = { ...hitOf('Paris'), ranges: [[0, 5]], typo: true };

  test.each([
    ['its label is the text', 'paris', {}],
    ['it is marked in full', 'parsi', {}],
    ['it would complete the text', 'par', { inlineComplete: true }],
    ['Tab finds it completing the text', 'par', { inlineComplete: true, by: 'tab' }],
    ['Tab finds it highlighted by typing', 'parsi', { autoHighlight: true, by: 'tab' }],
  ])('takes no fuzzy match, though %s', async (_, keys, props) => {
    expect(await chosen([fuzzy], keys, props)).toEqual([]);
  });

  test('by Tab takes a fuzzy match that the arrow keys went to', async () => {
    expect(await chosen([fuzzy], 'parsi{ArrowDown}', { by: 'tab' })).toEqual([fuzzy.id]);
  });

  test('takes the one row that a name and a detail leave, whatever fuzzy matches follow', async () => {
    const missouri = { ...town('Springfield', 'Missouri'), typo: true };
    expect(await chosen([ILLINOIS, missouri], 'springfield, il')).toEqual([ILLINOIS.id]);
  });

  test.each([
    ['a namesake', town('Springfield', 'Iloilo', [[0, 2]])],
    ['a longer name', town('West Springfield', 'Illinois', [[0, 2]])],
  ])('takes nothing when they also leave %s', async (_, other) => {
    expect(await chosen([ILLINOIS, other], 'springfield, il')).toEqual([]);
  });
});
