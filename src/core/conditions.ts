import { IncipitError, show } from './errors.js';
import type { Comparison, Filter } from './types.js';

/**
 * Values are compared as text, so that 2020 finds "2020" in a file. Missing, null and empty are one
 * value; objects have no text, and equal nothing.
 */
function filterText(value: unknown): string | undefined {
  if (value == null) return '';
  return typeof value === 'object' || typeof value === 'function' ? undefined : String(value);
}

export type CellTexts = string | string[] | undefined;

/** What a filter compares in a cell: its text, or that of each member of an array. */
export function cellTexts(value: unknown): CellTexts {
  if (!Array.isArray(value)) return filterText(value);
  return value.length === 0 ? '' : value.map(filterText).filter((text) => text !== undefined);
}

/** The heading of the section that a cell puts its row in. */
export function sectionText(value: unknown): string {
  const texts = cellTexts(value);
  return Array.isArray(texts) ? texts.join(', ') : (texts ?? '');
}

const DECIMAL = /^\s*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?\s*$/i;

/** NaN for text that is no decimal number. `Number` would read an empty cell as 0. */
export function toNumber(text: string): number {
  return DECIMAL.test(text) ? Number(text) : NaN;
}

export const BOUNDS = ['gt', 'gte', 'lt', 'lte'] as const;
export type Bounds = Pick<Comparison, (typeof BOUNDS)[number]>;

/** One column of a filter. It has `texts`, or else `not`, `range` or both. */
export interface Condition {
  column: string;
  /** The cell has one of these. */
  texts?: string[];
  /** The cell has none of these. */
  not?: string[];
  /** The cell has a number within all of these, which are finite. */
  range?: Bounds;
}

/** The test of a cell that a condition stands for. */
export function meets({ texts, not, range }: Condition): (cell: CellTexts) => boolean {
  const [wanted, unwanted] = [new Set(texts), new Set(not)];
  const isWanted = (text: string) => wanted.has(text);
  const isUnwanted = (text: string) => unwanted.has(text);
  const isInRange = (text: string) => isWithin(toNumber(text), range!);
  return (cell) =>
    (!texts || hasText(cell, isWanted)) &&
    (!not || !hasText(cell, isUnwanted)) &&
    (!range || hasText(cell, isInRange));
}

function hasText(cell: CellTexts, test: (text: string) => boolean): boolean {
  return Array.isArray(cell) ? cell.some(test) : cell !== undefined && test(cell);
}

export function isWithin(value: number, bounds: Bounds): boolean {
  const { gt = -Infinity, gte = -Infinity, lt = Infinity, lte = Infinity } = bounds;
  return value > gt && value >= gte && value < lt && value <= lte;
}

/** Parses a filter. An `undefined` value is no condition. `name` is the option's, for messages. */
export function conditionsOf(filter: Filter | undefined, name = 'The filter'): Condition[] {
  if (filter == null) return [];
  if (typeof filter !== 'object' || Symbol.iterator in filter) {
    const remedy = "Pass a plain object such as { country: ['ES', 'PT'] }.";
    throw new IncipitError('argument', `${name} is ${show(filter)}. ${remedy}`);
  }
  return Object.entries(filter).flatMap(([column, wanted]): Condition[] => {
    if (wanted === undefined) return [];
    const subject = `${name} on ${show(column)}`;
    if (!isComparison(wanted)) return [{ column, texts: textsOf(wanted, subject) }];
    const range = rangeOf(wanted, subject);
    const not = wanted.not === undefined ? undefined : textsOf(wanted.not, subject);
    return not || range ? [{ column, not, range }] : [];
  });
}

/** Only a plain object: a date or a set has no keys, and would pass for an empty comparison. */
export function isComparison(wanted: unknown): wanted is Comparison {
  return Object.prototype.toString.call(wanted) === '[object Object]';
}

function textsOf(values: unknown, subject: string): string[] {
  return [values].flat().map((value) => {
    const text = filterText(value);
    if (text !== undefined) return text;
    const problem = `${subject} has ${show(value)} as a value`;
    throw new IncipitError('argument', `${problem}. Use strings, numbers, booleans or null.`);
  });
}

function rangeOf(comparison: Comparison, subject: string): Bounds | undefined {
  const keys = Object.keys(comparison);
  const unknownKey = keys.find((key) => key !== 'not' && !BOUNDS.some((bound) => bound === key));
  if (keys.length === 0 || unknownKey !== undefined) {
    const problem = unknownKey === undefined ? 'is an empty object' : `has ${show(unknownKey)}`;
    const remedy = `Give a value, an array, or an object with not, ${BOUNDS.join(', ')}.`;
    throw new IncipitError('argument', `${subject} ${problem}. ${remedy}`);
  }
  let range: Bounds | undefined;
  for (const key of BOUNDS) {
    const bound = comparison[key];
    if (bound === undefined) continue;
    if (typeof bound !== 'number' || Number.isNaN(bound)) {
      throw new IncipitError('argument', `${subject} has ${show(bound)} as ${key}. Pass a number.`);
    }
    // JSON has no infinity.
    (range ??= {})[key] = Math.max(-Number.MAX_VALUE, Math.min(bound, Number.MAX_VALUE));
  }
  return range;
}
