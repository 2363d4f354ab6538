import { show } from '../../core/errors.js';
import { hasFields } from '../../core/rows/path.js';
import { pickColumns } from '../../core/rows/pick-columns.js';
import type { Layout } from '../../core/rows/table.js';
import type { Column, Hit } from '../../core/types.js';
import { Refusal } from './refusal.js';

/** The columns that a caller may see, filter on and group by. */
export class ServedColumns {
  private readonly names: string[];
  private readonly showsAlias: boolean;
  private readonly showsDetail: boolean;

  /** A source with no layout makes its own aliases and details, so those are left to it. */
  constructor(chosen: readonly Column[] | undefined, layout: Layout | undefined) {
    const named = (...roles: (number | number[] | undefined)[]) =>
      roles.flatMap((columns) => columns ?? []).map((column) => layout!.columns[column]);
    const { shape, label, search, detail, aliases, weight, id } = layout ?? {};
    const inSchema = shape === 'text' ? [] : named(label, search, detail, aliases, weight, id);
    this.names = [...new Set(chosen?.map(String) ?? inSchema)];
    this.showsAlias = named(aliases).every((name) => this.names.includes(name));
    this.showsDetail = named(detail).every((name) => this.names.includes(name));
  }

  /** The message is the same for a hidden column as for one that does not exist. */
  check(column: string, use: string): void {
    if (this.names.includes(column)) return;
    const remedy =
      this.names.length > 0
        ? `Use one of: ${this.names.slice(0, 20).map(show).join(', ')}.`
        : "Name it in the handler's columns.";
    throw new Refusal(`The column ${show(column)} is not served for ${use}. ${remedy}`);
  }

  /** Built anew, so that nothing else a source put on its hit goes out. */
  trim({ id, label, ranges, item, alias, detail, typo }: Hit): Hit {
    return {
      id,
      label,
      ranges,
      item: hasFields(item) ? pickColumns(item, this.names) : item,
      alias: this.showsAlias ? alias : undefined,
      detail: this.showsDetail ? detail : undefined,
      typo,
    };
  }
}
