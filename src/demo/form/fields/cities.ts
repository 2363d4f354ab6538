import { PLACE_SYNONYMS } from '../../synonyms.js';

export type City = { code: string };

export const cities = {
  src: 'data/cities.tsv',
  sheet: true,
  schema: {
    id: 'id',
    label: 'name',
    detail: ['state', 'country'],
    search: [], // Or "fr" finds the code FR.
    weight: 'population',
    synonyms: PLACE_SYNONYMS,
  },
};
