import type { Fields } from './path.js';

const USUAL_LABELS = ['label', 'name', 'title'];

/** The label's column, where the schema names none. It goes by the list's first object. */
export function guessLabel(item: Fields): string | undefined {
  const keys = Object.keys(item);
  return (
    USUAL_LABELS.map((usual) => keys.find((key) => key.toLowerCase() === usual)).find(Boolean) ??
    keys.find((key) => typeof item[key] === 'string' && !/^_?id$/i.test(key))
  );
}
