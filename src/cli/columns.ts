// Which of a file's columns are written, and so become public.
import { unknownColumn } from '../core/errors.js';
import { decodeCell } from '../core/rows/cell.js';
import { hasColumn, hasFields, isObject } from '../core/rows/path.js';
import { pickColumns, schemaColumns, withRolesOf } from '../core/rows/pick-columns.js';
import { BufferedRow } from '../core/rows/row.js';
import { RowBuffer, type Layout, type Table } from '../core/rows/table.js';
import type { Column } from '../core/types.js';
import { indexOfName } from '../read/guess/guess-layout.js';
import type { BuildCommand } from './arguments.js';

/** Whether rows hold anything that the command leaves out. */
export type HoldsMore = (table: Table) => boolean;

const GUESSED_ROLES = ['search', 'detail', 'aliases', 'weight', 'location'] as const;

/** The table to write, and the columns that the flags name as it spells them. */
export function chooseColumns(table: Table, command: BuildCommand) {
  const namesOf = (columns: Column[], flag: string) => [
    ...new Set(columns.map((column) => nameOf(column, flag, table))),
  ];
  const filters = namesOf(command.filters, '--filter');
  if (!command.columns) return { table, filters };
  const chosen = [...namesOf(command.columns, '--columns'), ...filters];
  const layout = withoutGuesses(table.layout, command, chosen);
  const kept = [...new Set([...schemaColumns(layout), ...chosen])];
  const holdsMore: HoldsMore = (other) =>
    keepColumns(other, kept, chosen).rows.data.length < other.rows.data.length;
  return { table: keepColumns({ ...table, layout }, kept, chosen), filters, kept, holdsMore };
}

/** No column but the label is kept for a guess. One that is kept anyway keeps its guessed role. */
function withoutGuesses(layout: Layout, { options }: BuildCommand, chosen: string[]): Layout {
  const given = GUESSED_ROLES.filter((role) => options[role] !== undefined);
  const named = [layout.label, layout.id, ...given.map((role) => layout[role])]
    .flatMap((columns) => columns ?? [])
    .map((column) => layout.columns[column]);
  const isChosen = (name: string) => chosen.some((one) => one === name || leadsInto(one)(name));
  // The command has named what is left, so a handler may serve it all.
  return {
    ...withRolesOf(layout, (name) => named.includes(name) || isChosen(name)),
    withheld: undefined,
  };
}

/** A flag's column as the table spells it, or a path that some row has. */
function nameOf(column: Column, flag: string, table: Table): string {
  const known = table.layout.shape === 'text' ? [] : table.layout.columns;
  const name = known[typeof column === 'number' ? column : indexOfName(known, column)];
  if (name !== undefined) return name;
  if (typeof column === 'string' && hasPath(table, column)) return column;
  throw unknownColumn(flag, column, known);
}

const leadsInto = (column: string) => (path: string) => path.startsWith(`${column}.`);

function hasPath({ layout, rows }: Table, path: string): boolean {
  const root = layout.columns.findIndex((column) => leadsInto(column)(path));
  const row = new BufferedRow(layout, rows);
  for (let i = 0; root >= 0 && i < rows.count; i++) {
    if (hasColumn({ [layout.columns[root]]: decodeCell(row.at(i).cell(root)) }, path)) return true;
  }
  return false;
}

/**
 * The table with only these columns. Of a nested value, only what their paths lead to is left,
 * unless it is `chosen` by name: a label that is text in some rows is no reason to keep an object.
 */
function keepColumns({ layout, rows }: Table, names: string[], chosen: string[]): Table {
  const columns = layout.columns
    .map((name, position) => ({
      name,
      position,
      isKept: names.includes(name),
      isChosen: chosen.includes(name),
      paths: names.filter(leadsInto(name)).map((path) => path.slice(name.length + 1)),
    }))
    // The cells of an array stay in their places.
    .filter(({ isKept, paths }) => isKept || paths.length > 0 || layout.shape === 'array');

  const kept = new RowBuffer();
  const row = new BufferedRow(layout, rows);
  for (let i = 0; i < rows.count; i++) {
    row.at(i);
    for (const { position, isKept, isChosen, paths } of columns) {
      const cell = row.cell(position);
      const isWhole = isChosen || (isKept && (paths.length === 0 || !isObject(decodeCell(cell))));
      if (isWhole) kept.addBytes(cell.bytes, cell.start, cell.end);
      else kept.addValue(paths.length > 0 ? pick(decodeCell(cell), paths) : undefined);
    }
    kept.endRow(rows.weightOf(i));
  }
  const positions = columns.map(({ position }) => position);
  return { layout: narrowLayout(layout, positions), rows: kept };
}

function pick(value: unknown, paths: string[]): unknown {
  return hasFields(value) ? pickColumns(value, paths) : undefined;
}

function narrowLayout(layout: Layout, kept: number[]): Layout {
  const moved = (column: number) => kept.indexOf(column);
  const movedIfAny = (column?: number) => (column === undefined ? column : moved(column));
  return {
    ...layout,
    columns: kept.map((column) => layout.columns[column]),
    label: layout.label.map(moved),
    search: layout.search.map(moved),
    detail: layout.detail?.map(moved),
    aliases: movedIfAny(layout.aliases),
    weight: movedIfAny(layout.weight),
    id: movedIfAny(layout.id),
    location: layout.location?.map(moved),
    paths: layout.paths?.map(moved).filter((column) => column >= 0),
  };
}
