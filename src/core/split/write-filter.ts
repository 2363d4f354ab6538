// Cuts the rows by a column's values. Values with few rows share a part. Any other is a split list
// of its own, whose catalog is in the part where its rows would have been.
import { cellTexts } from '../conditions.js';
import type { Records } from '../rows/records.js';
import { ColumnValues } from '../search/match/filter/column-values.js';
import type { Segment } from '../segment.js';
import { compareKeys } from './directory.js';
import type { FilterDirectory, Part } from './format.js';
import { RowBytes } from './row-bytes.js';
import { writeCatalog, type PartWriter } from './write-catalog.js';

export function writeFilter(
  { records }: Segment,
  rows: RowBytes,
  column: string,
  writer: PartWriter,
): FilterDirectory {
  const { byValue, overlaps } = groupRecords(records, column);
  const directory: FilterDirectory = { column, overlaps, from: [], names: [] };
  let open:
    (Required<Pick<Part, 'catalogs'>> & { members: Set<number>; bytes: number }) | undefined;
  const close = () => {
    if (open)
      directory.names.push(writer.write({ ...rows.toPart(open.members), catalogs: open.catalogs }));
    open = undefined;
  };

  for (const [value, members] of [...byValue].sort(([a], [b]) => compareKeys(a, b))) {
    const rowBytes = rows.sizeOfAll(members);
    const segment = rowBytes > writer.partBytes ? rows.toSegment(members) : undefined;
    const catalog = segment && writeCatalog(segment, new RowBytes(segment.records), writer);
    const bytes = catalog ? JSON.stringify(catalog).length : rowBytes;
    if (open && open.bytes + bytes > writer.partBytes) close();
    if (!open) directory.from.push(value);
    open ??= { catalogs: [], members: new Set(), bytes: 0 };
    open.bytes += bytes;
    if (catalog) open.catalogs.push([value, catalog]);
    else for (const record of members) open.members.add(record);
  }
  close();
  return directory;
}

/** By the texts that a filter compares. */
function groupRecords(records: Records, column: string) {
  const textsOf = new ColumnValues(records.layout, undefined).map(
    records,
    column,
    '--filter',
    (value) => [...new Set([cellTexts(value) ?? []].flat())],
  );
  const byValue = new Map<string, number[]>();
  let overlaps = false;
  for (let record = 0; record < records.count; record++) {
    const texts = textsOf(record);
    overlaps ||= texts.length > 1;
    for (const text of texts) (byValue.get(text) ?? byValue.set(text, []).get(text)!).push(record);
  }
  return { byValue, overlaps };
}
