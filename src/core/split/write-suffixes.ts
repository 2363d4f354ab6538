// The suffix directory, which the head has as `endings`. A typo in a word's first letters leads to
// the wrong part. So the words are listed once more, by their last letters, where `dunbury` lies
// beside `danbury`.
import { bisect } from '../base/bisect.js';
import { decodeText } from '../base/utf8.js';
import type { Segment } from '../segment.js';
import { PLACE_BITS } from '../words/lexicon.js';
import { reversed, compareKeys, MIN_LETTERS_FOR_SUFFIX, MAX_KEY_LENGTH } from './directory.js';
import type { Directory } from './format.js';
import type { PartWriter } from './write-catalog.js';

/** Words gzip less well than rows do. */
const SUFFIX_PART_SHARE = 1 / 2;
/** Each part makes the head larger for every visitor, and few visitors need these parts. */
const ROW_PARTS_PER_PART = 8;
/** A part ends within this last share of its room, where neighbouring suffixes differ most. */
const SLACK = 1 / 4;
/** Numbers get no typos, and a detail's words start with a mark. */
const LETTERS_ONLY = new RegExp(
  `^[\\p{L}\\p{M}]{${MIN_LETTERS_FOR_SUFFIX},${MAX_KEY_LENGTH}}$`,
  'u',
);

interface Entry {
  key: string;
  /** The first name that has the word. Labels come before aliases, and heavy rows first. */
  name: number;
  /** The bytes of all entries up to this one. */
  end: number;
}

export function writeSuffixDirectory(
  segment: Segment,
  rowParts: number,
  writer: PartWriter,
): Directory {
  const entries = entriesOf(segment);
  const bytesPerRowPart = (entries.at(-1)?.end ?? 0) / rowParts;
  const room = Math.max(writer.partBytes * SUFFIX_PART_SHARE, bytesPerRowPart * ROW_PARTS_PER_PART);
  const directory: Directory = { from: [], names: [] };
  for (let from = 0, to; from < entries.length; from = to) {
    to = endOfPart(entries, from, room);
    const { key } = entries[from];
    const words = entries
      .slice(from, to)
      .sort((a, b) => a.name - b.name)
      .map((entry) => reversed(entry.key))
      .join(' ');
    directory.from.push([...key].slice(0, sharedLetters(entries[from - 1], key) + 1).join(''));
    directory.names.push(
      writer.write({ words, positions: new Int32Array(), cells: new Uint8Array() }),
    );
  }
  return directory;
}

function entriesOf({ lexicon }: Segment): Entry[] {
  const entries: Entry[] = [];
  for (let word = 0; word < lexicon.words.count; word++) {
    const { bytes, start, end } = lexicon.words.read(word);
    const text = decodeText(bytes, start, end);
    if (!LETTERS_ONLY.test(text)) continue;
    const postings = lexicon.postings.subarray(
      lexicon.firstPosting(word),
      lexicon.firstPosting(word + 1),
    );
    const name = postings.reduce((least, posting) => Math.min(least, posting)) >> PLACE_BITS;
    entries.push({ key: reversed(text), name, end: end - start + 1 });
  }
  entries.sort((a, b) => compareKeys(a.key, b.key));
  for (let i = 1; i < entries.length; i++) entries[i].end += entries[i - 1].end;
  return entries;
}

function endOfPart(entries: Entry[], from: number, room: number): number {
  const start = entries[from - 1]?.end ?? 0;
  const reach = (bytes: number) =>
    bisect(from + 1, entries.length, (i) => entries[i].end - start <= bytes);
  const sharedAt = (i: number) => sharedLetters(entries[i - 1], entries[i].key);
  let best = reach(room);
  if (best === entries.length) return best;
  for (let i = best - 1, least = reach(room * (1 - SLACK)); i >= least; i--) {
    if (sharedAt(i) < sharedAt(best)) best = i;
  }
  return best;
}

function sharedLetters(before: Entry | undefined, key: string): number {
  const letters = [...(before?.key ?? '')];
  return [...key].findIndex((letter, i) => letter !== letters[i]);
}
