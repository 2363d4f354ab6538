// What someone who is about to publish a list may not have thought of.
import { schemaColumns } from '../core/rows/pick-columns.js';
import type { Layout } from '../core/rows/table.js';
import { servedLayout } from '../core/serving/served-layout.js';

/** `layout` is the file's, and `kept` are the columns that were written, where they were chosen. */
export function warningsFor(
  layout: Layout,
  kept: string[] | undefined,
  filters: string[],
): string[] {
  const warnings = [];
  const used = [...schemaColumns(servedLayout(layout, [])), ...filters];
  const unused = layout.columns.filter((name) => !used.includes(name));
  if (!kept && unused.length > 0) {
    warnings.push(
      'These columns will be public, though nothing asks for them: ' +
        `${unused.join(', ')}. Name those to keep with --columns, or give --columns "" for none.`,
    );
  }
  const isLeftOut = (name: string) =>
    kept?.every((one) => one !== name && !name.startsWith(`${one}.`));
  const leftOut = [...new Set(schemaColumns(layout))].filter(isLeftOut);
  if (leftOut.length > 0) {
    warnings.push(
      `These columns were guessed to be of use, and are left out: ${leftOut.join(', ')}. ` +
        'To search, show or rank by one, name it in --columns.',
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
