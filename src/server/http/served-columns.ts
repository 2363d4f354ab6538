import { show } from '../../core/errors.js';
import { hasFields, isObject, type Fields } from '../../core/rows/path.js';
import { pickColumns, schemaColumns } from '../../core/rows/pick-columns.js';
import type { Layout } from '../../core/rows/table.js';
import { columnUses, LOCATION } from '../../core/search-options.js';
import { servedLayout } from '../../core/serving/served-layout.js';
import type { Column, Hit, SearchOptions } from '../../core/types.js';
import { Refusal } from './refusal.js';

/** The columns that a caller may see, filter on and group by. */
export class ServedColumns {
  /** Those that the app has asked for. */
  readonly named: string[];
  private readonly names: string[];
  private readonly showsAlias: boolean;
  private readonly showsDetail: boolean;
  private readonly showsLocation: boolean;

  /** A source with no layout has its own aliases, details and places, so those are left to it. */
  constructor(chosen: readonly Column[] | undefined, whole: Layout | undefined) {
    this.named = chosen?.map(String) ?? [];
    const layout = whole && servedLayout(whole, this.named);
    const inSchema = layout && layout.shape !== 'text' ? schemaColumns(layout) : [];
    this.names = [...new Set(chosen ? this.named : inSchema)];
    const { aliases, detail, location } = layout ?? {};
    const shows = (role: number | number[] = []) =>
      [role].flat().every((column) => this.names.includes(layout!.columns[column]));
    this.showsAlias = shows(aliases);
    this.showsDetail = shows(detail);
    this.showsLocation = !layout || (!!location && shows(location));
  }

  /** Refuses any option that uses a hidden column, since even the order of the rows reveals it. */
  checkUses(options: SearchOptions): void {
    for (const { name, column } of columnUses(options)) {
      if (column === LOCATION) this.checkLocation(name);
      else this.check(column, name === 'filter' ? 'the filter' : name);
    }
  }

  private checkLocation(use: string): void {
    if (this.showsLocation) return;
    const remedy = "Give the schema a location, and name both in the handler's columns.";
    throw new Refusal(`No latitude and longitude are served for ${use}. ${remedy}`);
  }

  /** The message is the same for a hidden column as for one that does not exist. */
  private check(column: string, use: string): void {
    if (this.names.includes(column)) return;
    const remedy =
      this.names.length > 0
        ? `Use one of: ${this.names.slice(0, 20).map(show).join(', ')}.`
        : "Name it in the handler's columns.";
    throw new Refusal(`The column ${show(column)} is not served for ${use}. ${remedy}`);
  }

  /** Built anew, so that nothing else a source put on its hit goes out. */
  trim({ id, label, ranges, item, alias, detail, typo, matchedBy }: Hit): Hit {
    return {
      id,
      label,
      ranges,
      item: hasFields(item) ? this.pick(item) : item,
      alias: this.showsAlias ? alias : undefined,
      detail: this.showsDetail ? detail : undefined,
      typo,
      matchedBy,
    };
  }

  /** A label that is text in some rows, and a path into an object in others, does not serve that object. */
  private pick(item: Fields): Fields {
    const { names, named } = this;
    const isOnlyOnTheWay = (name: string) =>
      isObject(item[name]) &&
      !named.includes(name) &&
      names.some((path) => path.startsWith(`${name}.`));
    return pickColumns(
      item,
      names.filter((name) => !isOnlyOnTheWay(name)),
    );
  }
}
