import { capabilitiesOf } from '../../../client/capabilities.js';
import type { AnySource } from '../../../client/types.js';
import { hasFields } from '../../../core/rows/path.js';
import type { Hit } from '../../../core/types.js';

const SAMPLE_ROWS = 20;
/** Best first. */
const ID_NAMES = [/^_?id$/i, /id$/i, /code|key|slug|sku|iata|iso|value/i];

const cellOf = ({ item }: Hit, column: string) => (hasFields(item) ? item[column] : undefined);

/** The columns that have a different text or number in each of the rows. */
function distinctColumns(rows: Hit[]) {
  const { item } = rows[0];
  return Object.keys(hasFields(item) ? item : {}).filter((column) => {
    const cells = rows.map((row) => cellOf(row, column));
    const isPlain = cells.every(
      (cell) => typeof cell === 'number' || (typeof cell === 'string' && cell),
    );
    return isPlain && new Set(cells).size === rows.length;
  });
}

function schemaRemedy(likely: string | undefined) {
  if (likely) return `Give schema={{ id: '${likely}' }}.`;
  return 'Name a unique column in schema.id, or submit the label with getFormValue={(hit) => hit.label}.';
}

/** What to tell the developer, if the ids of the list are positions. */
export async function positionWarning(
  source: AnySource,
  { name, isFile }: { name: string | undefined; isFile: boolean },
) {
  // In a split list, each row of the sample is a download.
  const { fetchesRows } = capabilitiesOf(source);
  const positions = Array.from(
    { length: fetchesRows ? 1 : SAMPLE_ROWS },
    (_, position) => position,
  );
  const rows = (await source.get?.(positions, {}))?.filter((row) => row !== undefined);
  if (rows?.[0]?.id !== 0) return undefined;
  const columns = distinctColumns(rows);
  // A saved index may have been built with an id column that counts from 0.
  const holdsIds = (column: string) =>
    rows.every((row) => `${cellOf(row, column)}` === `${row.id}`);
  if (isFile && columns.some(holdsIds)) return undefined;

  const [likely] = ID_NAMES.flatMap((pattern) => columns.filter((column) => pattern.test(column)));
  const remedy = fetchesRows ? `Build it with --id ${likely ?? 'COLUMN'}.` : schemaRemedy(likely);
  const field = name ? `The field "${name}"` : 'A field';
  return `Incipit: ${field} has no schema.id, so its value is a row's position, which names another row once the list changes. ${remedy}`;
}
