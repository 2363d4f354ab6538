import { IncipitError, show, unknownColumn } from '../../core/errors.js';
import { optionalParts } from '../../core/rows/schema.js';
import type { Layout } from '../../core/rows/table.js';
import type { Column } from '../../core/types.js';
import type { SampleRow } from '../cells.js';
import type { ReadOptions } from '../types.js';
import { guessDetail } from './guess-detail.js';
import { areCounts, best, columnOf, distinctShare, hasLeadingZeros } from './values.js';
import { isDescending, isNumeric, share } from './values.js';
import { meaningOf, meaningsIn, type Meaning } from './vocabulary.js';

interface Candidate {
  at: number;
  name: string;
  values: string[];
  meaning?: Meaning;
  /** The meanings of the words in its name. */
  words: (Meaning | undefined)[];
  isNumeric: boolean;
  /** How much its values look like names, from 0 to 1. */
  nameness: number;
}

const GEONAMES_COUNTRY = 8;

/** Chooses what each column is for. `isSure` is false when the label was a close call. */
export function guessLayout(
  shape: Layout['shape'],
  columns: string[],
  rows: SampleRow[],
  options: ReadOptions,
): { layout: Layout; isSure: boolean } {
  const all = columns.map((name, at) => describe(name, at, rows));
  const find = (role: string, column: Column) => positionOf(role, column, columns, shape);
  const choose = (role: 'aliases' | 'weight' | 'id', guess?: Candidate) => {
    const column = options[role];
    return column === undefined ? guess?.at : column === null ? undefined : find(role, column);
  };

  // A column that is asked to narrow matches must not be guessed into making them.
  const givenDetail = [options.detail ?? []].flat().map((column) => find('detail', column));
  const free = all.filter((c) => !givenDetail.includes(c.at));

  const geoNames = shape === 'array' && isGeoNames(all);
  const named = geoNames ? [all[1]] : labelByName(free);
  const likeliest = best(
    free,
    (c) => c.nameness * 0.85 ** all.slice(0, c.at).filter(isText).length,
  );
  const label =
    options.label === undefined
      ? (named ?? [likeliest ?? all[0]]).map((c) => c.at)
      : [options.label].flat().map((column) => find('label', column));

  const rest = free.filter((c) => !label.includes(c.at));
  const aliases = choose('aliases', geoNames ? all[3] : rest.find((c) => c.meaning === 'aliases'));
  // With no header, numbers are a weight if they alone follow the name, or the rows are sorted by them.
  const isPair = all.length === 2 && label[0] === 0;
  const isRanking = ({ values }: Candidate) =>
    areCounts(values) && (isPair || (values.length > 9 && isDescending(values)));
  const counts = shape === 'array' ? rest.find((c) => c.at > label[0] && isRanking(c)) : undefined;
  const weight = choose('weight', geoNames ? all[14] : (counts ?? best(rest, weightScore)));
  const weights = weight === undefined ? [] : all[weight].values;
  if (options.weight != null && weights.length > 0 && !weights.some((text) => /\d/.test(text))) {
    const problem = `The weight column ${show(options.weight)} holds ${show(weights[0])}`;
    throw new IncipitError('schema', `${problem}. Choose a column of numbers.`);
  }
  const search = options.search
    ? [options.search].flat().map((column) => find('search', column))
    : rest.filter((c) => c.at !== weight && !geoNames && isCode(c, shape)).map((c) => c.at);

  const unused = rest.filter((c) => ![...search, aliases, weight].includes(c.at));
  const labelColumns = label.map((at) => all[at]);
  let detail = givenDetail;
  if (options.label === undefined && options.detail === undefined) {
    detail = geoNames
      ? unused.filter((c) => c.at === GEONAMES_COUNTRY).map((c) => c.at)
      : guessDetail(shape, unused, labelColumns);
  }
  const optional = optionalParts(detail, options.synonyms);

  const hasRival = rest.some(
    (c) => c.meaning === 'name' || c.nameness > all[label[0]].nameness * 0.8,
  );
  return {
    layout: { shape, columns, label, search, aliases, weight, id: choose('id'), ...optional },
    isSure: options.label !== undefined || named !== undefined || !hasRival,
  };
}

