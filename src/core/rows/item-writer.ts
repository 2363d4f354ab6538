import { IncipitError, show, unknownColumn } from '../errors.js';
import { MAX_COLUMNS } from '../limits.js';
import { AXES, degreesRemedy, toDegrees } from '../location.js';
import { guessLabel } from './guess-label.js';
import { hasColumn, hasFields, valueAt, type Fields } from './path.js';
import { roleOf } from './schema.js';
import type { Layout, RowBuffer } from './table.js';
import { toWeight } from './weight.js';

/** Writes strings and objects as rows, and checks them against the schema as it goes. */
export class ItemWriter {
  /** A copy, which grows as the items show more columns. */
  readonly layout: Layout;
  private readonly known: Set<string>;
  /** The columns that the schema names and no item has had yet. */
  private unseen: number[];
  private firstObject?: Fields;
  private hasText = false;
  private rowNumber = 0;

  /** With `keepsAll`, every field is written, not only those that the schema names. */
  constructor(
    layout: Layout,
    private readonly keepsAll: boolean,
  ) {
    this.layout = { ...layout, columns: [...layout.columns] };
    this.known = new Set(layout.columns);
    this.unseen = layout.columns.map((_, column) => column);
  }

  write(item: unknown, rows: RowBuffer): void {
    this.rowNumber++;
    if (hasFields(item)) this.writeFields(item, rows);
    else if (item == null) rows.endRow();
    else this.writeText(item, rows);
  }

  /** A whole list must show every column of the schema; a later batch, at least a label. */
  checkColumns(isWholeList: boolean): void {
    const { layout, unseen, firstObject } = this;
    if (!firstObject && !(isWholeList && this.hasText)) return;
    const lacksLabel = layout.label.every((column) => unseen.includes(column));
    const missing = isWholeList
      ? unseen.find((column) => layout.shape !== 'text' || !layout.label.includes(column))
      : layout.label.find(() => lacksLabel);
    if (missing === undefined) return;
    const role = `the schema's ${roleOf(layout, missing)}`;
    throw unknownColumn(role, layout.columns[missing], Object.keys(firstObject ?? {}));
  }

  private writeText(item: unknown, rows: RowBuffer): void {
    if (typeof item !== 'string' && typeof item !== 'number') {
      throw this.badRow(`is ${show(item)}`, 'Give a string or an object.');
    }
    for (let column = 0; column < this.layout.label[0]; column++) rows.addValue(undefined);
    rows.addValue(item);
    rows.endRow();
    this.hasText = true;
  }

  private writeFields(item: Fields, rows: RowBuffer): void {
    const { layout } = this;
    if (!this.firstObject) this.meetFirstObject(item);
    if (this.unseen.length > 0) {
      this.unseen = this.unseen.filter((column) => !hasColumn(item, layout.columns[column]));
    }
    if (this.keepsAll) this.addColumnsOf(item);
    if (layout.location) this.checkLocation(item, layout.location);
    for (let column = 0; column < layout.columns.length; column++) {
      const value = this.read(item, column);
      if (hasFields(value)) this.writeNested(value, column, rows);
      else rows.addValue(value);
    }
    rows.endRow(layout.weight === undefined ? NaN : this.weightOf(item, layout.weight));
  }

  private read(item: Fields, column: number): unknown {
    const { layout } = this;
    const name = layout.columns[column];
    const own = item[name];
    if (own !== undefined) return own;
    const value = valueAt(item, name);
    if (value !== undefined && !layout.paths?.includes(column)) {
      layout.paths = [...(layout.paths ?? []), column];
    }
    return value;
  }

  private writeNested(value: object, column: number, rows: RowBuffer): void {
    const { label, search, detail, aliases, id, columns } = this.layout;
    const where = () => `in column ${show(columns[column])}`;
    const isNames =
      [label, search, detail].some((role) => role?.includes(column)) || aliases === column;
    if (column === id || (isNames && !Array.isArray(value))) {
      throw this.badRow(`has ${show(value)} ${where()}`, 'Give a string or a number there.');
    }
    if (isNames && Array.isArray(value)) {
      if (value.some(hasFields)) throw this.badRow(`has objects ${where()}`, 'List strings there.');
      return rows.addValue(value.filter((name) => name != null).map(String));
    }
    try {
      rows.addValue(value);
    } catch (error) {
      if (error instanceof IncipitError) throw error;
      throw this.badRow(`has a value ${where()} that is not JSON`, 'Leave that field out.');
    }
  }

  private weightOf(item: Fields, column: number): number {
    const name = this.layout.columns[column];
    const value = valueAt(item, name);
    const weight = toWeight(value);
    if (weight !== undefined) return weight;
    const problem = `has the weight ${show(value)} in column ${show(name)}`;
    throw this.badRow(problem, 'Give a number, or nothing.');
  }

  private checkLocation(item: Fields, columns: number[]): void {
    AXES.forEach((axis, i) => {
      const name = this.layout.columns[columns[i]];
      const value = valueAt(item, name);
      if (toDegrees(value, axis) !== undefined) return;
      const problem = `has the ${axis.name} ${show(value)} in column ${show(name)}`;
      throw this.badRow(problem, `${degreesRemedy(axis)}, or nothing.`);
    });
  }

  private meetFirstObject(item: Fields): void {
    const { layout } = this;
    this.firstObject = item;
    if (layout.shape === 'text') {
      const label = guessLabel(item);
      if (label === undefined) throw this.badRow('has no text', "Name the schema's label.");
      this.known.add((layout.columns[0] = label));
      layout.shape = 'object';
    }
    if (Array.isArray(item) && layout.columns.every((name) => /^\d+$/.test(name))) {
      layout.shape = 'array';
    }
  }

  private addColumnsOf(item: Fields): void {
    for (const name of Object.keys(item)) {
      if (this.known.has(name)) continue;
      this.known.add(name);
      if (this.layout.columns.push(name) <= MAX_COLUMNS) continue;
      const problem = `The rows have over ${MAX_COLUMNS} different fields`;
      throw new IncipitError('too-large', `${problem}. Leave out those that are not needed.`);
    }
  }

  private badRow(problem: string, remedy: string): IncipitError {
    return new IncipitError('schema', `Row ${this.rowNumber} ${problem}. ${remedy}`);
  }
}
