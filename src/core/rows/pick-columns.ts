import { hasFields, type Fields } from './path.js';
import type { Layout } from './table.js';

/** The names of the columns that play a part in the schema. */
export function schemaColumns(layout: Layout): string[] {
  const { label, search, detail, aliases, weight, id, location, columns } = layout;
  const roles = [label, search, detail, aliases, weight, id, location];
  return roles.flatMap((role) => role ?? []).map((column) => columns[column]);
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
