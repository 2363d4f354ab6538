// The two ways in which the page gets the places.
import { createMeasuredClient, loadOnce } from '../measured-client.js';
import { PLACE_SYNONYMS } from '../synonyms.js';

export interface Place {
  name: string;
  state: string;
  country: string;
  population: string;
}

export type Mode = 'whole' | 'split';

const SCHEMA = {
  label: 'name',
  search: [],
  detail: ['state', 'country'],
  aliases: 'aliases',
  weight: 'population',
  location: ['lat', 'lon'],
  synonyms: PLACE_SYNONYMS,
} as const;

export const clients = {
  whole: createMeasuredClient<Place>(),
  split: createMeasuredClient<Place>(),
};

let wholeLoad = new AbortController();

export function load(mode: Mode): void {
  if (mode === 'whole') {
    const options = { ...SCHEMA, cache: true, signal: wholeLoad.signal };
    return loadOnce(clients.whole, 'data/places.tsv', options);
  }
  // On a slow line, the rest of the whole file would hold up the parts.
  wholeLoad.abort();
  wholeLoad = new AbortController();
  loadOnce(clients.split, 'data/places/index.incipit');
}

export const modeInUrl = (): Mode =>
  new URLSearchParams(location.search).has('split') ? 'split' : 'whole';

export function putModeInUrl(mode: Mode): void {
  const query = mode === 'split' ? '?split' : '';
  history.replaceState(null, '', location.pathname + query + location.hash);
}
