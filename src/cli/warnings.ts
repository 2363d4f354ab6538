// What someone who is about to publish a list may not have thought of.
import { schemaColumns } from '../core/rows/pick-columns.js';
import type { Layout } from '../core/rows/table.js';
import type { BuildCommand } from './arguments.js';

export function warningsFor(layout: Layout, command: BuildCommand, filters: string[]): string[] {
  const warnings = [];
  const used = [...schemaColumns(layout), ...filters];
  const unused = layout.columns.filter((name) => !used.includes(name));
  if (!command.columns && unused.length > 0) {
    warnings.push(
      'These columns will be public, though the schema does not use them: ' +
        `${unused.join(', ')}. Name those to keep with --columns, or give --columns "" for none.`,
    );
  }
  if (layout.id === undefined) {
    warnings.push(
      "There is no --id, so a row's id is its position in the file. When the list changes, " +
        'a stored id may stand for another row. Give --id a column whose values are unique.',
    );
  }
  return warnings;
}
