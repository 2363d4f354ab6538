// What people write where a part of a name is missing.
import type { Cells } from '../cells.js';

/** Null, Na and None are surnames, so those count only as programs write them. */
const ALWAYS = /^(not a(pplic|vail)able|#?n\/a|\\N|-+)$/i;
const AS_WRITTEN = /^(null|nan|NaN|none)$/;
const IN_CAPITALS = /^(NULL|NA)$/;

const MAY_START = new Uint8Array(256);
for (const character of 'nN#\\-') MAY_START[character.charCodeAt(0)] = 1;

export function isPlaceholder(text: string): boolean {
  return ALWAYS.test(text) || AS_WRITTEN.test(text);
}

/** Empties a part of a joined label that is a placeholder, if another part is a name. */
export function blankPlaceholders(cells: Cells, parts: number[]): void {
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (!MAY_START[cells.bytes[cells.starts[part]]] || part >= cells.count) continue;
    const text = cells.text(part);
    if (!isPlaceholder(text) && !IN_CAPITALS.test(text)) continue;
    const others = parts.filter((other) => other !== part && cells.isVisible(other));
    const isName = (other: number) => isPlaceholder(text) || /\p{Ll}/u.test(cells.text(other));
    if (others.some(isName)) cells.ends[part] = cells.starts[part];
  }
}

/** Empties the cell if it is one of the texts. */
export function blankWhere(cells: Cells, cell: number, texts: Uint8Array[]): void {
  if (cell >= cells.count) return;
  const { bytes, starts, ends } = cells;
  const start = starts[cell];
  for (const text of texts) {
    if (text.length !== ends[cell] - start) continue;
    if (text.every((byte, i) => bytes[start + i] === byte)) ends[cell] = start;
  }
}
