import { IncipitError, show } from './errors.js';
import type { Filter } from './types.js';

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

/** One column of a filter. A row meets it when its cell has one of the texts. */
export interface Condition {
  column: string;
  texts: string[];
}

export function conditionsOf(filter: Filter | undefined): Condition[] {
  if (filter == null) return [];
  if (typeof filter !== 'object' || Symbol.iterator in filter) {
    const remedy = "Pass a plain object such as { country: ['ES', 'PT'] }.";
    throw new IncipitError('argument', `The filter is ${show(filter)}. ${remedy}`);
  }
  const named = Object.entries(filter).filter(([, wanted]) => wanted !== undefined);
  return named.map(([column, wanted]) => ({
    column,
    texts: [wanted].flat().map((value) => {
      const text = filterText(value);
      if (text !== undefined) return text;
      const problem = `The filter on ${show(column)} has ${show(value)} as a value`;
      throw new IncipitError('argument', `${problem}. Use strings, numbers, booleans or null.`);
    }),
  }));
}
