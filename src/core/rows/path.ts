export type Fields = Record<string, unknown>;

export function hasFields(item: unknown): item is Fields {
  return typeof item === 'object' && item !== null;
}

export function isObject(value: unknown): value is Fields {
  return hasFields(value) && !Array.isArray(value);
}

/** An item's field or, where it has none of that name, what a path such as `name.common` leads to. */
export function valueAt(item: Fields, column: string): unknown {
  const value = item[column];
  return value !== undefined || column in item ? value : followPath(item, column);
}

export function hasColumn(item: Fields, column: string): boolean {
  return column in item || followPath(item, column) !== undefined;
}

/** A key may have dots of its own, so each dot is tried as the first step. */
export function followPath(item: Fields, path: string): unknown {
  for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
    const inner = item[path.slice(0, dot)];
    const value = hasFields(inner) ? valueAt(inner, path.slice(dot + 1)) : undefined;
    if (value !== undefined) return value;
  }
  return undefined;
}
