// Matches a reading against the text of one row: to check and price a candidate, and to highlight.
import type { ByteList } from '../../../base/bytes.js';
import { charSize, codePointAt } from '../../../base/utf8.js';
import { isAt, type Mark } from '../align.js';
import { SPACE, type Folded } from '../../../text/folded.js';
import { COSTS, costOfName } from './costs.js';
import { indexOf } from '../../../words/inside-words.js';
import type { Dropped, Pattern, Reading } from './pattern.js';

/** Ends the search in a name whose many words all fit all patterns. */
const MAX_TRIES = 500;
/** Initials may pass over this many small words in a row, as in "of the". */
const MAX_SMALL_WORDS = 2;
const SMALL_WORD_BYTES = 3;
/** Of a very long name, only this many words that are left over are looked at. */
const MAX_LEFT_OVER = 8;

/** One way for a pattern to match. It takes the words from `word` up to `end`, which may be none. */
interface Placement extends Mark {
  end: number;
  cost: number;
  /** What to mark, if not all from `from` up to `to`. */
  letters?: Mark[];
}

export interface Fit {
  /** Includes that of the reading, and that of the name. */
  cost: number;
  /** One for each pattern. */
  placements: Placement[];
  usesDetail: boolean;
  /** Whether the name has words that nothing matched. */
  hasRest: boolean;
}

/** What follows an apostrophe is a word, but not one that a whole match has to cover. */
function isInner({ bytes, wordStarts }: Folded, word: number): boolean {
  return word > 0 && bytes[wordStarts.at(word) - 1] !== SPACE;
}

function exactCost(pattern: Pattern, text: Folded, from: number, to: number): number {
  if (!isAt(pattern.bytes, text, from)) return Infinity;
  return from + pattern.bytes.length === to ? 0 : pattern.isPrefix ? COSTS.halfTyped : Infinity;
}

function detailCost({ bytes }: Pattern, text: Folded, from: number): number {
  if (!isAt(bytes, text, from)) return Infinity;
  return text.wordEnd(from) === from + bytes.length ? 0 : COSTS.halfTypedDetail;
}

function placeInWord(
  pattern: Pattern,
  text: Folded,
  word: number,
  from: number,
  to: number,
): Placement {
  const placement = { word, end: word + 1, from, to, cost: 0 };
  // The s of "John's" is not short for south.
  const isEquivalent = (other: ByteList) =>
    from + other.length === to &&
    isAt(other, text, from) &&
    (other.length > 1 || !isInner(text, word));
  if (pattern.equivalents.some(isEquivalent)) return placement;
  const match = pattern.automaton?.match(text.bytes, from, to);
  placement.cost = match ? match.cost : exactCost(pattern, text, from, to);
  placement.to = match ? match.end : from + pattern.bytes.length;
  return placement;
}

