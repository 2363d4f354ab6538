import type { Slice } from '../../../core/base/bytes.js';
import { IncipitError, show } from '../../../core/errors.js';
import { decodeCell } from '../../../core/rows/cell.js';
import { ItemWriter } from '../../../core/rows/item-writer.js';
import { hasFields } from '../../../core/rows/path.js';
import { BufferedRow } from '../../../core/rows/row.js';
import { RowBuffer, type Layout } from '../../../core/rows/table.js';
import type { Id } from '../../../core/types.js';
import { bigintAsText } from '../../json.js';
import { addDetailKeys, addLabelKeys, addWordKeys, CellKeys, fold, nameVector } from '../terms.js';

/** A row as the tables will hold it, but for its position. */
export interface EncodedRow {
  /** From 1, for messages. */
  number: number;
  /** Missing when the schema has no id. */
  id?: Id;
  weight?: number;
  /** The folded label. A row without one is not stored. */
  phrase: string;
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

  /** What the rows have shown of their columns. */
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
      keys: [],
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
    if (hasFields(item)) this.cells.add(encoded.keys, item, layout.columns);
    return encoded;
  }

  /** The row reuses its slices, so the text is asked for again for its second spelling. */
  private addName(to: EncodedRow, text: () => Slice, isLabel: boolean, spellOut = false): void {
    const { row } = this;
    let hasUmlaut = false;
    const read = (part: Slice) => {
      const folded = fold(part, spellOut);
      hasUmlaut ||= folded.hasUmlaut;
      return folded;
    };
    const { phrase, words } = read(text());
    if (phrase === '') return;
    const searched = row.layout.search.flatMap((column) => read(row.text(column)).words);
    const detail = row.layout.detail ? read(row.detail()).words : [];

    if (isLabel) addLabelKeys(to.keys, phrase, words);
    else addWordKeys(to.keys, words);
    addWordKeys(to.keys, searched);
    addDetailKeys(to.keys, detail);
    if (words.length + searched.length + detail.length > 1) {
      to.names.push(nameVector([...words, ...searched], detail));
    }
    to.phrase ||= phrase;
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
