// A source of the app's own takes one filter, with one entry a column. So the app's filter and the
// caller's have to be merged.
import { BOUNDS, cellTexts, conditionsOf, isComparison, meets } from '../../core/conditions.js';
import type { Comparison, Filter } from '../../core/types.js';

type FilterValue = Filter[string];

const TIGHTER = { gt: Math.max, gte: Math.max, lt: Math.min, lte: Math.min };

/** It means the same as the two filters where cells are single values, and not arrays. */
export function mergeFilters(app: Filter, caller: Filter): Filter {
  const shared = Object.keys(app).filter((column) => Object.hasOwn(caller, column));
  const merged = shared.map((column) => [column, intersect(app[column], caller[column])]);
  return { ...caller, ...app, ...Object.fromEntries(merged) };
}

function intersect(app: FilterValue, caller: FilterValue): FilterValue {
  if (!isComparison(app)) return valuesMeeting(app, caller);
  return isComparison(caller) ? intersectComparisons(app, caller) : valuesMeeting(caller, app);
}

function valuesMeeting(values: Exclude<FilterValue, Comparison>, wanted: FilterValue) {
  const tests = conditionsOf({ wanted }).map(meets);
  return [values ?? null].flat().filter((value) => tests.every((test) => test(cellTexts(value))));
}

function intersectComparisons(app: Comparison, caller: Comparison): Comparison {
  const merged = { ...app, ...caller };
  if (app.not !== undefined && caller.not !== undefined) merged.not = [app.not, caller.not].flat();
  for (const bound of BOUNDS) {
    const [a, b] = [app[bound], caller[bound]];
    if (a !== undefined && b !== undefined) merged[bound] = TIGHTER[bound](a, b);
  }
  return merged;
}
