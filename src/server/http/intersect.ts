// Two filters as one, since a source takes only one.
import { cellTexts, conditionsOf, meets } from '../../core/conditions.js';
import { show } from '../../core/errors.js';
import { hasFields } from '../../core/rows/path.js';
import type { Comparison, Filter } from '../../core/types.js';
import { Refusal } from './refusal.js';

type Wanted = Filter[string];

const TIGHTER = { gt: Math.max, gte: Math.max, lt: Math.min, lte: Math.min };

/** It lets through no row that the app's `own` filter rules out. */
export function intersect(own: Filter, asked: Filter): Filter {
  const merged = Object.entries(own).map(([column, wanted]) => [
    column,
    Object.hasOwn(asked, column) ? both(column, wanted, asked[column]) : wanted,
  ]);
  return { ...asked, ...Object.fromEntries(merged) };
}

function isComparison(wanted: Wanted): wanted is Comparison {
  return hasFields(wanted) && !Array.isArray(wanted);
}

function both(column: string, own: Wanted, asked: Wanted): Wanted {
  if (!isComparison(own)) return valuesMeeting(own, asked);
  if (isComparison(asked)) return bothComparisons(own, asked);
  const values = valuesMeeting(asked, own);
  if (own.not === undefined || values.length === 0) return values;
  // A cell that is an array may have one of these values beside one that `not` rules out.
  throw new Refusal(`The filter on ${show(column)} cannot name values here. Use not, or a range.`);
}

function valuesMeeting(values: Exclude<Wanted, Comparison>, wanted: Wanted) {
  const tests = conditionsOf({ wanted }).map(meets);
  return [values ?? null].flat().filter((value) => tests.every((test) => test(cellTexts(value))));
}

function bothComparisons(own: Comparison, asked: Comparison): Comparison {
  const merged = { ...own, ...asked };
  if (own.not !== undefined && asked.not !== undefined) merged.not = [own.not, asked.not].flat();
  for (const bound of ['gt', 'gte', 'lt', 'lte'] as const) {
    const [a, b] = [own[bound], asked[bound]];
    if (a !== undefined && b !== undefined) merged[bound] = TIGHTER[bound](a, b);
  }
  return merged;
}
