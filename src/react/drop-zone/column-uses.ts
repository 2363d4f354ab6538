import type { Column } from '../../core/types.js';
import type { ReadOptions, Report } from '../../read/types.js';

export const USES = [
  'label',
  'labelPart',
  'search',
  'detail',
  'aliases',
  'weight',
  'unused',
] as const;
export type Use = (typeof USES)[number];

/** A whole schema, by position, so that it outlasts a change of encoding that renames columns. */
export interface Uses {
  label: number[];
  search: number[];
  detail: number[];
  aliases: number | null;
  weight: number | null;
}

/** What the report says, unless the person has chosen since. */
export function usesOf({ columns, schema }: Report, options: ReadOptions): Uses {
  const { label, search, detail, aliases, weight } = { ...schema, ...options };
  const at = (column: Column) => (typeof column === 'number' ? column : columns.indexOf(column));
  return {
    label: [label].flat().map(at),
    search: search.map(at),
    detail: [detail ?? []].flat().map(at),
    aliases: aliases == null ? null : at(aliases),
    weight: weight == null ? null : at(weight),
  };
}

export function roleOf({ label, search, detail, aliases, weight }: Uses, column: number): Use {
  if (label.includes(column)) return label.length > 1 ? 'labelPart' : 'label';
  if (column === weight) return 'weight';
  if (column === aliases) return 'aliases';
  if (detail.includes(column)) return 'detail';
  return search.includes(column) ? 'search' : 'unused';
}

export function withUse(uses: Uses, column: number, use: Use): Uses {
  const others = (columns: number[]) => columns.filter((other) => other !== column);
  const single = (role: 'aliases' | 'weight') =>
    use === role ? column : uses[role] === column ? null : uses[role];
  return {
    label:
      use === 'label' ? [column] : others(uses.label).concat(use === 'labelPart' ? column : []),
    search: others(uses.search).concat(use === 'search' ? column : []),
    detail: others(uses.detail).concat(use === 'detail' ? column : []),
    aliases: single('aliases'),
    weight: single('weight'),
  };
}
