// Matches a reading against the text of one row: to check and price a candidate, and to highlight.
import { codePointAt } from '../../../base/utf8.js';
import type { Folded } from '../../../text/folded.js';
import type { Hit } from '../../../types.js';
import { isAt } from '../align.js';
import { COSTS, costOfName } from './costs.js';
import { isRequired, type Pattern, type Reading } from './pattern.js';
import { isInner, placementsOf, type Placement } from './pattern-matches.js';

/** Ends the search in a name whose many words all fit all patterns. */
const MAX_TRIES = 500;
/** Of a very long name, only this many words that are left over are looked at. */
const MAX_LEFT_OVER = 8;
/** The word of a pattern that is left out. */
const NOWHERE = -1;

export interface Fit {
  /** Includes that of the reading, and that of the name. */
  cost: number;
  /** One for each pattern. */
  placements: Placement[];
  usesDetail: boolean;
}

const isKept = ({ word }: Placement) => word !== NOWHERE;
const isDigit = (byte: number) => byte >= 0x30 && byte <= 0x39;

function nameHasDigit({ bytes, length, wordStarts, nameWords }: Folded): boolean {
  const end = nameWords < wordStarts.length ? wordStarts.at(nameWords) : length;
  return bytes.subarray(0, end).some(isDigit);
}

/** For each pattern, where it can go, cheapest first. Nothing if one of them can go nowhere. */
function choicesOf({ patterns, dropCosts }: Reading, text: Folded): Placement[][] | undefined {
  const choices = [];
  for (const [i, pattern] of patterns.entries()) {
    const own = placementsOf(pattern, text, patterns.length === 1);
    const cost = dropCosts?.[i] ?? Infinity;
    // A number that is left out must not be one that the name contradicts.
    if (cost < Infinity && !(pattern.hasDigit && nameHasDigit(text))) {
      own.push({ word: NOWHERE, end: NOWHERE, from: 0, to: 0, cost });
      own.sort((a, b) => a.cost - b.cost);
    }
    if (own.length === 0) return undefined;
    choices.push(own);
  }
  return choices;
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
function costOfDropping(patterns: Pattern[], chosen: Placement[], rest: number[], text: Folded) {
  const kept = chosen.filter(isKept);
  const cost = kept.some(({ cost }) => cost > COSTS.halfTyped) ? COSTS.typoAfterDropping : 0;
  const isBeginning = chosen.slice(0, kept.length).every(isKept);
  if (rest.length === 0) return cost + (isBeginning ? 0 : COSTS.droppedBeforeTheEnd);

  const [first, last] = [chosen[0], chosen.at(-1)!];
  const initials = rest.map((word) => codePointAt(text.bytes, text.wordStarts.at(word)));
  // It is the first name that people shorten.
  const hasInitial =
    isKept(last) &&
    patterns.some(
      ({ bytes }, i) => !isKept(chosen[i]) && initials.includes(codePointAt(bytes.bytes, 0)),
    );
  const isMisplaced = rest[0] < first.word || (isKept(last) && rest.at(-1)! > last.word);
  return (
    cost +
    COSTS.restAfterDropping +
    COSTS.eachRestAfterDropping * rest.length +
    (hasInitial ? 0 : COSTS.otherInitialAfterDropping) +
    (isMisplaced ? COSTS.misplacedAfterDropping : 0)
  );
}

/** The cheapest way to give each pattern its own words in `text`, which is a whole row's. */
export function fit(reading: Reading, text: Folded, source: number): Fit | undefined {
  const choices = choicesOf(reading, text);
  if (!choices) return undefined;

  let best: Fit | undefined;
  let tries = MAX_TRIES;
  const chosen: Placement[] = [];
  const isInDetail = ({ word }: Placement) => word >= text.searchedWords;
  const finish = (cost: number) => {
    const rest = wordsLeftOver(chosen, text);
    cost += costOfName(source, rest.length === 0);
    if (reading.dropCosts) cost += costOfDropping(reading.patterns, chosen, rest, text);
    else if (chosen.length === 1 && chosen[0].word > 0) cost += COSTS.laterWord;
    const usesName = chosen.some((one, i) => isRequired(reading, i) && !isInDetail(one));
    if (!usesName || (best && cost >= best.cost)) return;
    best = { cost, placements: [...chosen], usesDetail: chosen.some(isInDetail) };
  };
  const choose = (cost: number) => {
    if (chosen.length === choices.length) return finish(cost);
    for (const next of choices[chosen.length]) {
      if (tries-- <= 0 || (best && cost + next.cost >= best.cost)) return;
      const overlaps = ({ word, end }: Placement) =>
        Math.max(word, next.word) < Math.min(end, next.end);
      if (chosen.some(overlaps)) continue;
      chosen.push(next);
      choose(cost + next.cost);
      chosen.pop();
    }
  };
  choose(reading.cost);
  return best;
}

/** What a reading matches in a row, in the order of the text, and by which means. */
export function explainFit(reading: Reading, text: Folded, source: number) {
  const placements = fit(reading, text, source)?.placements ?? [];
  const marks = placements.filter(isKept).flatMap((one) => one.letters ?? one);
  return { marks: marks.sort((a, b) => a.from - b.from), by: meansOf(reading, placements, text) };
}

/** Nothing, where a word is misspelt, abbreviated or left out. */
function meansOf(reading: Reading, placements: Placement[], text: Folded): Hit['matchedBy'] {
  if (reading.isCode) return 'code';
  let by: Hit['matchedBy'];
  for (const [i, placement] of placements.entries()) {
    const isAsTyped = isKept(placement) && isAt(reading.patterns[i].bytes, text, placement.from);
    if (placement.letters) by = 'initials';
    else if (placement.word >= text.searchedWords) by ??= reading.cost === 0 ? 'detail' : undefined;
    else if (!isAsTyped) return undefined;
    else if (placement.end === placement.word) by = 'inside';
  }
  return by;
}
