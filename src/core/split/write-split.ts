import { decodeText } from '../base/utf8.js';
import { LiveIndex } from '../live-index.js';
import { toRequest } from '../request.js';
import type { ItemStore } from '../rows/item-store.js';
import { LABEL } from '../rows/records.js';
import { ExactMatcher } from '../search/match/exact/exact-matcher.js';
import { Query } from '../search/match/query.js';
import { spellingOf } from '../search/page/spelling.js';
import type { Segment } from '../segment.js';
import { wordsOf } from '../text/fold-text.js';
import { broadPhrases } from './broad-phrases.js';
import { cutWords } from './cut-words.js';
import { compareKeys, DETAIL_KEY } from './directory.js';
import { bucketOf, encodeHead, encodePart, FIRST_PAGE_SIZE, hashOf, wrap } from './format.js';
import type { FirstPage, Part, Shelf } from './format.js';
import { RowBytes } from './row-bytes.js';

/** What one query may fetch. */
const QUERY_LIMITS = { gzipped: 3_000_000, unpacked: 8_000_000, requests: 256 };
const MIN_PART_BYTES = 16_000;
/** A part is this times the root of all parts' bytes. The head then weighs about what one does. */
const PART_FACTOR = 9;
/** Typing a name passes several first pages, and only one part of rows. */
const PAGES_SHARE = 1 / 3;

export interface SplitOutput {
  gzip(bytes: Uint8Array): Uint8Array;
  onPart(name: string, file: Uint8Array): void;
}

type Write = (part: Omit<Part, 'ends'>) => string;

/** Writes the parts of a freshly built segment, and returns their head. */
export function writeSplit(
  segment: Segment,
  { gzip, onPart }: SplitOutput,
  limits?: { partBytes: number; maxParts: number },
): Uint8Array {
  const { records, lexicon } = segment;
  const rows = new RowBytes(records);
  let [listBytes, writtenBytes] = [0, 0];
  for (let record = 0; record < records.count; record++) listBytes += rows.sizeOf(record);
  const allBytes = (listBytes * lexicon.postings.length) / records.count;
  const partBytes =
    limits?.partBytes ?? Math.max(MIN_PART_BYTES, PART_FACTOR * Math.sqrt(allBytes));
  const write: Write = (part) => {
    const file = wrap('part', gzip(encodePart(part)));
    const name = hashOf(file);
    writtenBytes += file.length;
    onPart(name, file);
    return name;
  };

  const words: Shelf = { from: [], names: [] };
  const broad = new Set(['']);
  cutWords(segment, {
    rows,
    partBytes,
    onCut({ from, members }) {
      words.from.push(from);
      words.names.push(write(rows.toPart(members)));
    },
    onBroad: (prefix) => prefix.startsWith(DETAIL_KEY) || broad.add(prefix),
  });
  const { gzipped, unpacked, requests } = QUERY_LIMITS;
  const maxParts =
    limits?.maxParts ??
    Math.ceil(
      Math.min((gzipped * words.names.length) / writtenBytes, unpacked / partBytes, requests),
    );

  const queries = [...broad, ...broadPhrases(records, words.from)].sort(compareKeys);
  const pages = writePages(segment, rows, queries, partBytes * PAGES_SHARE, write);

  const buckets = Array.from({ length: Math.ceil(listBytes / partBytes) }, (): number[] => []);
  for (let record = 0; record < records.count; record++) {
    buckets[bucketOf(records.idOf(record), buckets.length)].push(record);
  }
  const ids = buckets.map((members) => write(rows.toPart(members)));

  const { layout, count: size } = records;
  return wrap('head', gzip(encodeHead({ layout, size, maxParts, words, pages, ids })));
}

/** Makes a hit's item its position. */
const POSITIONS: ItemStore = {
  item: (position) => position,
  column: () => undefined,
  columnNames: () => [],
};

/** Other ways to type a query, such as `c#` for `c`, which each put their own labels first. */
function spellingsOf(segment: Segment, query: string): Set<string> {
  const spellings = new Set<string>();
  const { lists } = new ExactMatcher(segment).match(new Query(query), undefined);
  for (const { way, source, names } of lists) {
    if (way.kind !== 'equal' || source !== LABEL) continue;
    for (let i = 0; i < names.length; i++) {
      const { bytes, start, end } = segment.records.nameText(names.at(i)!);
      spellings.add(spellingOf(decodeText(bytes, start, end)));
    }
  }
  spellings.delete(query);
  return spellings;
}

function writePages(
  segment: Segment,
  rows: RowBytes,
  queries: string[],
  partBytes: number,
  write: Write,
) {
  const index = new LiveIndex(segment.records.layout, [segment], 0, POSITIONS);
  const shelf: Shelf = { from: [], names: [] };
  let [pages, members, bytes] = [[] as FirstPage[], new Set<number>(), 0];
  const close = () => {
    const { order, ...part } = rows.toPart(members);
    const places = new Map(order.map((record, place) => [record, place]));
    for (const page of pages) page[2] = page[2].map((record) => places.get(record)!);
    shelf.from.push(pages[0][0]);
    shelf.names.push(write({ ...part, pages }));
    [pages, members, bytes] = [[], new Set(), 0];
  };

  // A prefix that folds to something else again, such as a lone mark, is never a query's words.
  for (const query of queries.filter((one) => wordsOf(one).join(' ') === one)) {
    const found = [query, ...spellingsOf(segment, query)].map((text) =>
      index.search(toRequest(text, { typos: false, limit: FIRST_PAGE_SIZE })),
    );
    const { total } = found[0];
    const positions = new Set(found.flatMap(({ hits }) => hits.map(({ item }) => item as number)));
    const best = [...positions].map((position) => segment.findByPosition(position));
    const added = () =>
      best.reduce((sum, one) => sum + (members.has(one) ? 2 : rows.sizeOf(one)), 0);
    if (pages.length > 0 && bytes + added() > partBytes) close();
    bytes += added() + query.length;
    for (const record of best) members.add(record);
    pages.push([query, total, best]);
  }
  close();
  return shelf;
}
