import type { CellTexts } from '../core/conditions.js';
import type { ItemStore } from '../core/rows/item-store.js';
import type { ColumnTexts } from '../protocol/messages.js';

/** Stands in for items that stay on the page. It has the columns that filters have asked for. */
export class SentColumns implements ItemStore {
  private readonly columns = new Map<string, ColumnTexts>();
  /** A message makes a new string for every row, and a column is mostly repeats. */
  private readonly shared = new Map<CellTexts, CellTexts>();

  set(name: string, texts: ColumnTexts, positionOf: (row: number) => number): void {
    const column = this.columns.get(name) ?? [];
    this.columns.set(name, column);
    texts.forEach((text, row) => {
      const isNew = typeof text === 'string' && !this.shared.has(text);
      if (isNew && this.shared.size < 2 ** 16) this.shared.set(text, text);
      column[positionOf(row)] = this.shared.get(text) ?? text;
    });
  }

  item(position: number): number {
    return position;
  }

  column(name: string) {
    const column = this.columns.get(name);
    // An object, because like the value that it stands for, it equals nothing.
    return column && ((position: number) => column[position] ?? this);
  }

  columnNames(): string[] {
    return [...this.columns.keys()];
  }
}
