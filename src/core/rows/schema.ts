import { IncipitError, show } from '../errors.js';
import type { Schema } from '../types.js';
import type { Layout } from './table.js';

const ROLES = ['label', 'search', 'aliases', 'weight', 'id'] as const;

/** Checks what can be checked before any row is seen. */
export function checkSchema(schema: Schema): void {
  if (typeof schema !== 'object' || schema === null || Array.isArray(schema)) {
    const remedy = "Pass an object such as { label: 'name' }.";
    throw new IncipitError('schema', `The schema is ${show(schema)}. ${remedy}`);
  }
  for (const role of ROLES) {
    const value: unknown = schema[role];
    if (value === undefined) continue;
    const takesSeveral = role === 'label' || role === 'search';
    for (const column of takesSeveral ? [value].flat() : [value]) {
      if (typeof column === 'string' || (Number.isInteger(column) && Number(column) >= 0)) continue;
      const problem = `The schema's ${role} is ${show(column)}`;
      throw new IncipitError('schema', `${problem}. Give a column's name or position.`);
    }
  }
  if (Array.isArray(schema.label) && schema.label.length === 0) {
    throw new IncipitError('schema', "The schema's label is empty. Name at least one column.");
  }
}

/** With no `label`, the layout is that of plain text until an object shows which column it is. */
export function layoutOf(schema: Schema = {}): Layout {
  checkSchema(schema);
  const stranger = Object.entries(schema).find(
    ([key, value]) => value !== undefined && !ROLES.some((role) => role === key),
  )?.[0];
  if (stranger !== undefined) {
    const remedy = `Use ${ROLES.join(', ')}.`;
    throw new IncipitError('schema', `A schema has no ${show(stranger)}. ${remedy}`);
  }

  const columns: string[] = [];
  const place = (column: string | number) => {
    const name = String(column);
    return columns.includes(name) ? columns.indexOf(name) : columns.push(name) - 1;
  };
  const placeIfAny = (column?: string | number) => (column === undefined ? column : place(column));
  return {
    shape: schema.label === undefined ? 'text' : 'object',
    columns,
    label: [schema.label ?? ''].flat().map(place),
    search: [schema.search ?? []].flat().map(place),
    aliases: placeIfAny(schema.aliases),
    weight: placeIfAny(schema.weight),
    id: placeIfAny(schema.id),
  };
}

/** The part that a column plays in the schema, for messages. */
export function roleOf(layout: Layout, column: number): string {
  return ROLES.find((role) => [layout[role]].flat().includes(column))!;
}
