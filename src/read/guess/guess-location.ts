// Finds the columns of the latitude and the longitude.
import { AXES, toDegrees } from '../../core/location.js';
import type { Layout } from '../../core/rows/table.js';
import type { Candidate } from './candidate.js';
import { isMissing, share } from './values.js';
import { wordsOf, type Topic } from './vocabulary.js';

/** The latitude and the longitude of a GeoJSON point, which has them the other way round. */
export const POINT_PATHS = ['geometry.coordinates.1', 'geometry.coordinates.0'];
/** The rest are slips, which must not cost the other rows their place. */
const MIN_VALID = 0.9;
/** German has the same words for a width and a length. */
const MAY_BE_SIZE = /^(breite|l(ä|ae)nge)\b/i;

export function guessLocation(shape: Layout['shape'], all: Candidate[]): Candidate[] | undefined {
  const pairs = shape === 'array' ? byValues(all) : [...byHeadings(all), ...asPoint(all)];
  return pairs.find((pair) => pair.every(areDegrees));
}

/** Headings that differ only in the axis: `start_lat` goes with `start_lng`, and not with `end_lng`. */
function byHeadings(all: Candidate[]): Candidate[][] {
  const along = (axis: Topic) => all.filter((c) => c.topics.includes(axis));
  const restOf = ({ name, topics }: Candidate, axis: Topic) =>
    wordsOf(name)
      .filter((_, i) => topics[i] !== axis)
      .join(' ');
  return along('latitude')
    .flatMap((lat) => along('longitude').map((lon) => [lat, lon]))
    .filter(([lat, lon]) => restOf(lat, 'latitude') === restOf(lon, 'longitude'))
    .sort(([a], [b]) => a.topics.length - b.topics.length);
}

function asPoint(all: Candidate[]): Candidate[][] {
  const pair = POINT_PATHS.flatMap((path) => all.filter(({ name }) => name === path));
  return pair.length === 2 ? [pair] : [];
}

/** Two neighbours with many decimals, of which one is too large to be the latitude. */
function byValues(all: Candidate[]): Candidate[][] {
  const isPrecise = ({ values }: Candidate) => share(values, (text) => /\.\d{4}/.test(text)) > 0.8;
  const isWide = ({ values }: Candidate) =>
    values.some((text) => Math.abs(Number(text)) > AXES[0].limit);
  return all
    .slice(1)
    .map((column, before) => [all[before], column])
    .filter((pair) => pair.every(isPrecise) && isWide(pair[0]) !== isWide(pair[1]))
    .map(([a, b]) => (isWide(b) ? [a, b] : [b, a]));
}

export function areDegrees(
  { name, values }: Pick<Candidate, 'name' | 'values'>,
  axis: number,
): boolean {
  if (MAY_BE_SIZE.test(name) && !values.some((text) => /\.\d/.test(text))) return false;
  const given = values.filter((text) => !isMissing(text));
  return share(given, (text) => toDegrees(text, AXES[axis]) !== undefined) >= MIN_VALID;
}
