// Finds the columns that tell rows of the same name apart, such as a country or a team.
import type { Layout } from '../../core/rows/table.js';
import type { Candidate } from './candidate.js';
import { best, isNumeric, share } from './values.js';
import { affiliationOf, AFFILIATIONS, type Affiliation } from './vocabulary.js';

const MAX_DETAILS = 2;
/** What people most often add to a name, for a table that has more affiliations than are shown. */
const PREFERRED: Affiliation[] = ['team', 'country', 'state', 'city', 'county', 'region'];

/** The rows' group comes last, since whatever a row says of itself is narrower. */
export function guessDetail(
  shape: Layout['shape'],
  unused: Candidate[],
  label: Candidate[],
  group?: Candidate,
): Candidate[] {
  if (!group) return affiliations(shape, unused, label, MAX_DETAILS);
  const others = unused.filter(({ values }) => values[0] !== group.values[0]);
  return [...affiliations(shape, others, label, MAX_DETAILS - 1), group];
}

/** Of the `unused` columns, the best of each preferred affiliation, narrower first. */
function affiliations(
  shape: Layout['shape'],
  unused: Candidate[],
  label: Candidate[],
  count: number,
): Candidate[] {
  const readable = unused.filter(({ values }) => areReadable(values));
  if (shape === 'array') {
    const countries = readable.find(({ values }) => areCountries(values));
    return countries ? [countries] : [];
  }
  // Beside `city`, `city_code` only says the same again.
  const wanted = PREFERRED.filter((affiliation) =>
    label.every(({ name }) => affiliationOf(name) !== affiliation),
  );
  const found = wanted.flatMap((affiliation) => {
    const rivals = readable.filter(({ name }) => affiliationOf(name) === affiliation);
    const column = best(rivals, ({ values }) => (areCodes(values) ? 1 : 2));
    return column ? [{ column, width: AFFILIATIONS.indexOf(affiliation) }] : [];
  });
  return found
    .slice(0, count)
    .sort((a, b) => a.width - b.width)
    .map(({ column }) => column);
}

/** Numbers, flags and a database's keys say nothing to the person who is choosing. */
function areReadable(values: string[]): boolean {
  const isOpaque = (text: string) => /^(true|false|(?=.*\d)\S{7,})$/i.test(text);
  return values.length > 0 && !isNumeric(values) && share(values, isOpaque) < 0.5;
}

function areCodes(values: string[]): boolean {
  return share(values, (text) => /^(\w{1,3}|[A-Z]{2}-\w{1,3})$/.test(text)) > 0.8;
}

let countryNames: Set<string | undefined> | undefined;

/** With no header, only the English names of countries are known by sight. */
function areCountries(values: string[]): boolean {
  if (!countryNames) {
    const regions = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
    const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
    countryNames = new Set(letters.flatMap((a) => letters.map((b) => regions.of(a + b))));
  }
  return share(values, (text) => countryNames!.has(text)) > 0.6;
}
