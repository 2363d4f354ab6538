import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { indexFromTable } from '../../src/core/build-index.js';
import { readTable } from '../../src/read/read-table.js';

export const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));

export const bytesOf = (content) =>
  typeof content === 'string' ? new TextEncoder().encode(content) : content;

/** An input that arrives in chunks of the given sizes, used in turn. */
export function inputOf(content, name = 'list', sizes = [Infinity]) {
  const bytes = bytesOf(content);
  let at = 0;
  let turn = 0;
  const pull = (controller) => {
    if (at >= bytes.length) return controller.close();
    controller.enqueue(bytes.subarray(at, (at += sizes[turn++ % sizes.length])));
  };
  return { name, stream: () => new ReadableStream({ pull }) };
}

export async function readAll(inputs, options = {}) {
  const { table, report } = await readTable(inputs, options);
  const index = indexFromTable(table);
  const { hits } = index.search('', { limit: index.size });
  const inFileOrder = hits.toSorted((a, b) => a.id - b.id);
  return {
    index,
    report,
    /** Best first. */
    ranked: hits.map((hit) => hit.label),
    labels: inFileOrder.map((hit) => hit.label),
    items: inFileOrder.map((hit) => hit.item),
    weights: inFileOrder.map((_, row) => table.rows.weightOf(row)),
    warnings: report.warnings.map((warning) => warning.code),
  };
}

export const read = (content, { name, sizes, ...options } = {}) =>
  readAll([inputOf(content, name, sizes)], options);

export const refusal = (code, message = /./) => ({
  name: 'IncipitError',
  code,
  message: expect.stringMatching(message),
});

/** A case writes its line ends as " / ". */
export const lines = (text) => text.replaceAll(' / ', '\n');

export const latin1 = (text) => Buffer.from(text, 'latin1');
