import { clearBit, countBits, emptyBits, fullBits, hasBit, type BitSet } from './base/bit-set.js';
import type { Slice } from './base/bytes.js';
import { Once } from './base/once.js';
import type { Steps } from './base/steps.js';
import { findId } from './rows/id-index.js';
import { readPoints, type Points } from './rows/points.js';
import { Records, type RecordsData } from './rows/records.js';
import type { Layout } from './rows/table.js';
import { Folded } from './text/folded.js';
import { InfixIndex } from './words/infix-index.js';
import { Lexicon, type LexiconData } from './words/lexicon.js';
import { UNKNOWN } from './words/top-k-cache.js';
import { Trie, type TrieData } from './words/trie.js';

/** Plain data, saved as it is. Only `alive` and the trie's caches ever change. */
export interface SegmentData {
  records: RecordsData;
  lexicon: LexiconData;
  trie: TrieData;
  /** Present when the schema has an id column. */
  ids?: Int32Array;
  /** The records that have not been removed. Present once one has been. */
  alive?: BitSet;
}

export interface StoredRecord {
  segment: Segment;
  record: number;
}

const words = new Folded();

/** An index of some records. Records can be marked as removed, but never added. */
export class Segment {
  readonly records: Records;
  readonly lexicon: Lexicon;
  readonly trie: Trie;
  /**
   * A bit for each name, which any loop of a search may use. It must clear them again afterwards.
   */
  readonly scratch: BitSet;
  /** The records that have not been removed. */
  size: number;
  private infixes?: InfixIndex;
  private readonly points = new Once<Points>();
  private byPosition?: { first: number; records: Int32Array };

  constructor(
    layout: Layout,
    readonly data: SegmentData,
  ) {
    this.records = new Records(layout, data.records);
    this.lexicon = new Lexicon(data.lexicon);
    this.trie = new Trie(data.trie, this.lexicon, this.records.nameCount);
    this.scratch = emptyBits(this.records.nameCount);
    this.size = data.alive ? countBits(data.alive) : data.records.count;
  }

  /** Made when a query first looks inside words. */
  get infixIndex(): InfixIndex {
    return (this.infixes ??= new InfixIndex(this.lexicon.words));
  }

  /** Read when a query first has `near`. The layout must have a location. */
  readPoints(): Steps<Points> {
    return this.points.make(() => readPoints(this.records, this.records.layout.location!));
  }

  isAlive(record: number): boolean {
    return record >= 0 && (!this.data.alive || hasBit(this.data.alive, record));
  }

  /** The record with this text in the id column, or -1. It may have been removed. */
  findById(id: Slice): number {
    return findId(this.data.ids!, this.records, this.records.layout.id!, id);
  }

  /** The record at this position of the input, or -1. It may have been removed. */
  findByPosition(position: number): number {
    const { first, records } = (this.byPosition ??= this.invertPositions());
    return records[position - first] ?? -1;
  }

  remove(record: number): void {
    const { data, records, trie } = this;
    if (!data.alive) data.alive = fullBits(records.count);
    clearBit(data.alive, record);
    this.size--;

    // The record counted once in each node that any of its words passes through.
    const nodes = new Set<number>();
    const addName = (name: Slice) => {
      const text = { ...name };
      for (const spellOut of [false, true]) {
        if (words.clear().add(text, spellOut).length === 0) return false;
        const { wordStarts, bytes, hasUmlaut } = records.addSearchWords(words, spellOut);
        for (let word = 0; word < wordStarts.length; word++) {
          trie.collectPath(bytes, wordStarts.at(word), words.wordEnd(wordStarts.at(word)), nodes);
        }
        if (!hasUmlaut) break;
      }
      return false;
    };
    addName(records.at(record).label());
    records.findAlias(addName);
    const { totals } = data.trie;
    for (const node of nodes) if (totals[node] !== UNKNOWN) totals[node]--;
  }

  private invertPositions() {
    const { records } = this;
    let first = Infinity;
    let last = 0;
    for (let record = 0; record < records.count; record++) {
      first = Math.min(first, records.positionOf(record));
      last = Math.max(last, records.positionOf(record));
    }
    const inverse = new Int32Array(last - first + 1).fill(-1);
    for (let record = 0; record < records.count; record++) {
      inverse[records.positionOf(record) - first] = record;
    }
    return { first, records: inverse };
  }
}
