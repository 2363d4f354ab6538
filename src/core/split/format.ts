// The files of a split list. Each is `MAGIC`, an S, an H for the head or a P for a part, a byte for
// the version, and then its content in gzip.
//
//   head   a `Head`, as one line of JSON
//   part   a `Manifest`, as one line of JSON, and then the rows. A row has a cell (rows/cell.ts) for
//          every column, each after its length as a varint.
//
// A part's name is the `hashOf` its file. Every release opens every earlier version, which
// test/fixtures/split-version-1 tests.
import { readVarint, varintSize } from '../base/bytes.js';
import { IncipitError } from '../errors.js';
import type { Layout } from '../rows/table.js';
import { MAGIC, SPLIT_MARK } from '../saved/container.js';

const VERSION = 1;
const KINDS = { head: 0x48, part: 0x50 }; // H, P
const ENVELOPE_SIZE = MAGIC.length + 3;

export const HEAD_FILE = 'index.incipit';
export const fileOf = (name: string) => `${name}.incipit`;

/** Parts in the order of their keys. Each holds the keys from its `from` up to the next one's. */
export interface Directory {
  from: string[];
  names: string[];
}

/** Where some rows are: those of the whole list, or those that have one value in a column. */
export interface Catalog {
  /** Rows by their folded words. A detail's words start with `DETAIL_MARK`. */
  words: Directory;
  /** First pages by their folded queries. */
  pages: Directory;
  /** Every row once, in the part that `bucketOf` gives for its id. */
  ids: string[];
}

/** Rows by their values in one column. */
export interface FilterDirectory extends Directory {
  column: string;
  /** Some row has several values, so the totals of two values do not add up. */
  overlaps: boolean;
}

export interface Head extends Catalog {
  layout: Layout;
  /** The number of rows. */
  size: number;
  /** The most parts that one query may fetch. */
  maxParts: number;
  /** The suffix directory: the words alone, keyed by their reversed letters. Old lists lack it. */
  endings?: Directory;
  filters?: FilterDirectory[];
}

/**
 * The stored answer to a query that would need many parts: its total, and its first rows as indexes
 * in this part. It has the first page of every spelling of the query, so there may be more rows
 * than one page.
 */
export type FirstPage = [query: string, total: number, rows: number[]];

/** Some rows, in the order of their positions. */
export interface Part {
  positions: Int32Array;
  weights?: number[];
  pages?: FirstPage[];
  /** In a `FilterDirectory`: the values that have too many rows to be in this part. */
  catalogs?: [value: string, catalog: Catalog][];
  /** In the `endings`, in place of rows: words joined by spaces, the likeliest first. */
  words?: string;
  /** Rows as a `RowBuffer` has them, and where each one ends. */
  cells: Uint8Array;
  ends: Int32Array;
}

interface Manifest extends Pick<Part, 'pages' | 'catalogs' | 'words'> {
  /** Each row's position in the input, minus that of the row before. */
  steps: number[];
  /** Joined by commas, since JSON has no Infinity. */
  weights?: string;
}

/** Two 32-bit hashes, in hex. They find accidents, as `crypto.subtle` could not on plain http. */
export function hashOf(bytes: Uint8Array): string {
  const lanes = [0x9e3779b1, 0x85ebca6b].map((factor) => {
    let hash = bytes.length;
    for (let i = 0; i < bytes.length; i++) {
      hash = Math.imul(hash ^ bytes[i], factor);
      hash ^= hash >>> 15;
    }
    return (hash >>> 0).toString(16).padStart(8, '0');
  });
  return lanes.join('');
}

export const bucketOf = (id: string | number, count: number) =>
  parseInt(hashOf(new TextEncoder().encode(String(id))).slice(0, 8), 16) % count;

function join(start: ArrayLike<number>, rest: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(start.length + rest.length);
  bytes.set(start);
  bytes.set(rest, start.length);
  return bytes;
}

/** The envelope keeps hosts from taking the file for gzip, and unpacking it on the way. */
export function wrap(kind: keyof typeof KINDS, gzipped: Uint8Array): Uint8Array {
  return join([...MAGIC, SPLIT_MARK, KINDS[kind], VERSION], gzipped);
}

async function unwrap(kind: keyof typeof KINDS, file: Uint8Array): Promise<Uint8Array> {
  const [mark, found, version] = file.subarray(MAGIC.length);
  if (mark !== SPLIT_MARK || found !== KINDS[kind]) {
    const remedy = `Give the URL of the ${HEAD_FILE} that "incipit build --split" wrote.`;
    throw new IncipitError('unsupported', `This is not the ${kind} of a split list. ${remedy}`);
  }
  if (version > VERSION) {
    const problem = `The split list has format version ${version}, and this release reads up to ${VERSION}`;
    throw new IncipitError('unsupported', `${problem}. Update incipit, or build the list again.`);
  }
  if (typeof DecompressionStream === 'undefined') {
    throw new IncipitError('unsupported', 'This browser is too old for a split list. Update it.');
  }
  try {
    const gzipped = new Response(file.slice(ENVELOPE_SIZE)).body!;
    const content = new Response(gzipped.pipeThrough(new DecompressionStream('gzip')));
    return new Uint8Array(await content.arrayBuffer());
  } catch (cause) {
    const message = 'The split list is damaged or cut short. Upload or build it again.';
    throw new IncipitError('malformed', message, { cause });
  }
}

const toJson = (value: unknown) => new TextEncoder().encode(`${JSON.stringify(value)}\n`);
const fromJson = (bytes: Uint8Array): unknown => JSON.parse(new TextDecoder().decode(bytes));

export const encodeHead: (head: Head) => Uint8Array = toJson;

export async function decodeHead(file: Uint8Array): Promise<Head> {
  return fromJson(await unwrap('head', file)) as Head;
}

export function encodePart({ positions, weights, cells, ...rest }: Omit<Part, 'ends'>): Uint8Array {
  const steps = Array.from(positions, (position, row) => position - (positions[row - 1] ?? 0));
  return join(toJson({ steps, weights: weights?.join(), ...rest } satisfies Manifest), cells);
}

export async function decodePart(file: Uint8Array, { columns }: Layout): Promise<Part> {
  const content = await unwrap('part', file);
  const lineEnd = content.indexOf(0x0a);
  const { steps, weights, ...rest } = fromJson(content.subarray(0, lineEnd)) as Manifest;
  const cells = content.subarray(lineEnd + 1);
  let [position, end] = [0, 0];
  const positions = Int32Array.from(steps, (step) => (position += step));
  const ends = positions.map(() => {
    for (let column = 0; column < columns.length; column++) {
      const length = readVarint(cells, end);
      end += varintSize(length) + length;
    }
    return end;
  });
  return { positions, weights: weights?.split(',').map(Number), cells, ends, ...rest };
}
