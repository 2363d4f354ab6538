// A city field that offers only the cities of the chosen country.
import { Autocomplete, type Hit } from 'incipit';
import { useState } from 'react';

export function Address() {
  const [country, setCountry] = useState<Hit | null>(null);
  const [city, setCity] = useState<Hit<{ country: string }> | null>(null);
  const [note, setNote] = useState('');
  if (city && country && city.item.country !== country.id) {
    setCity(null);
    setNote(`${city.label} is not in ${country.label}.`);
  }
  return (
    <>
      <Autocomplete
        label="Country"
        name="country"
        src="/countries.csv"
        schema={{ id: 'code' }}
        value={country}
        onChange={(next) => {
          setCountry(next);
          setNote('');
        }}
      />
      <Autocomplete
        label="City"
        name="city"
        src="/cities.csv"
        schema={{ id: 'code' }}
        filter={{ country: country?.id }}
        value={city}
        onChange={setCity}
        description={!city && note}
      />
    </>
  );
}
