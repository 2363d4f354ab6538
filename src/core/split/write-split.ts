import type { Segment } from '../segment.js';
import { encodeHead, encodePart, hashOf, wrap } from './format.js';
import { RowBytes } from './row-bytes.js';
import { writeCatalog, type PartWriter } from './write-catalog.js';
import { writeSuffixDirectory } from './write-suffixes.js';
import { writeFilter } from './write-filter.js';

/** What one query may fetch. */
const QUERY_LIMITS = { gzipped: 3_000_000, unpacked: 8_000_000, requests: 256 };
const MIN_PART_BYTES = 16_000;
/**
 * A part's size is this times the square root of all parts' bytes. The head is then about as large.
 */
const PART_FACTOR = 9;

export interface SplitOutput {
  gzip(bytes: Uint8Array): Uint8Array;
  onPart(name: string, file: Uint8Array): void;
}

export interface SplitOptions {
  /** The columns by whose values the rows are cut as well. */
  filters?: string[];
  /** These two follow from the list's size, unless they are given. */
  partBytes?: number;
  maxParts?: number;
}

/** Writes the parts of a freshly built segment, and returns their head. */
export function writeSplit(
  segment: Segment,
  { gzip, onPart }: SplitOutput,
  options: SplitOptions = {},
): Uint8Array {
  const { layout, count: size } = segment.records;
  const rows = new RowBytes(segment.records);
  const allBytes = (rows.size * segment.lexicon.postings.length) / size;
  const { partBytes = Math.max(MIN_PART_BYTES, PART_FACTOR * Math.sqrt(allBytes)) } = options;
  const fileSizes = new Map<string, number>();
  const writer: PartWriter = {
    partBytes,
    listSize: size,
    write(part) {
      const file = wrap('part', gzip(encodePart(part)));
      const name = hashOf(file);
      fileSizes.set(name, file.length);
      onPart(name, file);
      return name;
    },
  };

  const catalog = writeCatalog(segment, rows, writer);
  const endings = writeSuffixDirectory(segment, catalog.words.names.length, writer);
  const filters = options.filters?.map((column) => writeFilter(segment, rows, column, writer));
  const sizes = catalog.words.names.map((name) => fileSizes.get(name)!);
  const { maxParts = mostParts(sizes, partBytes) } = options;
  return wrap('head', gzip(encodeHead({ layout, size, maxParts, ...catalog, endings, filters })));
}

function mostParts(fileSizes: number[], partBytes: number): number {
  const { gzipped, unpacked, requests } = QUERY_LIMITS;
  const meanSize = fileSizes.reduce((sum, size) => sum + size, 0) / fileSizes.length;
  return Math.ceil(Math.min(gzipped / (meanSize || 1), unpacked / partBytes, requests));
}