function describe(name: string, at: number, rows: SampleRow[]): Candidate {
  const values = columnOf(rows, at);
  const wordy = share(values, (text) => {
    if (text.length > 80 || /^(true|false)$|@|:\/\//.test(text) || !/\p{L}/u.test(text)) return;
    // Codes have digits and no spaces, or a few capitals alone.
    return !/^([A-Z]{1,4}|(?=.*\d)[\w.:+-]+)$/.test(text);
  });
  const isNumbers = isNumeric(values);
  const filled = values.length / (rows.length || 1);
  return {
    at,
    name,
    values,
    meaning: meaningOf(name),
    words: meaningsIn(name),
    isNumeric: isNumbers,
    nameness: isNumbers ? 0 : (wordy + 0.05) * Math.sqrt(distinctShare(values)) * filled,
  };
}

function isText(column: Candidate): boolean {
  return column.nameness > 0.3;
}

function labelByName(all: Candidate[]): Candidate[] | undefined {
  // French "nombre" is a count.
  const texts = all.filter((c) => !c.isNumeric && c.values.length > 0);
  const meaning = (wanted: Meaning) =>
    best(texts, (c) => (c.meaning === wanted ? c.nameness + (isText(c) ? 1 - c.nameness : 0) : 0));
  // "Primer apellido" is a surname, but "last_login" is not.
  const part = (wanted: Meaning) =>
    meaning(wanted) ??
    texts.find(
      (c) => c.words.includes(wanted) && (c.words.includes('name') || !/first|last/i.test(c.name)),
    );
  const [name, first, last] = [meaning('name'), part('first'), part('last')];

  // "Name" is the surname beside "Vorname" and the given name beside "Surname", unless it is both.
  const other = first ?? last;
  const isWhole = name && other && share(name.values, (v, i) => v.includes(other.values[i])) > 0.5;
  const particles = all.filter((c) => c.meaning === 'particle');
  if (first && last && !isWhole) return [first, ...particles, last];
  if (name && other && !isWhole) return first ? [first, name] : [name, other];
  const whole = name ?? (other ? undefined : meaning('title'));
  if (whole) return [whole];

  const column = best(texts, (c) => {
    const isThing =
      c.meaning === 'thing' || (c.words.includes('thing') && c.words.includes('name'));
    const isName = c.words.includes('name') && !c.words.includes('id');
    const fit = isName ? (c.words.includes('other') ? 0.6 : 1) : isThing || c === other ? 0.9 : 0;
    // A city that is the same on many rows is not what the rows are about.
    const isDetail = all
      .filter((left) => left.at < c.at)
      .some(
        (left) =>
          !left.meaning && isText(left) && new Set(left.values).size > new Set(c.values).size * 1.5,
      );
    return isDetail && !isName ? 0 : (isThing ? fit + 0.05 : fit) * c.nameness;
  });
  return column && [column];
}

function weightScore({ meaning, words, isNumeric, values }: Candidate): number {
  if (!isNumeric && values.length > 0) return 0;
  if (meaning === 'weight') return values.length > 0 ? 3 : 1;
  return isNumeric && words.includes('weight') && !words.includes('id') ? 2 : 0;
}

function isCode({ name, meaning, words, values }: Candidate, shape: Layout['shape']): boolean {
  if (shape === 'array') return hasLeadingZeros(values) && distinctShare(values) > 0.5;
  if (meaning === 'code') return true;
  if (words.at(-1) === 'id') return hasLeadingZeros(values);
  // A product's code tells rows apart, but its country's code and its number of parts do not.
  const isOwn = !words.includes('other') && !words.includes('weight');
  const isNumbered = words.at(-1) === 'code' || (words[0] === 'code' && !/\bof\b/i.test(name));
  return isOwn && isNumbered && distinctShare(values) > 0.5;
}

/** A dump from geonames.org: 19 columns, with a latitude, a longitude and a feature class. */
function isGeoNames(all: Candidate[]): boolean {
  return (
    all.length === 19 &&
    [0, 4, 5, 14].every((at) => all[at].isNumeric) &&
    all[6].values.every((text) => text.length === 1)
  );
}

export function indexOfName(columns: string[], name: string): number {
  const exact = columns.indexOf(name);
  return exact >= 0 ? exact : columns.findIndex((c) => c.toLowerCase() === name.toLowerCase());
}

function positionOf(role: string, column: Column, columns: string[], shape: string): number {
  const at = typeof column === 'string' ? indexOfName(columns, column) : column;
  if (Number.isInteger(at) && at >= 0 && at < columns.length) return at;
  throw unknownColumn(role, column, shape === 'object' ? columns : columns.map(Number));
}
