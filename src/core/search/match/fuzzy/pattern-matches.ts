// Where one pattern can match in the text of one row.
import type { ByteList } from '../../../base/bytes.js';
import { charSize, codePointAt } from '../../../base/utf8.js';
import { SPACE, type Folded } from '../../../text/folded.js';
import { indexOf } from '../../../words/infix-index.js';
import { isAt, type Highlight } from '../align.js';
import { COSTS } from './costs.js';
import type { Pattern } from './pattern.js';

/** Initials may pass over this many small words in a row, as in "of the". */
const MAX_SMALL_WORDS = 2;
const SMALL_WORD_BYTES = 3;

/** One way for a pattern to match. It takes the words from `word` up to `end`, which may be none. */
export interface PatternMatch extends Highlight {
  end: number;
  cost: number;
  /** What to highlight, if not all from `from` up to `to`. */
  letters?: Highlight[];
}

/** Such a word, like the s of "John's", may match, but costs nothing if it does not. */
export function followsApostrophe({ bytes, wordStarts }: Folded, word: number): boolean {
  return word > 0 && bytes[wordStarts.at(word) - 1] !== SPACE;
}

function exactCost(pattern: Pattern, text: Folded, from: number, to: number, isInDetail: boolean) {
  if (!isAt(pattern.bytes, text, from)) return Infinity;
  if (from + pattern.bytes.length === to) return 0;
  return isInDetail ? COSTS.halfTypedDetail : pattern.isPrefix ? COSTS.halfTyped : Infinity;
}

function matchInWord(
  pattern: Pattern,
  text: Folded,
  word: number,
  from: number,
  to: number,
): PatternMatch {
  const patternMatch = { word, end: word + 1, from, to, cost: 0 };
  // The s of "John's" is not short for south.
  const isEquivalent = (other: ByteList) =>
    from + other.length === to &&
    isAt(other, text, from) &&
    (other.length > 1 || !followsApostrophe(text, word));
  if (pattern.equivalents.some(isEquivalent)) return patternMatch;
  const isInDetail = word >= text.searchedWords;
  const match = isInDetail ? undefined : pattern.automaton?.match(text.bytes, from, to);
  patternMatch.cost = match ? match.cost : exactCost(pattern, text, from, to, isInDetail);
  patternMatch.to = match ? match.end : from + pattern.bytes.length;
  return patternMatch;
}

/** Follows the pattern's letters from the start of a word through the spaces after it. */
function matchAcrossWords(
  { bytes: pattern, pieces }: Pattern,
  text: Folded,
  word: number,
): PatternMatch | void {
  const { bytes, wordStarts, searchedWords } = text;
  const from = wordStarts.at(word);
  let to = from;
  let spaces = 0;
  for (let i = 0; i < pattern.length; i++, to++) {
    if (to < text.length && bytes[to] === SPACE && ++spaces < pieces) to++;
    if (to >= text.length || bytes[to] !== pattern.bytes[i]) return;
  }
  let end = word + 1;
  while (end < wordStarts.length && wordStarts.at(end) < to) end++;
  if (spaces === 0 || end > searchedWords) return;
  return { word, end, from, to, cost: text.wordEnd(to) === to ? 0 : COSTS.halfTyped };
}

/** Takes a letter from each word of the name, or of the detail. */
function matchAsInitials(pattern: Pattern, text: Folded, first: number): PatternMatch | void {
  const { bytes, length } = pattern.bytes;
  const isInDetail = first >= text.searchedWords;
  const end = isInDetail ? text.wordStarts.length : text.nameWords;
  const letters: Highlight[] = [];
  for (let word = first, at = 0, passed = 0; word < end; word++) {
    const from = text.wordStarts.at(word);
    const isWord = !followsApostrophe(text, word);
    if (isWord && codePointAt(text.bytes, from) === codePointAt(bytes, at)) {
      const size = charSize(bytes[at]);
      letters.push({ word, from, to: from + size });
      passed = 0;
      at += size;
      const mayEnd = pattern.hasSpareLetter && word + 1 === end && (isInDetail || first === 0);
      if (at < length && !(mayEnd && at + charSize(bytes[at]) === length)) continue;
      const cost = COSTS.initials + (at < length ? COSTS.spareInitial : 0);
      return { ...letters[0], end: word + 1, cost, letters };
    }
    if (word === first) return;
    const isSmall = text.wordEnd(from) - from <= SMALL_WORD_BYTES;
    if (isWord && (!isSmall || ++passed > MAX_SMALL_WORDS)) return;
  }
}

/** An infix does not use up its word, so another pattern may match the same one. */
function matchInfix(pattern: Pattern, text: Folded, word: number, isAlone: boolean) {
  const end = text.wordEnd(text.wordStarts.at(word));
  const from = indexOf(pattern.bytes, text.bytes, text.wordStarts.at(word) + 1, end);
  if (from < 0) return undefined;
  const to = from + pattern.bytes.length;
  const isByChance =
    !isAlone && to < end && to - from <= SMALL_WORD_BYTES && text.bytes[from] < 0x80;
  return {
    word,
    end: word,
    from,
    to,
    cost: isByChance ? COSTS.infixByChance : pattern.infixCost!,
  };
}

/** Cheapest first. */
export function matchPattern(pattern: Pattern, text: Folded, isAlone: boolean): PatternMatch[] {
  const patternMatches: PatternMatch[] = [];
  const add = (one: PatternMatch | void) => one && one.cost < Infinity && patternMatches.push(one);
  for (let word = 0; word < text.wordStarts.length; word++) {
    if (pattern.isInitials) {
      if (word === 0 || !isAlone) add(matchAsInitials(pattern, text, word));
    } else if (pattern.pieces > 1) add(matchAcrossWords(pattern, text, word));
    else {
      const from = text.wordStarts.at(word);
      add(matchInWord(pattern, text, word, from, text.wordEnd(from)));
      if (pattern.infixCost && word < text.searchedWords)
        add(matchInfix(pattern, text, word, isAlone));
    }
  }
  return patternMatches.length > 1
    ? patternMatches.sort((a, b) => a.cost - b.cost)
    : patternMatches;
}
