// The core's folding, as strings.
import type { Slice } from '../../../core/base/bytes.js';
import { decodeText } from '../../../core/base/utf8.js';
import { Query } from '../../../core/search/query.js';
import { BREAK } from '../../../core/text/fold-rules.js';
import { Folded } from '../../../core/text/folded.js';
import { clip } from './keys.js';

export interface Words {
  /** The whole text, with a space between its words. */
  phrase: string;
  words: string[];
}

const folded = new Folded();

/** What follows an apostrophe is one more word. */
export function fold(text: Slice, spellOut: boolean): Words & { hasUmlaut: boolean } {
  const { bytes, length, wordStarts, hasUmlaut } = folded.clear().add(text, spellOut);
  const whole = decodeText(bytes, 0, length);
  if (wordStarts.length === 1) return { phrase: clip(whole), words: [clip(whole)], hasUmlaut };
  const words = [];
  for (let i = 0; i < wordStarts.length; i++) {
    words.push(clip(decodeText(bytes, wordStarts.at(i), folded.wordEnd(wordStarts.at(i)))));
  }
  return { phrase: clip(whole.replaceAll(BREAK, ' ')), words, hasUmlaut };
}

export function foldQuery(text: string): Words & { isBlank: boolean } {
  const { words, isBlank } = new Query(text);
  return { phrase: clip(words.join(' ')), words: words.map(clip), isBlank };
}
