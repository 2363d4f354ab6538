import { decodeText } from '../base/utf8.js';
import type { Records } from '../rows/records.js';
import { Folded, SPACE } from '../text/folded.js';
import { BROAD_PHRASE_PARTS, partsOfWord } from './directory.js';

/**
 * A phrase gets a stored first page if its labels times the parts that it needs reach this number.
 */
const WORTH = 12;
const MAX_WORDS = 3;
const MAX_SAMPLE = 1_000_000;
/** Where all words are common, there would be a page for every prefix of every label. */
const ROWS_PER_PHRASE = 16;
const MAX_COUNTED = 2_000_000;

/** Beginnings of labels, such as `san j`, in which no word is rare enough to be fetched cheaply. */
export function broadPhrases(records: Records, from: string[]): string[] {
  const costs = new Map<string, number>();
  const costOf = (word: string) =>
    costs.get(word) ??
    costs.set(word, partsOfWord(from, word, !!records.layout.detail).length).get(word)!;

  const worths = new Map<string, number>();
  const folded = new Folded();
  const stride = Math.ceil(records.count / MAX_SAMPLE);
  for (let record = 0; record < records.count; record += stride) {
    const { bytes, length } = records.foldName(record, folded);
    if (folded.wordEnd(0) === length) continue;
    const [first, ...rest] = decodeText(bytes, 0, length).split(
      String.fromCharCode(SPACE),
      MAX_WORDS,
    );
    let [phrase, cost] = [first, costOf(first)];
    for (const word of rest) {
      let typed = '';
      for (const letter of word) {
        if (cost >= BROAD_PHRASE_PARTS) cost = Math.min(cost, costOf((typed += letter)));
        if (cost < BROAD_PHRASE_PARTS) break;
        const key = `${phrase} ${typed}`;
        if (worths.size < MAX_COUNTED || worths.has(key))
          worths.set(key, (worths.get(key) ?? 0) + cost);
      }
      phrase += ` ${word}`;
    }
  }
  return [...worths]
    .filter(([, worth]) => worth >= WORTH)
    .sort((a, b) => b[1] - a[1])
    .slice(0, records.count / ROWS_PER_PHRASE)
    .map(([phrase]) => phrase);
}
