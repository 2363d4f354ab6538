// @vitest-environment jsdom
import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Autocomplete } from '../../../src/index.js';
// Compiled ahead, or the first test would wait for that.
import '../../../src/client/engine.js';
import '../../../src/worker/service.js';
import { labels, setup } from '../helpers.js';

test('a new key loads the list anew', async () => {
  const items = ['Alice'];
  const field = (key) => <Autocomplete key={key} label="Name" items={items} alwaysOpen />;
  const { rerender } = setup(field('a'));
  await screen.findByRole('option', { name: 'Alice' });
  items[0] = 'Bob';
  rerender(field('b'));
  await screen.findByRole('option', { name: 'Bob' });
});

test('when shared items change, the old rows stay until the new are ready', async () => {
  const fields = (items) => (
    <>
      <Autocomplete label="Name" items={items} alwaysOpen />
      <div hidden>
        <Autocomplete label="Other" items={items} />
      </div>
    </>
  );
  const { rerender } = setup(fields(['Alice']));
  await screen.findByRole('option', { name: 'Alice' });
  rerender(fields(['Bob', 'Carl']));
  expect(labels()).toEqual(['Alice']);
  await waitFor(() => expect(labels()).toEqual(['Bob', 'Carl']));
});
