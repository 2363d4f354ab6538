import { useState } from 'react';
import { Autocomplete, type Hit } from '../../../index.js';
import { cities } from './cities.js';

type City = Hit<{ code: string }> | null;

export function Address() {
  const [country, setCountry] = useState<Hit | null>(null);
  const [city, setCity] = useState<City>(null);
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
        src="data/countries.tsv"
        schema={{ id: 'code', label: 'name' }}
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
