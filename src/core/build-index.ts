import { checkIterable } from './arguments.js';
import { finish } from './base/steps.js';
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

/** Indexes strings or objects. Rows with no label are skipped. */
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
  for (const item of items) {
    objects.set(rows.count, item);
    writer.write(item, rows);
  }
  writer.checkColumns(true);
  return toPrefixIndex(finish(LiveIndex.build({ layout: writer.layout, rows }, objects)), objects);
}

export function indexFromTable<T>(table: Table): PrefixIndex<T> {
  return toPrefixIndex(finish(LiveIndex.build(table)));
}
