'use client';
import { Autocomplete } from 'incipit';
import { useState } from 'react';

const players = [
  { number: '007', name: 'Ada', surname: 'Quill' },
  { number: '042', name: 'Bruno', surname: 'Reyes' },
];

export function Fields() {
  const [city, setCity] = useState(null);
  return (
    <>
      <Autocomplete label="City" src="/cities.csv" onChange={setCity} />
      <p data-testid="country">{city?.item.country}</p>
      <Autocomplete
        label="Player"
        items={players}
        schema={{ label: ['name', 'surname'], search: ['number'] }}
      />
      <Autocomplete label="Zipped" src="/with-readme.zip" />
      <Autocomplete label="Cyrillic" src="/windows-1251.txt" />
      <Autocomplete label="Saved" src="/cities.incipit" />
    </>
  );
}
