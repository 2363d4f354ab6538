import type { Bounds, Condition } from '../../../core/conditions.js';
import { IncipitError, show } from '../../../core/errors.js';
import { cellKey, rangePrefixes } from '../keys/cells.js';
import { allOf, anyOf, MARKS, quote } from '../keys/key.js';
import { isFirstFormat, type State } from '../state.js';
import { and, checkKeys, disjunctionOf, FEW_KEYS, type Where } from './where.js';

const NO_ROWS: Where = { predicates: [() => 'false'] };

/** A column that no row has had yet is empty in every row. */
export function whereConditions(conditions: Condition[], state: State): Where {
  return and(
    ...conditions.flatMap(({ column, texts, not, range }) => [
      texts ? whereIn(state, column, texts) : {},
      not ? whereNotIn(state, column, not) : {},
      range ? whereInRange(state, column, range) : {},
    ]),
  );
}

function whereIn(state: State, column: string, texts: string[]): Where {
  const { values, hasEmpty, isFilled } = keysOf(state, column, texts);
  const isEmpty = negate(state, isFilled);
  if (values.length === 0) return hasEmpty ? { exclusions: [isEmpty] } : NO_ROWS;
  const { chunks, combined } = disjunctionOf(values);
  if (values.length <= FEW_KEYS) {
    return hasEmpty ? { exclusions: [anyOf([combined, isEmpty])] } : { keys: [combined] };
  }
  if (!hasEmpty) return { disjunctions: [{ chunks, combined }] };
  return { disjunctions: [{ chunks: [...chunks, isEmpty], combined: anyOf([combined, isEmpty]) }] };
}

function whereNotIn(state: State, column: string, texts: string[]): Where {
  const { values, hasEmpty, isFilled } = keysOf(state, column, texts);
  const keys = hasEmpty ? [isFilled] : [];
  if (values.length === 0) return { keys };
  const hasNone = negate(state, disjunctionOf(values).combined);
  return values.length <= FEW_KEYS
    ? { keys, exclusions: [hasNone] }
    : { keys, predicates: [checkKeys(hasNone)] };
}

function whereInRange(state: State, column: string, range: Bounds): Where {
  if (isFirstFormat(state)) {
    const problem = `This list is from an earlier version, and has no ranges on ${show(column)}`;
    throw new IncipitError('unsupported', `${problem}. Load it again.`);
  }
  const prefixes = rangePrefixes(state.columns.indexOf(column), range);
  return prefixes.length > 0 ? { disjunctions: [disjunctionOf(prefixes, true)] } : NO_ROWS;
}

function keysOf({ columns }: State, column: string, texts: string[]) {
  const number = columns.indexOf(column);
  const distinct = new Set(texts);
  const hasEmpty = distinct.delete('');
  const values = [...distinct].map((text) => cellKey(number, text));
  return { values, hasEmpty, isFilled: quote(cellKey(number, '')) };
}

/** With no key to start from, GIN reads its whole index. */
function negate(state: State, query: string): string {
  return isFirstFormat(state) ? `!${query}` : allOf([quote(MARKS.everyRow), `!${query}`]);
}
