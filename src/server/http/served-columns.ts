import { show } from '../../core/errors.js';
import { hasFields, isObject, type Fields } from '../../core/rows/path.js';
import { pickColumns, schemaColumns } from '../../core/rows/pick-columns.js';
import type { Layout } from '../../core/rows/table.js';
import { columnUses, LOCATION } from '../../core/search-options.js';
import { servedLayout } from '../../core/serving/served-layout.js';
import type { Column, Hit, SearchOptions } from '../../core/types.js';
import { HttpError } from './http-error.js';

/** The columns that a caller may see, filter on and group by. */
export class ServedColumns {
  /** Those in the handler's `columns` option. */
  readonly named: string[];
  private readonly names: string[];
  private readonly servesAlias: boolean;
  private readonly servesDetail: boolean;
  private readonly servesLocation: boolean;

  /** A source with no layout decides for itself whether to serve aliases, details and locations. */
  constructor(chosen: readonly Column[] | undefined, fullLayout: Layout | undefined) {
    this.named = chosen?.map(String) ?? [];
    const layout = fullLayout && servedLayout(fullLayout, this.named);
    const inSchema = layout && layout.shape !== 'text' ? schemaColumns(layout) : [];
    this.names = [...new Set(chosen ? this.named : inSchema)];
    const { aliases, detail, location } = layout ?? {};
    const serves = (role: number | number[] = []) =>
      [role].flat().every((column) => this.names.includes(layout!.columns[column]));
    this.servesAlias = serves(aliases);
    this.servesDetail = serves(detail);
    this.servesLocation = !layout || (!!location && serves(location));
  }

  /** Refuses any option that uses a hidden column, since even the order of the rows reveals it. */
  checkUses(options: SearchOptions): void {
    for (const { name, column } of columnUses(options)) {
      if (column === LOCATION) this.checkLocation(name);
      else this.check(column, name === 'filter' ? 'the filter' : name);
    }
  }

  private checkLocation(use: string): void {
    if (this.servesLocation) return;
    const remedy = "Give the schema a location, and name both in the handler's columns.";
    throw new HttpError(`No latitude and longitude are served for ${use}. ${remedy}`);
  }

  /** The message is the same for a hidden column as for one that does not exist. */
  private check(column: string, use: string): void {
    if (this.names.includes(column)) return;
    const remedy =
      this.names.length > 0
        ? `Use one of: ${this.names.slice(0, 20).map(show).join(', ')}.`
        : "Name it in the handler's columns.";
    throw new HttpError(`The column ${show(column)} is not served for ${use}. ${remedy}`);
  }

  /** Built anew, so that nothing else a source put on its hit goes out. */
  redact({ id, label, ranges, item, alias, detail, typo, matchedBy }: Hit): Hit {
    return {
      id,
      label,
      ranges,
      item: hasFields(item) ? this.pick(item) : item,
      alias: this.servesAlias ? alias : undefined,
      detail: this.servesDetail ? detail : undefined,
      typo,
      matchedBy,
    };
  }

  /**
   * With both `name` and `name.common` in the schema, an object in `name` is not served whole,
   * unless the handler's `columns` has `name`.
   */
  private pick(item: Fields): Fields {
    const { names, named } = this;
    const isOnlyParentOfPath = (name: string) =>
      isObject(item[name]) &&
      !named.includes(name) &&
      names.some((path) => path.startsWith(`${name}.`));
    return pickColumns(
      item,
      names.filter((name) => !isOnlyParentOfPath(name)),
    );
  }
}
