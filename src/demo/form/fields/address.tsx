import { useState } from 'react';
import { Autocomplete, type Hit } from '../../../index.js';
import { COUNTRY_SYNONYMS } from '../../synonyms.js';
import { cities, type City } from './cities.js';

export function Address() {
  const [country, setCountry] = useState<Hit | null>(null);
  const [city, setCity] = useState<Hit<City> | null>(null);
  const [note, setNote] = useState('');
  if (city && country && city.item.code !== country.id) {
    setCity(null);
    setNote(`${city.label} is not in ${country.label}.`);
  }
  return (
    <>
      <Autocomplete
        label="Country"
        name="country"
        mode="select"
        sheet
        src="data/countries.tsv"
        schema={{
          id: 'code',
          label: 'name',
          synonyms: COUNTRY_SYNONYMS,
        }}
        onChange={(next) => {
          setCountry(next);
          setNote('');
        }}
      />
      <Autocomplete
        {...cities}
        label="City"
        name="city"
        filter={{ code: country?.id }}
        value={city}
        onChange={setCity}
        description={!city && note}
      />
    </>
  );
}
