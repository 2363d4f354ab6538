// Matches a reading against the text of one row: to check and price a candidate, and to highlight.
import type { ByteList } from '../../../base/bytes.js';
import { isAt, type Mark } from '../align.js';
import { SPACE, type Folded } from '../../../text/folded.js';
import { COSTS, costOfName } from './costs.js';
import { indexOf } from '../../../words/inside-words.js';
import type { Pattern, Reading } from './pattern.js';

/** Ends the search in a name whose many words all fit all patterns. */
const MAX_TRIES = 500;

/** One way for a pattern to match. It takes the words from `word` up to `end`, which may be none. */
interface Placement extends Mark {
  end: number;
  cost: number;
}

export interface Fit {
  /** Includes that of the reading, and that of the name. */
  cost: number;
  marks: Mark[];
}

/** What follows an apostrophe is a word, but not one that a whole match has to cover. */
function isInner({ bytes, wordStarts }: Folded, word: number): boolean {
  return word > 0 && bytes[wordStarts.at(word) - 1] !== SPACE;
}

function exactCost(pattern: Pattern, text: Folded, from: number, to: number): number {
  if (!isAt(pattern.bytes, text, from)) return Infinity;
  return from + pattern.bytes.length === to ? 0 : pattern.isPrefix ? COSTS.halfTyped : Infinity;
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
  let [to, spaces] = [from, 0];
  for (let i = 0; i < pattern.length; i++, to++) {
    if (to < text.length && bytes[to] === SPACE && ++spaces < pieces) to++;
    if (to >= text.length || bytes[to] !== pattern.bytes[i]) return;
  }
  let end = word + 1;
  while (end < wordStarts.length && wordStarts.at(end) < to) end++;
  if (spaces === 0 || end > searchedWords) return;
  return { word, end, from, to, cost: text.wordEnd(to) === to ? 0 : COSTS.halfTypedWithTypos };
}

function placementsOf(pattern: Pattern, text: Folded): Placement[] {
  const placements: Placement[] = [];
  for (let word = 0; word < text.wordStarts.length; word++) {
    const from = text.wordStarts.at(word);
    const { length } = pattern.bytes;
    if (pattern.pieces > 1) {
      const placement = placeAcrossWords(pattern, text, word);
      if (placement) placements.push(placement);
    } else if (word >= text.searchedWords) {
      const cost = isAt(pattern.bytes, text, from) ? COSTS.inDetail : Infinity;
      if (cost < Infinity) placements.push({ word, end: word + 1, from, to: from + length, cost });
    } else {
      const to = text.wordEnd(from);
      const placement = placeInWord(pattern, text, word, from, to);
      if (placement.cost < Infinity) placements.push(placement);
      const at = pattern.isInside ? indexOf(pattern.bytes, text.bytes, from + 1, to) : -1;
      if (at >= 0)
        placements.push({ word, end: word, from: at, to: at + length, cost: COSTS.inside });
    }
  }
  return placements.length > 1 ? placements.sort((a, b) => a.cost - b.cost) : placements;
}

function coversName(chosen: Placement[], text: Folded): boolean {
  for (let word = 0; word < text.nameWords; word++) {
    const isTaken = chosen.some((placement) => placement.word <= word && word < placement.end);
    if (!isTaken && !isInner(text, word)) return false;
  }
  return true;
}

/** The cheapest way to give each pattern its own words in `text`, which is a whole row's. */
export function fit(reading: Reading, text: Folded, source: number): Fit | undefined {
  const choices: Placement[][] = [];
  for (const pattern of reading.patterns) {
    if (choices[choices.push(placementsOf(pattern, text)) - 1].length === 0) return undefined;
  }

  let best: Fit | undefined;
  let tries = MAX_TRIES;
  const chosen: Placement[] = [];
  const choose = (cost: number) => {
    if (chosen.length === choices.length) {
      cost += costOfName(source, coversName(chosen, text), reading.hasDropped);
      const usesName = chosen.some(({ word }) => word < text.searchedWords);
      if (usesName && (!best || cost < best.cost)) best = { cost, marks: [...chosen] };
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
