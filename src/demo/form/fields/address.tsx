import { useState } from 'react';
import { Autocomplete, type Hit } from '../../../index.js';
import { cities } from './cities.js';

export function Address() {
  const [code, setCode] = useState<Hit['id']>();
  const [city, setCity] = useState<Hit | null>(null);
  return (
    <>
      <Autocomplete
        label="Country"
        name="country"
        src="data/countries.tsv"
        schema={{ id: 'code', label: 'name' }}
        onChange={(country) => {
          setCode(country?.id);
          setCity(null);
        }}
      />
      <Autocomplete
        {...cities}
        label="City"
        name="city"
        filter={{ code }}
        value={city}
        onChange={setCity}
      />
    </>
  );
}
