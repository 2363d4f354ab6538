import type { Condition } from '../../core/conditions.js';
import { IncipitError, show, unknownColumn } from '../../core/errors.js';
import { optionalParts } from '../../core/rows/schema.js';
import type { Layout } from '../../core/rows/table.js';
import type { Column } from '../../core/types.js';
import type { SampleRow } from '../cells.js';
import { REMEDY } from '../remedies.js';
import type { ReadOptions, ReadWarning } from '../types.js';
import { describe, type Candidate } from './candidate.js';
import { guessDetail } from './guess-detail.js';
import { guessLabel, fallbackLabels, variedText, type LabelGuess } from './guess-label.js';
import { guessLocation } from './guess-location.js';
import {
  codesByHeading,
  codesByValues,
  isTranslation,
  otherNames,
  placeholdersIn,
} from './guess-search.js';
import { weightByHeading, weightByValues, type WeightGuess } from './guess-weight.js';

type Role = 'label' | 'search' | 'detail' | 'aliases' | 'weight' | 'id' | 'location';

/** The first rows of a file. */
export interface Sample {
  shape: Layout['shape'];
  columns: string[];
  rows: SampleRow[];
  /** The column that a reader has added, with the group that each row was found in. */
  group?: string;
  /** Set if it was a guess to join these rows, or to take them out of a wrapper. */
  servedRows?: Condition[];
  /** Where JSON records are nested: all their fields that have text. No guess gives these a role. */
  nested?: { columns: string[]; rows: SampleRow[] };
}

/** What to make of some cells, as the rows come. */
export interface CellRules {
  /** The columns that may name a row whose guessed label is blank. */
  fallbackLabels: number[];
  /** What searched columns hold in place of a missing value. It must not be found. */
  placeholders: { column: number; texts: Uint8Array[] }[];
}

export interface LayoutGuess {
  layout: Layout;
  doubts: ReadWarning[];
  rules: CellRules;
}

/** The columns of a dump from geonames.org. */
const GEONAMES = { name: 1, aliases: 3, location: [4, 5], country: 8, population: 14 };

/** Chooses what each column is for. */
export function guessLayout(sample: Sample, options: ReadOptions): LayoutGuess {
  const { shape, columns, rows } = sample;
  const all = columns.map((_, at) => describe(columns, at, rows));
  const given = (role: Role) =>
    [options[role] ?? []].flat().map((column) => all[positionOf(role, column, columns, shape)]);
  const choose = (role: Role, guess: () => Candidate | Candidate[] | undefined) =>
    options[role] === undefined ? [guess() ?? []].flat() : given(role);
  const geoNames = shape === 'array' && isGeoNames(all);
  const isLabelGuessed = options.label === undefined;

  // A column that is there to narrow matches must not be guessed into making them.
  const group = all.filter((c) => c.name === sample.group);
  const free = without(all, given('detail'), group);
  const naming: LabelGuess = isLabelGuessed
    ? ((geoNames ? { label: [all[GEONAMES.name]] } : guessLabel(free)) ?? { label: [all[0]] })
    : { label: given('label') };
  const { label } = naming;
  const rest = without(free, label);

  const aliases = choose('aliases', () =>
    geoNames
      ? all[GEONAMES.aliases]
      : (naming.aliases ?? rest.find((c) => c.meaning === 'aliases')),
  );
  const id = given('id');
  const coordinates = geoNames
    ? GEONAMES.location.map((at) => all[at])
    : (guessLocation(shape, all) ?? []);
  const location = choose('location', () => coordinates);
  // Coordinates are no weight, even where they are not wanted as the location.
  const amounts = without(rest, location, coordinates);
  let ranking: WeightGuess;
  // Whoever asks for the input's order does not want a guess to change it.
  if (options.order === 'input') ranking = {};
  else if (geoNames) ranking = { weight: all[GEONAMES.population] };
  else if (shape === 'array') ranking = weightByValues(amounts, all, label[0]);
  else ranking = weightByHeading(amounts, all, label);
  const weight = choose('weight', () => ranking.weight);
  if (options.weight != null) checkWeights(options.weight, weight[0].values);

  const search = choose('search', () =>
    geoNames ? [] : codesByHeading(without(rest, weight), shape),
  );
  const unused = without(rest, search, aliases, weight);
  const detail = choose('detail', () => {
    if (!isLabelGuessed) return [];
    if (geoNames) return unused.filter((c) => c.at === GEONAMES.country);
    const found = guessDetail(shape, unused, label, group[0]);
    return found.filter((c) => group.includes(c) || !isTranslation(c, label));
  });
  const spare = without(unused, detail, id);
  const varied = isLabelGuessed && !geoNames ? variedText(spare, label) : undefined;
  const isRivalInDoubt = naming.rival && !naming.isSure && spare.includes(naming.rival);
  const rival = isRivalInDoubt ? naming.rival : varied;
  const rivals = spare.filter((c) => c === naming.rival || c === rival);
  // Whoever names the label has a schema in mind, and gets no more than its headings ask for.
  const alsoSearched =
    isLabelGuessed && options.search === undefined && !geoNames
      ? [...new Set([...otherNames(spare, label, rivals), ...codesByValues(spare, label)])]
      : [];

  // A handler acts on what a heading or a well-known format says of a column. These guesses would
  // also take in a password, a salary or a home, so they are for the person who has the file.
  const loose = {
    search: alsoSearched,
    detail: options.detail === undefined && sample.servedRows ? group : [],
    weight: options.weight === undefined && ranking.isLoose ? weight : [],
    location: options.location === undefined ? location : [],
  };
  const firm = [
    [...label, ...id, ...aliases, ...search],
    without(detail, loose.detail),
    without(weight, loose.weight),
    without(location, loose.location),
  ];
  const withheld = without(Object.values(loose).flat(), ...firm).map(({ name }) => name);

  const doubts: ReadWarning[] = [];
  const meant = rival ?? (isLabelGuessed ? variedText(nestedColumns(sample), label) : undefined);
  if (meant) doubts.push(labelDoubt(label.at(-1)!, meant, shape));
  if (ranking.doubtful && options.weight === undefined) {
    doubts.push(weightDoubt(ranking.doubtful, weight.includes(ranking.doubtful)));
  }
  const layout: Layout = {
    shape,
    columns,
    label: positions(label),
    search: positions([...search, ...alsoSearched]),
    aliases: aliases[0]?.at,
    weight: weight[0]?.at,
    id: id[0]?.at,
    location: location.length > 0 ? positions(location) : undefined,
    order: options.order,
    ...optionalParts(positions(detail), options.synonyms),
    withheld: withheld.length > 0 ? withheld : undefined,
    servedRows: sample.servedRows,
  };
  const searchedByGuess = options.search === undefined ? [...search, ...alsoSearched] : [];
  const placeholders = [
    ...aliases.flatMap((c) => placeholderRule(c, options.aliases === undefined)),
    ...without(searchedByGuess, id).flatMap((c) => placeholderRule(c, false)),
  ].filter(({ column }) => !layout.label.includes(column));
  const rules = {
    fallbackLabels: isLabelGuessed ? positions(fallbackLabels(spare)) : [],
    placeholders,
  };
  return { layout, doubts, rules };
}

