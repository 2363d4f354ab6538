import { IncipitError, show, unknownColumn } from '../../core/errors.js';
import { optionalParts } from '../../core/rows/schema.js';
import type { Layout } from '../../core/rows/table.js';
import type { Column } from '../../core/types.js';
import type { SampleRow } from '../cells.js';
import type { ReadOptions, ReadWarning } from '../types.js';
import { describe, type Candidate } from './candidate.js';
import { guessDetail } from './guess-detail.js';
import { guessLabel, standIns, type LabelGuess } from './guess-label.js';
import { weightByHeading, weightByValues, type WeightGuess } from './guess-weight.js';
import { distinctShare, hasLeadingZeros, isSerial, share } from './values.js';

export interface LayoutGuess {
  layout: Layout;
  doubts: ReadWarning[];
  /** The columns that may name a row whose guessed label is blank. */
  standIns: number[];
}

/** American and most European ones, British, Canadian and Dutch. */
const POSTCODE = /^(\d{5}(-\d{3,4})?|[A-Z]{1,2}\d[A-Z\d]? \d[A-Z][A-Z\d]|\d{4} ?[A-Z]{2})$/;
const GEONAMES_COUNTRY = 8;

/** Chooses what each column is for. */
export function guessLayout(
  shape: Layout['shape'],
  columns: string[],
  rows: SampleRow[],
  options: ReadOptions,
): LayoutGuess {
  const all = columns.map((_, at) => describe(columns, at, rows));
  const find = (role: string, column: Column) => positionOf(role, column, columns, shape);
  const choose = (role: 'aliases' | 'weight' | 'id', guess?: Candidate) => {
    const column = options[role];
    return column === undefined ? guess?.at : column === null ? undefined : find(role, column);
  };

  // A column that is asked to narrow matches must not be guessed into making them.
  const givenDetail = [options.detail ?? []].flat().map((column) => find('detail', column));
  const free = all.filter((c) => !givenDetail.includes(c.at));

  const geoNames = shape === 'array' && isGeoNames(all);
  const { label: labelColumns, rival }: LabelGuess =
    options.label === undefined
      ? ((geoNames ? { label: [all[1]] } : guessLabel(free)) ?? { label: [all[0]] })
      : { label: [options.label].flat().map((column) => all[find('label', column)]) };
  const label = labelColumns.map((c) => c.at);

  const rest = free.filter((c) => !label.includes(c.at));
  const aliases = choose('aliases', geoNames ? all[3] : rest.find((c) => c.meaning === 'aliases'));
  const ranking: WeightGuess =
    shape === 'array'
      ? { weight: geoNames ? all[14] : weightByValues(rest, all, labelColumns[0], rows) }
      : weightByHeading(rest, all, labelColumns, rows);
  const weight = choose('weight', ranking.weight);
  const weights = weight === undefined ? [] : all[weight].values;
  if (options.weight != null && weights.length > 0 && !weights.some((text) => /\d/.test(text))) {
    const problem = `The weight column ${show(options.weight)} holds ${show(weights[0])}`;
    throw new IncipitError('schema', `${problem}. Choose a column of numbers.`);
  }
  const search = options.search
    ? [options.search].flat().map((column) => find('search', column))
    : rest
        .filter((c) => c.at !== weight && !geoNames && (isCode(c, shape) || isPostcode(c, shape)))
        .map((c) => c.at);

  const unused = rest.filter((c) => ![...search, aliases, weight].includes(c.at));
  let detail = givenDetail;
  if (options.label === undefined && options.detail === undefined) {
    detail = geoNames
      ? unused.filter((c) => c.at === GEONAMES_COUNTRY).map((c) => c.at)
      : guessDetail(shape, unused, labelColumns);
  }
  const optional = optionalParts(detail, options.synonyms);

  const doubts: ReadWarning[] = [];
  if (rival) {
    const [taken, other] = [labelColumns[0], rival].map(({ name, values }) =>
      shape === 'object' ? `column ${show(name)}` : `column with ${show(values[0])}`,
    );
    const message = `The ${taken} was taken for the names. If the ${other} is meant, make that the label.`;
    doubts.push({ code: 'label', message });
  }
  if (ranking.doubtful && options.weight === undefined) {
    const use =
      ranking.doubtful.at === weight ? 'ranks the rows, but' : 'does not rank the rows, as it';
    const message = `The column ${show(ranking.doubtful.name)} ${use} may say how heavy they are. Set "weight" to choose.`;
    doubts.push({ code: 'weight', message });
  }
  return {
    layout: { shape, columns, label, search, aliases, weight, id: choose('id'), ...optional },
    doubts,
    standIns: options.label === undefined ? standIns(rest).map((c) => c.at) : [],
  };
}

/** Many rows may share a postcode, and people still look for it. */
function isPostcode({ topics, words, values }: Candidate, shape: Layout['shape']): boolean {
  if (shape === 'array') {
    return share(values, (text) => POSTCODE.test(text)) > 0.9 && !isSerial(values.map(Number));
  }
  const isShort = share(values, (text) => /^(?=.*\d)[\dA-Z][\dA-Z -]{2,9}$/i.test(text)) > 0.6;
  if (topics.includes('postcode')) return isShort;
  const isAlone = topics.length === 1 || words.includes('code');
  const areAlike = values.every((text) => text.length > 3 && text.length === values[0].length);
  return topics.includes('maybePostcode') && isAlone && isShort && areAlike;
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
