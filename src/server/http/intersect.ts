// Two filters as one, since a source takes only one.
import {
  ALSO,
  BOUNDS,
  cellTexts,
  conditionsOf,
  isComparison,
  meets,
} from '../../core/conditions.js';
import type { Comparison, Filter } from '../../core/types.js';

type Wanted = Filter[string];

const TIGHTER = { gt: Math.max, gte: Math.max, lt: Math.min, lte: Math.min };

/** It lets through no row that the app's `own` filter rules out. */
export function intersect(own: Filter, asked: Filter): Filter {
  const shared = Object.keys(own).filter((column) => Object.hasOwn(asked, column));
  const merged = shared.map((column) => [column, both(own[column], asked[column])]);
  // A list of values cannot say `not`, and a cell that is an array may have a member of each kind.
  const also = shared
    .filter((column) => isComparison(own[column]) !== isComparison(asked[column]))
    .map((column) => [column, [own[column], asked[column]].find(isComparison)]);
  const filter = { ...asked, ...own, ...Object.fromEntries(merged) };
  return also.length > 0 ? { ...filter, [ALSO]: Object.fromEntries(also) } : filter;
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
