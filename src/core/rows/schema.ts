import { IncipitError, show } from '../errors.js';
import type { Schema } from '../types.js';
import type { Layout } from './table.js';

const ROLES = ['label', 'search', 'detail', 'aliases', 'weight', 'id', 'location'] as const;
export const SCHEMA_KEYS: readonly string[] = [...ROLES, 'order', 'synonyms'];

/** Checks what can be checked before any row is seen. */
export function checkSchema(schema: Schema): void {
  if (typeof schema !== 'object' || schema === null || Array.isArray(schema)) {
    const remedy = "Pass an object such as { label: 'name' }.";
    throw new IncipitError('schema', `The schema is ${show(schema)}. ${remedy}`);
  }
  for (const role of ROLES) {
    const value: unknown = schema[role];
    if (value === undefined) continue;
    const takesSeveral = role !== 'aliases' && role !== 'weight' && role !== 'id';
    for (const column of takesSeveral ? [value].flat() : [value]) {
      if (typeof column === 'string' || (Number.isInteger(column) && Number(column) >= 0)) continue;
      const problem = `The schema's ${role} is ${show(column)}`;
      throw new IncipitError('schema', `${problem}. Give a column's name or position.`);
    }
  }
  if (Array.isArray(schema.label) && schema.label.length === 0) {
    throw new IncipitError('schema', "The schema's label is empty. Name at least one column.");
  }
  if (schema.location !== undefined && [schema.location].flat().length !== 2) {
    const remedy = "Name the latitude's and the longitude's, such as ['lat', 'lon'].";
    throw new IncipitError('schema', `The schema's location is not two columns. ${remedy}`);
  }
  if (schema.order !== undefined && schema.order !== 'input') {
    const problem = `The schema's order is ${show(schema.order)}`;
    throw new IncipitError('schema', `${problem}. Give 'input', or nothing for the alphabet.`);
  }
  if (schema.synonyms !== undefined) checkSynonyms(schema.synonyms);
}

function checkSynonyms(synonyms: unknown): void {
  const isGroup = (group: unknown) =>
    Array.isArray(group) && group.every((word) => typeof word === 'string');
  if (Array.isArray(synonyms) && synonyms.every(isGroup)) return;
  const remedy = "Give groups of words, such as [['mike', 'michael']].";
  throw new IncipitError('schema', `The schema's synonyms are not lists of strings. ${remedy}`);
}

/** The schema's optional parts as a layout holds them: copied, and missing when they are empty. */
export function optionalParts(detail: number[], synonyms: Schema['synonyms']): Partial<Layout> {
  return {
    detail: detail.length > 0 ? detail : undefined,
    synonyms: synonyms?.length ? synonyms.map((group) => [...group]) : undefined,
  };
}

/** With no `label`, the layout is that of plain text until an object shows which column it is. */
export function layoutOf(schema: Schema = {}): Layout {
  checkSchema(schema);
  const unknownKey = Object.entries(schema).find(
    ([key, value]) => value !== undefined && !SCHEMA_KEYS.includes(key),
  )?.[0];
  if (unknownKey !== undefined) {
    const remedy = `Use ${SCHEMA_KEYS.join(', ')}.`;
    throw new IncipitError('schema', `A schema has no ${show(unknownKey)}. ${remedy}`);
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
    ...optionalParts([schema.detail ?? []].flat().map(place), schema.synonyms),
    location: schema.location?.map(place),
    order: schema.order,
  };
}

/** The part that a column plays in the schema, for messages. */
export function roleOf(layout: Layout, column: number): string {
  return ROLES.find((role) => [layout[role]].flat().includes(column))!;
}
