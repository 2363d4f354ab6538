import { hasFields, type Fields } from './path.js';
import type { Layout } from './table.js';

/** The names of the columns that play a part in the schema. */
export function schemaColumns(layout: Layout): string[] {
  const { label, search, detail, aliases, weight, id, location, columns } = layout;
  const roles = [label, search, detail, aliases, weight, id, location];
  return roles.flatMap((role) => role ?? []).map((column) => columns[column]);
}

/** The layout in which only the label, the id and the columns that pass the test have a role. */
export function withRolesOf(layout: Layout, test: (name: string) => boolean): Layout {
  const passes = (column: number) => test(layout.columns[column]);
  const ifPasses = (column?: number) =>
    column !== undefined && passes(column) ? column : undefined;
  const detail = layout.detail?.filter(passes);
  return {
    ...layout,
    search: layout.search.filter(passes),
    detail: detail?.length ? detail : undefined,
    aliases: ifPasses(layout.aliases),
    weight: ifPasses(layout.weight),
    location: layout.location?.every(passes) ? layout.location : undefined,
  };
}

/** A copy of an item that has only these columns, each a name or a path. */
export function pickColumns(item: Fields, columns: readonly string[]): Fields {
  const copy = emptyLike(item);
  for (const column of columns) copyColumn(item, column, copy);
  return copy;
}

/** With no prototype, `__proto__` is a name like any other. */
function emptyLike(fields: Fields): Fields {
  return Object.setPrototypeOf(Array.isArray(fields) ? [] : {}, null);
}

/** Follows a path as `valueAt` does, and copies nothing that lies beside it. */
function copyColumn(from: Fields, path: string, to: Fields): boolean {
  if (path in from) {
    to[path] = from[path];
    return from[path] !== undefined;
  }
  for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
    const step = path.slice(0, dot);
    const inner = from[step];
    if (!hasFields(inner)) continue;
    const isServedWhole = to[step] === inner;
    if (isServedWhole) return true;
    const copy = hasFields(to[step]) ? to[step] : emptyLike(inner);
    if (!copyColumn(inner, path.slice(dot + 1), copy)) continue;
    to[step] = copy;
    return true;
  }
  return false;
}
