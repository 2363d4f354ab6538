// Aligns a rewrite's patterns with the words of one row: to verify a candidate, compute its cost
// and highlight it.
import { codePointAt } from '../../../base/utf8.js';
import type { Folded } from '../../../text/folded.js';
import type { Hit } from '../../../types.js';
import { isAt } from '../align.js';
import { COSTS, costOfName } from './costs.js';
import { isRequired, type Pattern, type QueryRewrite } from './pattern.js';
import { followsApostrophe, matchPattern, type PatternMatch } from './pattern-matches.js';

/** Bounds the backtracking, for a name whose many words all match all patterns. */
const MAX_TRIES = 500;
/** Of a very long name, only this many words that are left over are looked at. */
const MAX_LEFT_OVER = 8;
/** The `word` of a pattern that is dropped. */
const DROPPED = -1;

export interface Alignment {
  /** Includes the rewrite's own cost, and the name's. */
  cost: number;
  /** One for each pattern. */
  patternMatches: PatternMatch[];
  usesDetail: boolean;
}

const isKept = ({ word }: PatternMatch) => word !== DROPPED;
const isDigit = (byte: number) => byte >= 0x30 && byte <= 0x39;

function nameHasDigit({ bytes, length, wordStarts, nameWords }: Folded): boolean {
  const end = nameWords < wordStarts.length ? wordStarts.at(nameWords) : length;
  return bytes.subarray(0, end).some(isDigit);
}

/** Each pattern's possible matches, cheapest first. Undefined if some pattern has none. */
function choicesOf(
  { patterns, dropCosts }: QueryRewrite,
  text: Folded,
): PatternMatch[][] | undefined {
  const choices = [];
  for (const [i, pattern] of patterns.entries()) {
    const own = matchPattern(pattern, text, patterns.length === 1);
    const cost = dropCosts?.[i] ?? Infinity;
    // A number may be dropped only if the name has none, since that would be a different number.
    if (cost < Infinity && !(pattern.hasDigit && nameHasDigit(text))) {
      own.push({ word: DROPPED, end: DROPPED, from: 0, to: 0, cost });
      own.sort((a, b) => a.cost - b.cost);
    }
    if (own.length === 0) return undefined;
    choices.push(own);
  }
  return choices;
}

/** The words of the name that no pattern has taken. */
function wordsLeftOver(chosen: PatternMatch[], text: Folded): number[] {
  const rest = [];
  for (let word = 0; word < text.nameWords && rest.length < MAX_LEFT_OVER; word++) {
    const isTaken = chosen.some(
      (patternMatch) => patternMatch.word <= word && word < patternMatch.end,
    );
    if (!isTaken && !followsApostrophe(text, word)) rest.push(word);
  }
  return rest;
}

/**
 * The extra cost of dropping words. It is higher the less the `rest` of the name looks like them.
 */
function costOfDropping(patterns: Pattern[], chosen: PatternMatch[], rest: number[], text: Folded) {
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

/** The cheapest assignment of patterns to distinct words of a row's `text`, by branch and bound. */
export function alignRewrite(
  rewrite: QueryRewrite,
  text: Folded,
  source: number,
): Alignment | undefined {
  const choices = choicesOf(rewrite, text);
  if (!choices) return undefined;

  let best: Alignment | undefined;
  let tries = MAX_TRIES;
  const chosen: PatternMatch[] = [];
  const isInDetail = ({ word }: PatternMatch) => word >= text.searchedWords;
  const finish = (cost: number) => {
    const rest = wordsLeftOver(chosen, text);
    cost += costOfName(source, rest.length === 0);
    if (rewrite.dropCosts) cost += costOfDropping(rewrite.patterns, chosen, rest, text);
    else if (chosen.length === 1 && chosen[0].word > 0) cost += COSTS.laterWord;
    const usesName = chosen.some((one, i) => isRequired(rewrite, i) && !isInDetail(one));
    if (!usesName || (best && cost >= best.cost)) return;
    best = { cost, patternMatches: [...chosen], usesDetail: chosen.some(isInDetail) };
  };
  const choose = (cost: number) => {
    if (chosen.length === choices.length) return finish(cost);
    for (const next of choices[chosen.length]) {
      if (tries-- <= 0 || (best && cost + next.cost >= best.cost)) return;
      const overlaps = ({ word, end }: PatternMatch) =>
        Math.max(word, next.word) < Math.min(end, next.end);
      if (chosen.some(overlaps)) continue;
      chosen.push(next);
      choose(cost + next.cost);
      chosen.pop();
    }
  };
  choose(rewrite.cost);
  return best;
}

/** The highlights of a fuzzy match, in the order of the text, and its `matchedBy`. */
export function explainAlignment(rewrite: QueryRewrite, text: Folded, source: number) {
  const patternMatches = alignRewrite(rewrite, text, source)?.patternMatches ?? [];
  const highlights = patternMatches.filter(isKept).flatMap((one) => one.letters ?? one);
  return {
    highlights: highlights.sort((a, b) => a.from - b.from),
    by: matchedByOf(rewrite, patternMatches, text),
  };
}

/** Undefined if a word is misspelt, abbreviated or dropped. */
function matchedByOf(
  rewrite: QueryRewrite,
  patternMatches: PatternMatch[],
  text: Folded,
): Hit['matchedBy'] {
  if (rewrite.isCode) return 'code';
  let by: Hit['matchedBy'];
  for (const [i, patternMatch] of patternMatches.entries()) {
    const isAsTyped =
      isKept(patternMatch) && isAt(rewrite.patterns[i].bytes, text, patternMatch.from);
    if (patternMatch.letters) by = 'initials';
    else if (patternMatch.word >= text.searchedWords)
      by ??= rewrite.cost === 0 ? 'detail' : undefined;
    else if (!isAsTyped) return undefined;
    else if (patternMatch.end === patternMatch.word) by = 'inside';
  }
  return by;
}
