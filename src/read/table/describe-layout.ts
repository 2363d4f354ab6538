import type { Layout } from '../../core/rows/table.js';
import type { Report } from '../types.js';

/** A layout in the terms of a schema: columns by name where rows are objects, or else by position. */
export function describeLayout(layout: Layout): Pick<Report, 'columns' | 'schema'> {
  const nameOf = (column: number) => (layout.shape === 'object' ? layout.columns[column] : column);
  const schema: Report['schema'] = {
    label: layout.label.map(nameOf),
    search: layout.search.map(nameOf),
  };
  if (layout.detail) schema.detail = layout.detail.map(nameOf);
  for (const role of ['aliases', 'weight', 'id'] as const) {
    if (layout[role] !== undefined) schema[role] = nameOf(layout[role]);
  }
  if (layout.location) schema.location = [nameOf(layout.location[0]), nameOf(layout.location[1])];
  if (layout.order) schema.order = layout.order;
  return { columns: [...layout.columns.keys()].map(nameOf), schema };
}
