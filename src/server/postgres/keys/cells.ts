import { cellTexts, toNumber, type Bounds } from '../../../core/conditions.js';
import { IncipitError } from '../../../core/errors.js';
import { MAX_COLUMNS } from '../../../core/limits.js';
import { hasFields, valueAt, type Fields } from '../../../core/rows/path.js';
import { NUMBER_DIGITS, numberCode, numberText } from '../sort-key.js';
import { toSafeText, MARKS } from './key.js';

/**
 * The key of `''` marks a cell that is *not* empty. An empty one can have no key, as its row may be
 * older than its column.
 */
export function cellKey(column: number, text: string): string {
  return `${MARKS.cell}${column}=${toSafeText(text)}`;
}

function numberKey(column: number, digits: string): string {
  return `${MARKS.number}${column}=${digits}`;
}

/** The fewest key prefixes that cover exactly the numbers within the bounds. */
export function rangePrefixes(column: number, { gt, gte, lt, lte }: Bounds): string[] {
  const [belowLt, atLte] = [numberCode(lt ?? Infinity) + 1n, numberCode(lte ?? Infinity)];
  const [aboveGt, atGte] = [numberCode(gt ?? -Infinity) - 1n, numberCode(gte ?? -Infinity)];
  const first = belowLt > atLte ? belowLt : atLte;
  const last = aboveGt < atGte ? aboveGt : atGte;

  function cover(digits: string): string[] {
    const [from, to] = ['0', 'f'].map((fill) => BigInt(`0x${digits.padEnd(NUMBER_DIGITS, fill)}`));
    if (to < first || from > last) return [];
    if (from >= first && to <= last) return [numberKey(column, digits)];
    return [...'0123456789abcdef'].flatMap((digit) => cover(digits + digit));
  }
  return first <= last ? cover('') : [];
}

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
      for (const text of texts) {
        if (text !== '') keys.push(cellKey(column, text));
        const number = toNumber(text);
        if (Number.isFinite(number)) keys.push(numberKey(column, numberText(number)));
      }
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
