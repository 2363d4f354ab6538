import { toText } from '../base/utf8.js';
import { FIRST_PAGE_SIZE } from '../limits.js';
import { LiveIndex } from '../live-index.js';
import { toRequest } from '../request.js';
import type { ItemStore } from '../rows/item-store.js';
import { LABEL } from '../rows/records.js';
import { ExactMatcher } from '../search/match/exact/exact-matcher.js';
import { Query } from '../search/match/query.js';
import { spellingOf } from '../search/rank/overrides/typed-spelling.js';
import type { Segment } from '../segment.js';
import { wordsOf } from '../text/fold-text.js';
import { broadPhrases } from './broad-phrases.js';
import { cutWords } from './cut-words.js';
import { compareKeys, DETAIL_KEY } from './directory.js';
import { bucketOf } from './format.js';
import type { Catalog, FirstPage, Part, Directory } from './format.js';
import type { RowBytes } from './row-bytes.js';

/** Typing a name passes several first pages, and only one part of rows. */
const PAGES_SHARE = 1 / 3;

export interface PartWriter {
  /** What a part should hold, before gzip. */
  partBytes: number;
  /** The rows of the whole list, since a short one has rules of its own. */
  listSize: number;
  /** Returns the part's name. */
  write(part: Omit<Part, 'ends'>): string;
}

/** Writes the segment's rows by their words, the first pages, and the rows by their ids. */
export function writeCatalog(segment: Segment, rows: RowBytes, writer: PartWriter): Catalog {
  const { records } = segment;
  const words: Directory = { from: [], names: [] };
  const broad = new Set(['']);
  cutWords(segment, {
    rows,
    partBytes: writer.partBytes,
    onCut({ from, members }) {
      words.from.push(from);
      words.names.push(writer.write(rows.toPart(members)));
    },
    onBroad: (prefix) => prefix.startsWith(DETAIL_KEY) || broad.add(prefix),
  });

  const queries = [...broad, ...broadPhrases(records, words.from)].sort(compareKeys);
  const pages = writePages(segment, rows, queries, writer);

  const length = Math.ceil(rows.size / writer.partBytes);
  const buckets = Array.from({ length }, (): number[] => []);
  for (let record = 0; record < records.count; record++) {
    buckets[bucketOf(records.idOf(record), length)].push(record);
  }
  return { words, pages, ids: buckets.map((members) => writer.write(rows.toPart(members))) };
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
  for (const { type, source, names } of lists) {
    if (type.kind !== 'equal' || source !== LABEL) continue;
    for (let i = 0; i < names.length; i++) {
      spellings.add(spellingOf(toText(segment.records.nameText(names.at(i)!))));
    }
  }
  spellings.delete(query);
  return spellings;
}

function writePages(segment: Segment, rows: RowBytes, queries: string[], writer: PartWriter) {
  const partBytes = writer.partBytes * PAGES_SHARE;
  const index = new LiveIndex(segment.records.layout, [segment], 0, POSITIONS);
  index.partOf = writer.listSize;
  const directory: Directory = { from: [], names: [] };
  let [pages, members, bytes] = [[] as FirstPage[], new Set<number>(), 0];
  const close = () => {
    const places = new Map(rows.inOrder(members).map((record, place) => [record, place]));
    for (const page of pages) page[2] = page[2].map((record) => places.get(record)!);
    directory.from.push(pages[0][0]);
    directory.names.push(writer.write({ ...rows.toPart(members), pages }));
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
  return directory;
}
