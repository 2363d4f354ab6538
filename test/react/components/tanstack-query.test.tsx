// @vitest-environment jsdom
import { readFileSync } from 'node:fs';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { act, screen, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { hitOf, isOpen, labels, listSource, setup } from '../helpers.js';
import { ProductField } from './query-products.js';

test('the docs show the very recipe that is tested', () => {
  const recipe = readFileSync('test/react/components/query-products.tsx', 'utf8');
  expect(readFileSync('docs/remote-sources.md', 'utf8')).toContain(
    recipe.replace('../../../src/index.js', 'incipit'),
  );
});

test('invalidateQueries refreshes an open list, and the value stays', async () => {
  const api = listSource(['Lamp', 'Sofa']);
  const fetch = vi.spyOn(globalThis, 'fetch').mockImplementation(async (url) => {
    const { query, offset, limit } = Object.fromEntries(new URLSearchParams(url.split('?')[1]));
    return Response.json(api.page(query, { offset: +offset, limit: +limit }));
  });
  const [client, onChange] = [new QueryClient(), vi.fn()];
  const { input, user } = setup(
    <QueryClientProvider client={client}>
      <ProductField value={hitOf('Sofa', 1)} onChange={onChange} />
    </QueryClientProvider>,
  );
  const toggle = () => user.click(screen.getByRole('button', { name: 'Suggestions' }));
  const invalidate = () => act(() => client.invalidateQueries({ queryKey: ['products'] }));
  await toggle();
  await waitFor(() => expect(labels()).toEqual(['Lamp', 'Sofa']));

  api.labels = ['Desk', 'Lamp', 'Sofa'];
  await invalidate();
  await waitFor(() => expect(labels()).toEqual(api.labels));
  expect([isOpen(), input.value]).toEqual([true, 'Sofa']);

  // The cache answers the next opening, until the next invalidation.
  await toggle();
  await toggle();
  await waitFor(() => expect(labels()).toEqual(api.labels));
  expect(fetch).toHaveBeenCalledTimes(2);
  await toggle();
  api.labels = ['Sofa'];
  await invalidate();
  await toggle();
  await waitFor(() => expect(labels()).toEqual(['Sofa']));
  expect(onChange).not.toHaveBeenCalled();
  client.clear();
});
