import STATES from './us-states.json';

export const COUNTRY_SYNONYMS = [
  ['United States', 'USA', 'United States of America'],
  ['United Kingdom', 'UK', 'Great Britain'],
];

// A state's code comes with its country, or `delaware` would find Rio de Janeiro.
export const PLACE_SYNONYMS = [
  ...COUNTRY_SYNONYMS,
  ...Object.entries(STATES).map(([code, name]) => [name, `${code} United States`]),
];
