import { checkIterable } from './arguments.js';
import { finish, inChunks } from './base/steps.js';
import { IncipitError } from './errors.js';
import { LiveIndex } from './live-index.js';
import { toPrefixIndex } from './prefix-index.js';
import { ObjectStore } from './rows/item-store.js';
import { ItemWriter } from './rows/item-writer.js';
import { layoutOf } from './rows/schema.js';
import type { Having, SpeltSchema } from './rows/spelling.js';
import { RowBuffer, type Table } from './rows/table.js';
import type { PrefixIndex, Schema } from './types.js';

const TYPICAL_ROW_BYTES = 16;

/**
 * Indexes strings or objects, on this thread. Rows with no label are skipped.
 *
 * @example
 * const index = buildIndex(cities, { label: 'name', weight: 'population', id: 'id' });
 * index.search('lond').hits[0].label; // 'London'
 */
export function buildIndex<
  T extends string | object,
  Field extends PropertyKey = never,
  Name extends string = never,
>(
  items: Iterable<T> & Iterable<Having<Field>>,
  schema?: Schema & SpeltSchema<Name, Field>,
): PrefixIndex<T> {
  checkIterable('items', items);
  if (items instanceof Uint8Array) {
    throw new IncipitError(
      'argument',
      'The items are bytes. Use loadIndex or readIndex for those.',
    );
  }
  const writer = new ItemWriter(layoutOf(schema), false);
  const objects = new ObjectStore();
  const rows = new RowBuffer(Array.isArray(items) ? items.length * TYPICAL_ROW_BYTES : undefined);
  const write = (item: unknown) => {
    if (typeof item !== 'string') objects.set(rows.count, item);
    writer.write(item, rows);
  };
  if (Array.isArray(items)) {
    finish(
      inChunks(items.length, (from, to) => {
        for (let row = from; row < to; row++) write(items[row]);
      }),
    );
  } else for (const item of items) write(item);
  writer.checkColumns(true);
  return toPrefixIndex(finish(LiveIndex.build({ layout: writer.layout, rows }, objects)), objects);
}

export function indexFromTable<T>(table: Table): PrefixIndex<T> {
  return toPrefixIndex(finish(LiveIndex.build(table)));
}
