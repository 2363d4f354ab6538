import { valueAt, type Fields } from '../../core/rows/path.js';
import { Cells } from '../cells.js';
import type { Report } from '../types.js';

const PREVIEW_ROWS = 5;
const MAX_TEXT = 200;

/** The first rows of the table, for the report. */
export class Preview {
  /** Set where records hold nested values: the fields that could be given a role. */
  paths?: string[];
  private rows: { texts: string[]; record?: Fields }[] = [];

  /** `at` is the row's place in the table, and `order` gives the cell for each column. */
  add(at: number, cells: Cells, count: number, order?: number[], record?: Fields): void {
    if (at < PREVIEW_ROWS) this.rows.push({ texts: textsOf(cells, count, order), record });
  }

  remove(places: Set<number>): void {
    this.rows = this.rows.filter((_, at) => !places.has(at));
  }

  describe(): Pick<Report, 'preview' | 'paths'> {
    const { rows, paths } = this;
    const preview = rows.map(({ texts }) => texts);
    if (!paths) return { preview };
    const textsAt = (path: string) => {
      const values = rows.map(({ record = {} }) => valueAt(record, path));
      return textsOf(new Cells().setValues(values, 0), values.length);
    };
    return { preview, paths: paths.map((path) => ({ path, preview: textsAt(path) })) };
  }
}

function textsOf(cells: Cells, count: number, order?: number[]): string[] {
  return Array.from({ length: count }, (_, at) => cells.text(order?.[at] ?? at).slice(0, MAX_TEXT));
}
