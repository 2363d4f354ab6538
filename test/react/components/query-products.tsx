import { useQuery, useQueryClient } from '@tanstack/react-query';
import { Autocomplete, type Hit, type Source } from '../../../src/index.js';
import { useMemo } from 'react';

async function fetchJson(path: string, params: Record<string, string>) {
  const response = await fetch(`${path}?${new URLSearchParams(params)}`);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}

function useProducts() {
  const client = useQueryClient();
  // Invalidating ['products'] runs this query again, which makes a new source.
  const { data: version } = useQuery({
    queryKey: ['products', 'version'],
    queryFn: () => Math.random(),
    initialData: 0,
    staleTime: Infinity,
  });
  return useMemo(
    (): Source => ({
      search: (query, { offset, limit }) =>
        client.fetchQuery({
          queryKey: ['products', version, query, offset, limit],
          queryFn: () =>
            fetchJson('/api/products', { query, offset: `${offset}`, limit: `${limit}` }),
          staleTime: 60_000,
        }),
    }),
    [client, version],
  );
}

export function ProductField(props: { value: Hit | null; onChange: (hit: Hit | null) => void }) {
  return <Autocomplete label="Product" source={useProducts()} debounceMs={200} {...props} />;
}
