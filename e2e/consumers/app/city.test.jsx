import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Autocomplete, createClient, IncipitError } from 'incipit';
import { IncipitError as CoreError } from 'incipit/core';
import 'incipit/styles.css';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('a city can be chosen', async () => {
  const chosen = [];
  render(
    <Autocomplete label="City" items={['Paris', 'London']} onChange={(h) => chosen.push(h)} />,
  );
  await userEvent.type(screen.getByRole('combobox', { name: 'City' }), 'lon');
  await userEvent.click(await screen.findByRole('option', { name: 'London' }));
  expect(chosen.at(-1).label).toBe('London');
});

test('a file that needs an on-demand reader can be loaded', async () => {
  const client = createClient();
  await client.load(new File([readFileSync('public/with-readme.zip')], 'list.zip'));
  expect((await client.search('malmo')).hits[0].label).toBe('Malmö');
  client.dispose();
});

test('both entries have one IncipitError', async () => {
  expect(IncipitError).toBe(CoreError);
  const client = createClient();
  await expect(client.load([{ name: 'A' }], { label: 'title' })).rejects.toBeInstanceOf(CoreError);
  client.dispose();
});
