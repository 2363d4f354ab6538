import type { Slice } from '../../../core/base/bytes.js';
import { IncipitError, show } from '../../../core/errors.js';
import { AXES, toDegrees, type Position } from '../../../core/location.js';
import { decodeCell, LIST } from '../../../core/rows/cell.js';
import { ItemWriter } from '../../../core/rows/item-writer.js';
import { hasFields, valueAt, type Fields } from '../../../core/rows/path.js';
import { BufferedRow } from '../../../core/rows/row.js';
import { RowBuffer, type Layout } from '../../../core/rows/table.js';
import type { Id } from '../../../core/types.js';
import { bigintAsText } from '../../json.js';
import { CellKeys } from '../keys/cells.js';
import { MARKS } from '../keys/key.js';
import { addGridKeys } from '../keys/grid.js';
import {
  addDetailKeys,
  addNameKeys,
  addSharedInitialKeys,
  fold,
  nameVector,
} from '../keys/words.js';
import type { SortKeyParts } from '../sort-key.js';

/** A row as the tables will hold it, but for its position. One without a label is not stored. */
export interface EncodedRow extends SortKeyParts {
  /** From 1, for messages. */
  number: number;
  /** Missing when the schema has no id. */
  id?: Id;
  /** With repeats, which a tsvector drops. */
  keys: string[];
  names: string[];
  json: string;
}

const ROWS_KEPT = 1000;

/** Checks and folds items with the index's own code. */
export class RowEncoder {
  private readonly writer: ItemWriter;
  private readonly cells: CellKeys;
  private readonly rows = new RowBuffer();
  private readonly row: BufferedRow;
  private count = 0;

  constructor(layout: Layout, columns: readonly string[]) {
    this.writer = new ItemWriter(layout, false);
    this.cells = new CellKeys(columns);
    this.row = new BufferedRow(this.writer.layout, this.rows);
  }

  get layout(): Layout {
    return this.writer.layout;
  }

  /** The layout and the columns, as the rows so far have revealed them. */
  finish(isWholeList: boolean): { layout: Layout; columns: string[] } {
    this.writer.checkColumns(isWholeList);
    return { layout: this.writer.layout, columns: this.cells.columns };
  }

  encode(given: unknown): EncodedRow {
    const { writer, rows } = this;
    const { layout } = writer;
    const number = ++this.count;
    // What is indexed is what will be read back.
    const json = hasFields(given) ? this.toJson(given) : undefined;
    const item: unknown = json === undefined ? given : JSON.parse(json);
    if (rows.count === ROWS_KEPT) rows.take();
    writer.write(item, rows);
    const row = this.row.at(rows.count - 1);

    const encoded: EncodedRow = {
      number,
      id: layout.id === undefined ? undefined : this.readId(layout.id),
      weight: layout.weight === undefined ? undefined : rows.weightOf(rows.count - 1),
      phrase: '',
      keys: [MARKS.everyRow],
      names: [],
      json: json ?? JSON.stringify(item),
    };
    this.addName(encoded, () => row.label(), true);
    if (encoded.phrase === '') return encoded;
    if (layout.id !== undefined && encoded.id === undefined) {
      const problem = `Row ${number} has no id in column ${show(layout.columns[layout.id])}`;
      throw new IncipitError('schema', `${problem}. Give every row a string or a number there.`);
    }
    row.findAlias((found) => {
      const alias = { ...found };
      this.addName(encoded, () => alias, false);
      return false;
    });
    if (!hasFields(item)) return encoded;
    this.cells.add(encoded.keys, item, layout.columns);
    encoded.coordinates = coordinatesOf(item, layout);
    if (encoded.coordinates) addGridKeys(encoded.keys, encoded.coordinates);
    return encoded;
  }

  /**
   * `text` is a function because the row reuses its slices, and a name with umlauts is read twice.
   */
  private addName(to: EncodedRow, text: () => Slice, isLabel: boolean, spellOut = false): void {
    const { row } = this;
    let hasUmlaut = false;
    const read = (part: Slice) => {
      const folded = fold(part, spellOut);
      hasUmlaut ||= folded.hasUmlaut;
      return folded;
    };
    const name = read(text());
    if (name.phrase === '') return;
    const codes = row.layout.search.flatMap((column) => membersOf(row.text(column)).map(read));
    const detail = row.layout.detail ? read(row.detail()).words : [];

    addNameKeys(to.keys, name, isLabel);
    for (const code of codes) addNameKeys(to.keys, code, false);
    addDetailKeys(to.keys, detail);
    const own = [name, ...codes].flatMap(({ words }) => words);
    if (own.length + detail.length > 1) {
      to.names.push(nameVector(own, detail));
      addSharedInitialKeys(to.keys, [...own, ...detail]);
    }
    to.phrase ||= name.phrase;
    if (hasUmlaut && !spellOut) this.addName(to, text, isLabel, true);
  }

  private readId(column: number): Id | undefined {
    const id = decodeCell(this.row.cell(column));
    return id == null || id === '' ? undefined : (id as Id);
  }

  private toJson(item: object): string {
    try {
      return JSON.stringify(item, bigintAsText);
    } catch (cause) {
      const problem = `Row ${this.count} cannot be kept as JSON`;
      throw new IncipitError('schema', `${problem}. Leave out fields that form a circle.`, {
        cause,
      });
    }
  }
}

/** A cell that is a list has a text for each member. */
function membersOf({ bytes, start, end }: Slice): Slice[] {
  const members = [];
  for (let from = start, to = from; from < end; from = ++to) {
    while (to < end && bytes[to] !== LIST) to++;
    members.push({ bytes, start: from, end: to });
  }
  return members;
}

function coordinatesOf(item: Fields, { location, columns }: Layout): Position | undefined {
  if (!location) return undefined;
  const [lat, lon] = AXES.map((axis, i) => toDegrees(valueAt(item, columns[location[i]]), axis)!);
  return Number.isNaN(lat + lon) ? undefined : { lat, lon };
}
