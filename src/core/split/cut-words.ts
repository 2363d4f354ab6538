// Cuts the sorted words into ranges whose rows fit a part. Cuts fall between the branches of a
// prefix, and only of one that is too broad, so any other prefix lies in a single part.
import { ByteList } from '../base/bytes.js';
import { decodeText } from '../base/utf8.js';
import type { Segment } from '../segment.js';
import { PLACE_BITS, type WordSpan } from '../words/lexicon.js';
import { MAX_KEY_LENGTH } from './directory.js';
import type { RowBytes } from './row-bytes.js';

export interface Cut {
  from: string;
  members: Set<number>;
}

export interface Cutting {
  rows: RowBytes;
  partBytes: number;
  onCut(cut: Cut): void;
  /** Called for each prefix that takes several parts. */
  onBroad(prefix: string): void;
}

export function cutWords(
  { lexicon, records }: Segment,
  { rows, partBytes, onCut, onBroad }: Cutting,
) {
  let open: (Cut & { bytes: number }) | undefined;

  function close() {
    if (open) onCut(open);
    open = undefined;
  }

  function add(from: string, record: number) {
    open ??= { from, members: new Set(), bytes: 0 };
    if (!open.members.has(record)) open.bytes += rows.sizeOf(record);
    open.members.add(record);
  }

  function* recordsOf({ from, to }: WordSpan) {
    const end = lexicon.firstPosting(to);
    for (let i = lexicon.firstPosting(from); i < end; i++) {
      yield records.ownerOf(lexicon.postings[i] >> PLACE_BITS);
    }
  }

  /** Puts the words in the open part, or in a new one. It fails if they are too many for that. */
  function place(key: string, span: WordSpan): boolean {
    const members = new Set<number>();
    let bytes = 0;
    for (const record of recordsOf(span)) {
      if (!members.has(record)) bytes += rows.sizeOf(record);
      members.add(record);
      if (bytes > partBytes && members.size > 1) return false;
    }
    if (open && open.bytes + bytes > partBytes) close();
    for (const record of members) add(key, record);
    return true;
  }

  /** For words that cannot be told apart: all their parts have the same key. */
  function spread(key: string, span: WordSpan) {
    for (const record of new Set(recordsOf(span))) {
      if (open && open.bytes + rows.sizeOf(record) > partBytes) close();
      add(key, record);
    }
    close();
  }

  function cut(prefix: ByteList, depth: number, span: WordSpan) {
    const key = decodeText(prefix.bytes, 0, prefix.length);
    if (place(key, span)) return;
    close();
    onBroad(key);
    if (depth === MAX_KEY_LENGTH) return spread(key, span);
    const word = { from: span.from, to: span.from + 1 };
    if (lexicon.isWord(prefix, span) && !place(key, word)) spread(key, word);
    lexicon.forEachBranch(prefix, span, (branch) => cut(prefix, depth + 1, branch));
    close();
  }

  cut(new ByteList(), 0, { from: 0, to: lexicon.words.count });
  close();
}
