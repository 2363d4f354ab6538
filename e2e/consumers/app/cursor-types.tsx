import { Autocomplete, useSearch, type CursorSource } from 'incipit';
import { createHandler } from 'incipit/server';

const hits = [{ id: 1, label: 'Ann', ranges: [], item: { age: 30 } }];

const people: CursorSource<{ age: number }> = {
  search: async (_, { cursor }) => ({ hits, cursor: cursor ? null : 'next' }),
};

export const handler = createHandler(people);
export const useAges = () =>
  useSearch({ source: people, query: '' }).hits.map(({ item }) => item.age);
export const inline = (
  <Autocomplete
    source={{ search: async (query, { cursor }) => ({ hits, cursor: cursor?.concat(query) }) }}
    onChange={(hit) => hit?.item.age.toFixed()}
  />
);
