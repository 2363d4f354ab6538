import type { Column } from '../../core/types.js';
import type { ReadOptions, Report } from '../../read/types.js';

const ROLES = ['label', 'labelPart', 'search', 'detail', 'aliases', 'weight', 'unused'] as const;
export type Role = (typeof ROLES)[number];

/** A whole schema, with each column as `keyOf` gives it. */
export interface Roles {
  label: Column[];
  search: Column[];
  detail: Column[];
  aliases: Column | null;
  weight: Column | null;
}

export interface OfferedColumn {
  key: Column;
  /** A position, where there is no header. */
  name: Column;
  cells: string[];
}

/** A position outlasts a change of encoding that renames columns. But a nested field has none. */
function keyOf({ columns, paths }: Report, column: Column): Column {
  if (paths) return typeof column === 'number' ? columns[column] : column;
  return typeof column === 'number' ? column : columns.indexOf(column);
}

/** What the report says, unless the person has chosen since. */
export function rolesOf(report: Report, options: ReadOptions): Roles {
  const { label, search, detail, aliases, weight } = { ...report.schema, ...options };
  const key = (column: Column) => keyOf(report, column);
  return {
    label: [label].flat().map(key),
    search: search.map(key),
    detail: [detail ?? []].flat().map(key),
    aliases: aliases == null ? null : key(aliases),
    weight: weight == null ? null : key(weight),
  };
}

/** A column of objects has no text to use, so the fields inside it take its place. */
export function columnsOf(report: Report, roles: Roles): OfferedColumn[] {
  const { columns, preview, paths } = report;
  const own = columns.map((name, at) => ({
    key: keyOf(report, at),
    name,
    cells: preview.map((row) => row[at] ?? ''),
  }));
  if (!paths) return own;
  const fields = paths.map(({ path, preview: cells }) => ({ key: path, name: path, cells }));
  const isMissed = ({ key }: OfferedColumn) =>
    roleOf(roles, key) !== 'unused' && !fields.some((field) => field.key === key);
  return [...fields, ...own.filter(isMissed)];
}

/** A column with no digits cannot be the weight. */
export function possibleRoles({ cells }: OfferedColumn, current: Role): Role[] {
  const mayRank = cells.some((text) => /\d/.test(text)) || !cells.some(Boolean);
  return ROLES.filter((role) => role !== 'weight' || mayRank || role === current);
}

export function roleOf({ label, search, detail, aliases, weight }: Roles, column: Column): Role {
  if (label.includes(column)) return label.length > 1 ? 'labelPart' : 'label';
  if (column === weight) return 'weight';
  if (column === aliases) return 'aliases';
  if (detail.includes(column)) return 'detail';
  return search.includes(column) ? 'search' : 'unused';
}

export function withRole(roles: Roles, column: Column, role: Role): Roles {
  const others = (columns: Column[]) => columns.filter((other) => other !== column);
  const single = (only: 'aliases' | 'weight') =>
    role === only ? column : roles[only] === column ? null : roles[only];
  return {
    label:
      role === 'label' ? [column] : others(roles.label).concat(role === 'labelPart' ? column : []),
    search: others(roles.search).concat(role === 'search' ? column : []),
    detail: others(roles.detail).concat(role === 'detail' ? column : []),
    aliases: single('aliases'),
    weight: single('weight'),
  };
}
