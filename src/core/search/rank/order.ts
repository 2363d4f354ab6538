// The order of results. docs/matching.md gives the same rules in words. A saved trie holds
// results in this order, so a change here needs a new `RULES_VERSION` in describe-folding.ts.
//
// Rows go by tier. Within a tier they go by their weight times their rule's factor, then by level.
// A list without weights goes by level alone. For `york`:
//
//   York (150,000)        equal label   tier 0
//   New York (8,000,000)  label words   tier 2, 8,000,000 / 4
//   Yorkton (16,000)      label starts  tier 2, 16,000
import { ALIAS, LABEL, SPELLED_OUT } from '../../rows/records.js';
import type { MatchKind, Way } from '../match/matches.js';

interface Rule {
  name: 'label' | 'alias';
  kind: MatchKind;
  tier: number;
  level: number;
  factor: number;
}

/** A record that matches in several ways gets the first of these rules. */
const RULES: Rule[] = [
  { name: 'label', kind: 'equal', tier: 0, level: 0, factor: 1 },
  { name: 'label', kind: 'starts', tier: 2, level: 2, factor: 1 },
  { name: 'label', kind: 'words', tier: 2, level: 3, factor: 1 / 4 },
  { name: 'alias', kind: 'equal', tier: 2, level: 3, factor: 1 / 2 },
  { name: 'alias', kind: 'starts', tier: 2, level: 3, factor: 1 / 16 },
  { name: 'alias', kind: 'words', tier: 2, level: 3, factor: 1 / 64 },
  { name: 'label', kind: 'equalWithDetail', tier: 3, level: 6, factor: 1 },
  { name: 'label', kind: 'wordsWithDetail', tier: 4, level: 7, factor: 1 },
  { name: 'alias', kind: 'equalWithDetail', tier: 4, level: 7, factor: 1 / 2 },
  { name: 'alias', kind: 'wordsWithDetail', tier: 4, level: 7, factor: 1 / 16 },
  { name: 'label', kind: 'equivalent', tier: 1, level: 1, factor: 1 },
  { name: 'label', kind: 'equivalentWords', tier: 2, level: 4, factor: 1 / 4 },
  { name: 'alias', kind: 'equivalentWords', tier: 2, level: 5, factor: 1 / 64 },
  { name: 'label', kind: 'equivalentWithDetail', tier: 4, level: 8, factor: 1 },
  { name: 'alias', kind: 'equivalentWithDetail', tier: 4, level: 8, factor: 1 / 16 },
];
/** Fuzzy matches follow all the rules, cheapest first. */
const FUZZY_TIER = 5;

/** What one way of matching is worth. */
export interface Grade extends Omit<Rule, 'name'> {
  source: number;
  /** A record takes the grade with the lowest. */
  claim: number;
  cost: number | undefined;
}

/** For each source, the grade of each kind of match. */
const GRADES = [LABEL, SPELLED_OUT, ALIAS].map((source) => {
  const grades = new Map<MatchKind, Grade>();
  RULES.forEach(({ name, kind, tier, level, factor }, claim) => {
    if ((name === 'alias') !== (source === ALIAS)) return;
    grades.set(kind, { kind, tier, level, factor, source, claim, cost: undefined });
  });
  return grades;
});

export function gradeOf({ kind, cost }: Way, source: number): Grade {
  if (cost === undefined) return GRADES[source].get(kind)!;
  const level = RULES.length + cost;
  return { kind, tier: FUZZY_TIER, level, factor: 1, source, claim: level, cost };
}

/**
 * Equal labels could fill the top of the list with villages. After this many of them, the best
 * other match comes next, if it matched by a later word and is `FAR_HEAVIER` times as heavy as they.
 */
export const EQUAL_LABELS_FIRST = 4;
export const FAR_HEAVIER = 10;

/** Among fuzzy matches, a thousand times the weight makes up for one typo. */
const COST_PER_DIGIT = 100 / 3;

export function score(weight: number, { factor, cost }: Grade): number {
  if (cost !== undefined) return Math.log10(1 + Math.max(weight, 0)) * COST_PER_DIGIT - cost;
  return weight > 0 ? weight * factor : weight / factor;
}