/** Follows the pattern's letters from the start of a word through the spaces after it. */
function placeAcrossWords(
  { bytes: pattern, pieces }: Pattern,
  text: Folded,
  word: number,
): Placement | void {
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

/** Takes a letter from each word of the name. */
function placeAsInitials(
  { bytes: initials }: Pattern,
  text: Folded,
  first: number,
): Placement | void {
  const letters: Mark[] = [];
  for (let word = first, at = 0, passed = 0; word < text.nameWords; word++) {
    const from = text.wordStarts.at(word);
    const isWord = !isInner(text, word);
    if (isWord && codePointAt(text.bytes, from) === codePointAt(initials.bytes, at)) {
      const size = charSize(initials.bytes[at]);
      letters.push({ word, from, to: from + size });
      passed = 0;
      if ((at += size) < initials.length) continue;
      return { ...letters[0], end: word + 1, cost: COSTS.initials, letters };
    }
    if (word === first) return;
    const isSmall = text.wordEnd(from) - from <= SMALL_WORD_BYTES;
    if (isWord && (!isSmall || ++passed > MAX_SMALL_WORDS)) return;
  }
}

function placementsOf(pattern: Pattern, text: Folded, isAlone: boolean): Placement[] {
  const placements: Placement[] = [];
  for (let word = 0; word < text.wordStarts.length; word++) {
    const from = text.wordStarts.at(word);
    const { length } = pattern.bytes;
    if (pattern.isInitials) {
      const placement = word === 0 || !isAlone ? placeAsInitials(pattern, text, word) : undefined;
      if (placement) placements.push(placement);
    } else if (pattern.pieces > 1) {
      const placement = placeAcrossWords(pattern, text, word);
      if (placement) placements.push(placement);
    } else if (word >= text.searchedWords) {
      const cost = detailCost(pattern, text, from);
      if (cost < Infinity) placements.push({ word, end: word + 1, from, to: from + length, cost });
    } else {
      const to = text.wordEnd(from);
      const placement = placeInWord(pattern, text, word, from, to);
      if (placement.cost < Infinity) placements.push(placement);
      const at = pattern.insideCost ? indexOf(pattern.bytes, text.bytes, from + 1, to) : -1;
      if (at >= 0)
        placements.push({ word, end: word, from: at, to: at + length, cost: pattern.insideCost! });
    }
  }
  return placements.length > 1 ? placements.sort((a, b) => a.cost - b.cost) : placements;
}

/** The words of the name that no pattern has taken. */
function wordsLeftOver(chosen: Placement[], text: Folded): number[] {
  const rest = [];
  for (let word = 0; word < text.nameWords && rest.length < MAX_LEFT_OVER; word++) {
    const isTaken = chosen.some((placement) => placement.word <= word && word < placement.end);
    if (!isTaken && !isInner(text, word)) rest.push(word);
  }
  return rest;
}

/** How unlikely it is that the `rest` of the name is what the dropped words stood for. */
function costOfDropping(dropped: Dropped, chosen: Placement[], rest: number[], text: Folded) {
  const hasTypo = chosen.some(({ cost }) => cost > COSTS.halfTyped);
  const cost = hasTypo ? COSTS.typoAfterDropping : 0;
  if (rest.length === 0) return cost + (dropped.isBeginning ? 0 : COSTS.droppedBeforeTheEnd);
  // It is the first name that people shorten.
  const hasInitial =
    dropped.keepsLast &&
    rest.some((word) =>
      dropped.initials.some((letter) => isAt(letter, text, text.wordStarts.at(word))),
    );
  const isMisplaced =
    (dropped.keepsFirst && rest[0] < chosen[0].word) ||
    (dropped.keepsLast && rest.at(-1)! > chosen.at(-1)!.word);
  return (
    cost +
    COSTS.restAfterDropping +
    (hasInitial ? 0 : COSTS.otherInitialAfterDropping) +
    (isMisplaced ? COSTS.misplacedAfterDropping : 0)
  );
}

/** The cheapest way to give each pattern its own words in `text`, which is a whole row's. */
export function fit(reading: Reading, text: Folded, source: number): Fit | undefined {
  const choices: Placement[][] = [];
  for (const pattern of reading.patterns) {
    if (
      choices[choices.push(placementsOf(pattern, text, reading.patterns.length === 1)) - 1]
        .length === 0
    )
      return undefined;
  }

  let best: Fit | undefined;
  let tries = MAX_TRIES;
  const chosen: Placement[] = [];
  const choose = (cost: number) => {
    if (chosen.length === choices.length) {
      const rest = wordsLeftOver(chosen, text);
      cost += costOfName(source, rest.length === 0);
      if (reading.dropped) cost += costOfDropping(reading.dropped, chosen, rest, text);
      const usesName = chosen.some(({ word }) => word < text.searchedWords);
      if (!usesName || (best && cost >= best.cost)) return;
      best = {
        cost,
        placements: [...chosen],
        usesDetail: chosen.some(({ word }) => word >= text.searchedWords),
        hasRest: rest.length > 0,
      };
      return;
    }
    for (const placement of choices[chosen.length]) {
      if (tries-- <= 0 || (best && cost + placement.cost >= best.cost)) return;
      if (
        chosen.some(
          (other) => Math.max(other.word, placement.word) < Math.min(other.end, placement.end),
        )
      )
        continue;
      chosen.push(placement);
      choose(cost + placement.cost);
      chosen.pop();
    }
  };
  choose(reading.cost);
  return best;
}

/** What a fit matched, in the order of the text. */
export function marksOfFit({ placements }: Fit): Mark[] {
  const marks: Mark[] = [];
  for (const placement of placements) marks.push(...(placement.letters ?? [placement]));
  return marks.sort((a, b) => a.from - b.from);
}
