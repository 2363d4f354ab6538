// A misspelt column is flagged, and every other way of naming columns compiles.
/* oxlint-disable react/jsx-key -- the elements are only type-checked */
import { Autocomplete, useAutocomplete, useSearch } from 'incipit';
import type { AutocompleteProps, Filter, Schema } from 'incipit';
import { buildIndex } from 'incipit/core';
import { createElement, memo, type ComponentProps } from 'react';

interface City {
  name: string;
  code?: string;
  country: { name: string };
}
declare const cities: City[];
declare const maybe: readonly City[] | undefined;
declare const mixed: (City | { title: string })[];
declare const loose: Record<string, unknown>[];
declare const opaque: unknown[];
declare const objects: object[];
declare const pairs: [string, number][];
declare const column: string;
declare const schema: Schema;
declare const filter: Filter;
declare const props: AutocompleteProps<City>;
const widened = { label: 'name', search: ['code'] };
const constant = { label: ['name', 'code'] } as const;
const Memoized = memo(Autocomplete);

export const misspelt = [
  // @ts-expect-error
  <Autocomplete items={cities} schema={{ label: 'nmae' }} />,
  // @ts-expect-error
  <Autocomplete items={maybe} schema={{ label: 'name', search: ['code', 'cdoe'] }} />,
  // @ts-expect-error
  <Autocomplete items={cities} schema={{ label: 'name', detail: 'contry.name' }} multiple />,
  // @ts-expect-error
  <Autocomplete items={cities} filter={{ code: 'x', contry: 'FR' }} />,
  // @ts-expect-error
  () => useAutocomplete({ items: cities, schema: { id: 'cod' } }),
  // @ts-expect-error
  () => useSearch({ items: cities, query: '', filter: { cod: ['x'] } }),
  // @ts-expect-error
  () => buildIndex(cities, { weight: 'people' }),
];

export const right = [
  <Autocomplete
    items={maybe}
    schema={{ label: ['name', 'code'], detail: 'country.name', weight: null, synonyms: [['a']] }}
    filter={{ code: ['x', null], 'country.name': undefined }}
    onChange={(hit) => hit?.item.country.name}
  />,
  <Autocomplete items={cities} schema={widened} filter={{ [column]: 1 }} />,
  <Autocomplete items={cities} schema={constant} filter={{}} />,
  <Autocomplete items={cities} schema={schema} filter={filter} />,
  <Autocomplete items={cities} schema={{ label: column, id: `${column}Id`, header: true }} />,
  <Autocomplete items={mixed} schema={{ label: ['name', 'title'] }} filter={{ title: 'x' }} />,
  <Autocomplete items={loose} schema={{ label: 'any' }} filter={{ thing: 1 }} />,
  <Autocomplete items={opaque} schema={{ label: 'any' }} filter={{ thing: 1 }} />,
  <Autocomplete items={objects} schema={{ label: 'any' }} filter={{ thing: 1 }} />,
  <Autocomplete items={JSON.parse('[]')} schema={{ label: 'any' }} filter={{ thing: 1 }} />,
  <Autocomplete items={[]} schema={{ label: 'any' }} filter={{ thing: 1 }} />,
  <Autocomplete items={pairs} schema={{ label: 0, weight: '1' }} filter={{ 1: 5 }} />,
  <Autocomplete items={['Paris']} schema={{ synonyms: [['a', 'b']] }} />,
  <Autocomplete src="/cities.csv" schema={{ label: 'any' }} filter={{ thing: 1 }} />,
  <Autocomplete<City> items={cities} schema={{ label: 'name' }} filter={{ code: 'x' }} />,
  <Autocomplete items={cities} multiple value={[{ id: 'x', label: 'X' }, 'y']} />,
  <Autocomplete<City> {...props} />,
  <Memoized items={cities} schema={{ label: 'name' }} filter={{ code: 'x' }} />,
  createElement(Autocomplete, { items: cities, schema: { label: 'name' } }),
  (all: ComponentProps<typeof Autocomplete>) => <Autocomplete {...all} />,
  <T,>(all: AutocompleteProps<T>) => <Autocomplete<T> {...all} />,
  <T,>(items: T[]) => <Autocomplete items={items} schema={{ label: 'a' }} filter={{ b: 1 }} />,
  <T extends City>(items: T[], key: keyof T & string, only: Partial<Record<keyof T, string>>) => (
    <Autocomplete
      items={items}
      schema={{ label: key, id: 'code' }}
      filter={{ ...only, [key]: 1 }}
    />
  ),
  <T extends object>(items: Iterable<T>) =>
    buildIndex(items, { label: 'a' }).search('').hits[0].item satisfies T,
  buildIndex(new Set(cities), { label: 'name' }).search('').hits[0].item.country,
  buildIndex(cities, schema),
];
