// Matches a reading against the text of one row: to check and price a candidate, and to highlight.
import type { ByteList } from '../../../base/bytes.js';
import { isAt, type Mark } from '../align.js';
import { SPACE, type Folded } from '../../../text/folded.js';
import { COSTS, costOfName } from './costs.js';
import { indexOf } from './inside-words.js';
import type { Part, Reading } from './pattern.js';

/** Ends the search in a name whose many words all fit all parts. */
const MAX_TRIES = 500;

/** One way for a part to match. It takes the words from `word` up to `end`, which may be none. */
interface Place extends Mark {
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

function exactCost(part: Part, text: Folded, from: number, to: number): number {
  if (!isAt(part.bytes, text, from)) return Infinity;
  return from + part.bytes.length === to ? 0 : part.isPrefix ? COSTS.halfTyped : Infinity;
}

function placeInWord(part: Part, text: Folded, word: number, from: number, to: number): Place {
  const place = { word, end: word + 1, from, to, cost: 0 };
  // The s of "John's" is not short for south.
  const isEquivalent = (other: ByteList) =>
    from + other.length === to &&
    isAt(other, text, from) &&
    (other.length > 1 || !isInner(text, word));
  if (part.equivalents.some(isEquivalent)) return place;
  const match = part.automaton?.match(text.bytes, from, to);
  place.cost = match ? match.cost : exactCost(part, text, from, to);
  place.to = match ? match.end : from + part.bytes.length;
  return place;
}

/** Follows the part's letters from the start of a word through the spaces after it. */
function placeAcrossWords({ bytes: part, pieces }: Part, text: Folded, word: number): Place | void {
  const { bytes, wordStarts, searchedWords } = text;
  const from = wordStarts.at(word);
  let [to, spaces] = [from, 0];
  for (let i = 0; i < part.length; i++, to++) {
    if (to < text.length && bytes[to] === SPACE && ++spaces < pieces) to++;
    if (to >= text.length || bytes[to] !== part.bytes[i]) return;
  }
  let end = word + 1;
  while (end < wordStarts.length && wordStarts.at(end) < to) end++;
  if (spaces === 0 || end > searchedWords) return;
  return { word, end, from, to, cost: text.wordEnd(to) === to ? 0 : COSTS.halfTypedWithSlips };
}

function placesOf(part: Part, text: Folded): Place[] {
  const places: Place[] = [];
  for (let word = 0; word < text.wordStarts.length; word++) {
    const from = text.wordStarts.at(word);
    const { length } = part.bytes;
    if (part.pieces > 1) {
      const place = placeAcrossWords(part, text, word);
      if (place) places.push(place);
    } else if (word >= text.searchedWords) {
      const cost = isAt(part.bytes, text, from) ? COSTS.inDetail : Infinity;
      if (cost < Infinity) places.push({ word, end: word + 1, from, to: from + length, cost });
    } else {
      const to = text.wordEnd(from);
      const place = placeInWord(part, text, word, from, to);
      if (place.cost < Infinity) places.push(place);
      const at = part.isInside ? indexOf(part.bytes, text.bytes, from + 1, to) : -1;
      if (at >= 0) places.push({ word, end: word, from: at, to: at + length, cost: COSTS.inside });
    }
  }
  return places.length > 1 ? places.sort((a, b) => a.cost - b.cost) : places;
}

function coversName(chosen: Place[], text: Folded): boolean {
  for (let word = 0; word < text.nameWords; word++) {
    const isTaken = chosen.some((place) => place.word <= word && word < place.end);
    if (!isTaken && !isInner(text, word)) return false;
  }
  return true;
}

/** The cheapest way to give each part its own words in `text`, which is a whole row's. */
export function fit(reading: Reading, text: Folded, source: number): Fit | undefined {
  const choices: Place[][] = [];
  for (const part of reading.parts) {
    if (choices[choices.push(placesOf(part, text)) - 1].length === 0) return undefined;
  }

  let best: Fit | undefined;
  let tries = MAX_TRIES;
  const chosen: Place[] = [];
  const choose = (cost: number) => {
    if (chosen.length === choices.length) {
      cost += costOfName(source, coversName(chosen, text), reading.hasDropped);
      const usesName = chosen.some(({ word }) => word < text.searchedWords);
      if (usesName && (!best || cost < best.cost)) best = { cost, marks: [...chosen] };
      return;
    }
    for (const place of choices[chosen.length]) {
      if (tries-- <= 0 || (best && cost + place.cost >= best.cost)) return;
      if (chosen.some((other) => Math.max(other.word, place.word) < Math.min(other.end, place.end)))
        continue;
      chosen.push(place);
      choose(cost + place.cost);
      chosen.pop();
    }
  };
  choose(reading.cost);
  return best;
}
