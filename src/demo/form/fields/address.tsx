import { useState } from 'react';
import { Autocomplete } from '../../../index.js';
import { cities } from './cities.js';

export function Address() {
  const [code, setCode] = useState<string | number>();
  return (
    <>
      <Autocomplete
        label="Country"
        name="country"
        src="data/countries.tsv"
        schema={{ id: 'code', label: 'name' }}
        onChange={(country) => setCode(country?.id)}
      />
      <Autocomplete
        key={code} // Another country empties the city.
        {...cities}
        label="City"
        name="city"
        filter={{ code }}
      />
    </>
  );
}
