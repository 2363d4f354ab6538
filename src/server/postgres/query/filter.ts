import type { Bounds, Condition } from '../../../core/conditions.js';
import { IncipitError, show } from '../../../core/errors.js';
import { cellKey, rangeBeginnings } from '../keys/cells.js';
import { allOf, anyOf, MARKS, quote } from '../keys/key.js';
import { isFirstFormat, type State } from '../state.js';
import { and, checkKeys, choiceOf, FEW_KEYS, type Where } from './where.js';

const NO_ROWS: Where = { tests: [() => 'false'] };

/** A column that no row has had yet is empty in every row. */
export function meeting(conditions: Condition[], state: State): Where {
  return and(
    ...conditions.flatMap(({ column, texts, not, range }) => [
      texts ? having(state, column, texts) : {},
      not ? lacking(state, column, not) : {},
      range ? within(state, column, range) : {},
    ]),
  );
}

function having(state: State, column: string, texts: string[]): Where {
  const { values, hasEmpty, isFilled } = keysOf(state, column, texts);
  const isEmpty = without(state, isFilled);
  if (values.length === 0) return hasEmpty ? { exceptions: [isEmpty] } : NO_ROWS;
  const { parts, whole } = choiceOf(values);
  if (values.length <= FEW_KEYS) {
    return hasEmpty ? { exceptions: [anyOf([whole, isEmpty])] } : { keys: [whole] };
  }
  if (!hasEmpty) return { choices: [{ parts, whole }] };
  return { choices: [{ parts: [...parts, isEmpty], whole: anyOf([whole, isEmpty]) }] };
}

function lacking(state: State, column: string, texts: string[]): Where {
  const { values, hasEmpty, isFilled } = keysOf(state, column, texts);
  const keys = hasEmpty ? [isFilled] : [];
  if (values.length === 0) return { keys };
  const hasNone = without(state, choiceOf(values).whole);
  return values.length <= FEW_KEYS
    ? { keys, exceptions: [hasNone] }
    : { keys, tests: [checkKeys(hasNone)] };
}

function within(state: State, column: string, range: Bounds): Where {
  if (isFirstFormat(state)) {
    const problem = `This list is from an earlier version, and has no ranges on ${show(column)}`;
    throw new IncipitError('unsupported', `${problem}. Load it again.`);
  }
  const beginnings = rangeBeginnings(state.columns.indexOf(column), range);
  return beginnings.length > 0 ? { choices: [choiceOf(beginnings, true)] } : NO_ROWS;
}

function keysOf({ columns }: State, column: string, texts: string[]) {
  const number = columns.indexOf(column);
  const distinct = new Set(texts);
  const hasEmpty = distinct.delete('');
  const values = [...distinct].map((text) => cellKey(number, text));
  return { values, hasEmpty, isFilled: quote(cellKey(number, '')) };
}

/** With no key to start from, GIN reads its whole index. */
function without(state: State, query: string): string {
  return isFirstFormat(state) ? `!${query}` : allOf([quote(MARKS.everyRow), `!${query}`]);
}
