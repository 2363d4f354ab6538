import { IncipitError } from '../../../core/errors.js';
import { cellTexts } from '../../../core/conditions.js';
import { MAX_COLUMNS } from '../../../core/limits.js';
import { hasFields, valueAt, type Fields } from '../../../core/rows/path.js';
import { cellKey } from './keys.js';

/** Gives every cell a key, since a filter may name any column, in the schema or not. */
export class CellKeys {
  private readonly numbers: Map<string, number>;

  constructor(columns: readonly string[]) {
    this.numbers = new Map(columns.map((name, number) => [name, number]));
  }

  get columns(): string[] {
    return [...this.numbers.keys()];
  }

  add(keys: string[], item: Fields, schemaColumns: readonly string[]): void {
    for (const name of new Set([...schemaColumns, ...pathsIn(item)])) {
      const column = this.numberOf(name);
      const texts = [cellTexts(valueAt(item, name)) ?? []].flat();
      if (!texts.includes('')) keys.push(cellKey(column, ''));
      for (const text of texts) if (text !== '') keys.push(cellKey(column, text));
    }
  }

  private numberOf(name: string): number {
    const { numbers } = this;
    if (!numbers.has(name)) numbers.set(name, numbers.size);
    if (numbers.size <= MAX_COLUMNS) return numbers.get(name)!;
    const problem = `The rows have over ${MAX_COLUMNS} different fields`;
    throw new IncipitError('too-large', `${problem}. Leave out those that are not needed.`);
  }
}

function pathsIn(fields: Fields): string[] {
  return Object.entries(fields).flatMap(([name, value]) => {
    const inner = hasFields(value) && !Array.isArray(value) ? pathsIn(value) : [];
    return [name, ...inner.map((path) => `${name}.${path}`)];
  });
}
