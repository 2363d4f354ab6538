// A source of the app's own takes one filter, which can ask only one thing of a column.
import { BOUNDS, cellTexts, conditionsOf, isComparison, meets } from '../../core/conditions.js';
import type { Comparison, Filter } from '../../core/types.js';

type Wanted = Filter[string];

const TIGHTER = { gt: Math.max, gte: Math.max, lt: Math.min, lte: Math.min };

/** It means the same as the two filters where cells are single values, and not arrays. */
export function asOneFilter(own: Filter, asked: Filter): Filter {
  const shared = Object.keys(own).filter((column) => Object.hasOwn(asked, column));
  const merged = shared.map((column) => [column, both(own[column], asked[column])]);
  return { ...asked, ...own, ...Object.fromEntries(merged) };
}

function both(own: Wanted, asked: Wanted): Wanted {
  if (!isComparison(own)) return valuesMeeting(own, asked);
  return isComparison(asked) ? bothComparisons(own, asked) : valuesMeeting(asked, own);
}

function valuesMeeting(values: Exclude<Wanted, Comparison>, wanted: Wanted) {
  const tests = conditionsOf({ wanted }).map(meets);
  return [values ?? null].flat().filter((value) => tests.every((test) => test(cellTexts(value))));
}

function bothComparisons(own: Comparison, asked: Comparison): Comparison {
  const merged = { ...own, ...asked };
  if (own.not !== undefined && asked.not !== undefined) merged.not = [own.not, asked.not].flat();
  for (const bound of BOUNDS) {
    const [a, b] = [own[bound], asked[bound]];
    if (a !== undefined && b !== undefined) merged[bound] = TIGHTER[bound](a, b);
  }
  return merged;
}