function nestedColumns({ columns, nested }: Sample): Candidate[] {
  if (!nested) return [];
  return [...nested.columns.keys()]
    .filter((at) => !columns.includes(nested.columns[at]))
    .map((at) => describe(nested.columns, at, nested.rows));
}

function placeholderRule(column: Candidate, mustVary: boolean): CellRules['placeholders'] {
  const texts = placeholdersIn(column, mustVary).map((text) => new TextEncoder().encode(text));
  return texts.length > 0 ? [{ column: column.at, texts }] : [];
}

function without(columns: Candidate[], ...taken: Candidate[][]): Candidate[] {
  return columns.filter((column) => !taken.some((some) => some.includes(column)));
}

function positions(columns: Candidate[]): number[] {
  return columns.map(({ at }) => at);
}

function checkWeights(column: Column, values: string[]): void {
  if (values.length === 0 || values.some((text) => /\d/.test(text))) return;
  const problem = `The weight column ${show(column)} holds ${show(values[0])}`;
  throw new IncipitError('schema', `${problem}. Choose a column of numbers.`);
}

function labelDoubt(label: Candidate, rival: Candidate, shape: Layout['shape']): ReadWarning {
  const [taken, other] = [label, rival].map(({ name, values }) =>
    shape === 'object' ? `column ${show(name)}` : `column with ${show(values[0])}`,
  );
  const message = `The ${taken} was taken for the names. If the ${other} is meant, ${REMEDY.label}.`;
  return { code: 'label', message };
}

function weightDoubt({ name }: Candidate, isUsed: boolean): ReadWarning {
  const use = isUsed ? 'ranks the rows, but' : 'does not rank the rows, as it';
  const message = `The column ${show(name)} ${use} may say how heavy they are. ${REMEDY.weight}`;
  return { code: 'weight', message };
}

/** A dump from geonames.org: 19 columns, with a latitude, a longitude and a feature class. */
function isGeoNames(all: Candidate[]): boolean {
  return (
    all.length === 19 &&
    [0, ...GEONAMES.location, GEONAMES.population].every((at) => all[at].isNumeric) &&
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
