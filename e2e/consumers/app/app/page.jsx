// A server component: it can render <Autocomplete> only if the package says 'use client'.
import { Autocomplete } from 'incipit';
import { buildIndex } from 'incipit/core';
import { Fields } from '../fields.jsx';
import { Lake } from './lake.jsx';

export default function Page() {
  const [hit] = buildIndex(['Lisbon', 'Porto']).search('por').hits;
  return (
    <>
      <h1>{hit.label}</h1>
      <Autocomplete label="River" items={['Danube', 'Douro']} />
      <Lake />
      <Fields />
    </>
  );
}
