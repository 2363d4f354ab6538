import { IncipitError, show } from '../../core/errors.js';
import type { Layout } from '../../core/rows/table.js';
import { indexOfName } from '../guess/guess-layout.js';

/** Checks that a later file has the first one's shape. JSON objects may differ in their keys. */
export function matchColumns(
  layout: Layout,
  shape: Layout['shape'],
  columns: string[],
  isJson: boolean,
): number[] | undefined {
  const order = layout.columns.map((name) => indexOfName(columns, name));
  const isAlike = shape === layout.shape;
  if (isAlike && isJson && layout.label.every((column) => order[column] >= 0)) return;
  if (columns.length === order.length) {
    if (isAlike && !order.includes(-1)) return order;
    if (!isAlike && (shape !== 'object' || order.length === 1)) return;
  }
  const list = (names: string[]) => show(names.join(', '));
  throw new IncipitError(
    'schema',
    `Its columns (${list(columns)}) differ from the first file's (${list(layout.columns)}). ` +
      'Load files of one shape together.',
  );
}
