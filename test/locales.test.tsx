// @vitest-environment jsdom
import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { Autocomplete, createClient, DropZone, IncipitError } from '../src/index.js';
import * as locales from '../src/locales.js';
import { english as zoneEnglish } from '../src/react/drop-zone/messages.js';
import { english } from '../src/react/messages.js';
import { countingSource, setup, statusText } from './react/helpers.js';

const { ar, de, fr, pl, ru } = locales;
const CAUSE = 'Could not load https://example.com/cities.csv';
const failure = new IncipitError('network', CAUSE);
const failing = { search: () => Promise.reject(failure) };

describe.each(Object.entries(locales))('%s', (code, locale) => {
  const { dropZone } = locale;

  test('has every message, and names its language', () => {
    const keysOf = (messages, ...others) => [...Object.keys(messages), ...others].sort();
    expect(keysOf(locale)).toEqual(keysOf(english, 'locale', 'dropZone'));
    expect(keysOf(dropZone)).toEqual(keysOf(zoneEnglish, 'locale'));
    expect([locale.locale, dropZone.locale]).toEqual([code, code]);
  });

  test('puts in each name and number', () => {
    const sentences = [
      ...['loading', 'results', 'partialResults', 'moreResults', 'maxSelected', 'create']
        .concat('remove', 'added', 'removed', 'forgotten', 'minQueryLength')
        .map((name) => locale[name]('§', 37)),
      ...['loading', 'skipped', 'line', 'column', 'useOf'].map((name) => dropZone[name]('§', 37)),
      locale.selected(['§']),
      dropZone.loaded('§', 37, ''),
      dropZone.loaded('', 37, '§'),
      dropZone.error(failure, '§'),
    ];
    expect(sentences.filter((one) => !one.includes('§') || /undefined/.test(one))).toEqual([]);
  });

  test('leaves out the English of errors and warnings, also of kinds that it does not know', () => {
    const unknown = Object.assign(new Error(CAUSE), { code: 'constructor' });
    const sentences = [
      ...[failure, unknown, new TypeError(CAUSE)].flatMap((error) => [
        locale.error(error),
        dropZone.error(error, 'a.csv'),
      ]),
      ...['quote', 'new'].map((code) => dropZone.warning({ code, message: CAUSE })),
      ...['no label', CAUSE].map(dropZone.skipReason),
    ];
    expect(sentences.filter((one) => /Could|no label|undefined|native/.test(one))).toEqual([]);
  });
});

test.each([
  [de, [1, 2], ['1 Ergebnis', '2 Ergebnisse']],
  [fr, [0, 2, 1e6], ['0 résultat', '2 résultats', '1000000 de résultats']],
  [pl, [1, 22, 12, 21], ['1 wynik', '22 wyniki', '12 wyników', '21 wyników']],
  [ru, [21, 3, 11], ['21 результат', '3 результата', '11 результатов']],
  [ar, [1, 2, 3, 11], ['نتيجة واحدة', 'نتيجتان', '3 نتائج', '11 نتيجة']],
])('plurals follow the language: %#', (locale, counts, expected) => {
  expect(counts.map((count) => locale.results(String(count), count))).toEqual(expected);
});

test('numbers are formatted for the translation, unless `locale` is given', async () => {
  const field = <Autocomplete source={countingSource(12_345)} messages={de} alwaysOpen />;
  const { rerender } = setup(field);
  await waitFor(() => expect(statusText()).toBe('12.345 Ergebnisse'));
  rerender(<Autocomplete {...field.props} locale="en" />);
  expect(statusText()).toBe('12,345 Ergebnisse');
});

test('a failure is translated in the list, the closed field and the validity', async () => {
  const onError = vi.fn();
  const logged = vi.spyOn(console, 'error');
  const { input, user } = setup(
    <Autocomplete source={failing} messages={de} required onError={onError} />,
  );
  await user.type(input, 'Bonn');
  await waitFor(() => expect(statusText()).toBe(de.error()));
  await user.tab();
  await waitFor(() => expect(input.validationMessage).toBe(de.error()));
  screen.getByRole('combobox', { description: de.error() });
  expect(document.body.innerHTML).not.toContain('example.com');
  expect([onError.mock.calls, logged.mock.calls]).toEqual([[[failure]], []]);
});

test.each([
  ['a translation', de, [[failure]]],
  ['English, which shows it', undefined, []],
])('with no `onError`, the cause is logged only if it is hidden: %s', async (_, messages, logs) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  setup(<Autocomplete source={failing} messages={messages} alwaysOpen />);
  await waitFor(() => expect(document.querySelector('.incipit-retry')).not.toBeNull());
  await waitFor(() => expect(logged.mock.calls).toEqual(logs));
});

test('the drop zone takes the same translation, and hands the real error on', async () => {
  const client = createClient();
  const onError = vi.fn();
  render(<DropZone client={client} messages={de} onError={onError} />);
  const { File } = await import('node:buffer');
  const choose = (text) =>
    fireEvent.change(document.querySelector('[type=file]'), {
      target: { files: [new File([text], 'orte.csv')] },
    });
  vi.stubGlobal('Blob', Object.getPrototypeOf(File));

  choose('\n');
  await screen.findByText('orte.csv konnte nicht gelesen werden. Es wurden keine Namen gefunden.');
  await waitFor(() => expect(onError.mock.calls).toMatchObject([[{ code: 'empty' }]]));

  const rows = Array.from({ length: 1200 }, (_, i) => `Ort ${i},DE\n`).join('');
  choose(`name,land\n${rows},DE\n"Bonn,DE\n`);
  await screen.findByText('1.201 Namen aus orte.csv');
  screen.getByText('Zeile 1.202: kein Name');
  screen.getByText(/^Zeile 1.203: Ein Anführungszeichen/);
  client.dispose();
  vi.unstubAllGlobals();
});
