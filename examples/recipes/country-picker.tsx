// A country picker whose names come from the browser, in the visitor's language.
import { Autocomplete } from 'incipit';
import { useMemo } from 'react';

// The countries that you serve, as ISO 3166 codes.
const CODES = ['AT', 'BR', 'CH', 'DE', 'ES', 'FR', 'GB', 'IN', 'JP', 'US'];
const synonyms = [
  ['United States', 'USA', 'America'],
  ['United Kingdom', 'UK', 'Britain', 'England'],
];

export function CountryPicker({ language = navigator.language }: { language?: string }) {
  const countries = useMemo(() => {
    const local = new Intl.DisplayNames(language, { type: 'region' });
    const english = new Intl.DisplayNames('en', { type: 'region' });
    return CODES.map((code) => ({ code, name: local.of(code), english: [english.of(code)] }));
  }, [language]);

  return (
    <Autocomplete
      label="Country"
      name="country"
      items={countries}
      schema={{ id: 'code', label: 'name', aliases: 'english', search: ['code'], synonyms }}
      autoComplete="country-name"
    />
  );
}
