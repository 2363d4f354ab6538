// The order of results. docs/matching.md gives the same rules in words. A saved trie holds rows in
// this order, so a change here needs a new `RULES_VERSION` in describe-folding.ts.
//
// Rows go by tier, and within a tier by their weight times their rule's factor. Where that ties,
// as it always does in a list without weights, the earlier rule wins. For `rio`:
//
//   Rio de Janeiro   label, starts   6,700,000 × 1    = 6,700,000
//   Del Rio          label, words      140,000 × 1/4  =    35,000
//   Rio              label, equal        1,000 × 30   =    30,000
//   Riosucio         label, starts      18,000 × 1    =    18,000
import { ALIAS, LABEL, SPELLED_OUT } from '../../rows/records.js';
import type { MatchKind, Way } from '../match/matches.js';

type Rule = [name: 'label' | 'alias', kind: MatchKind, factor: number];

/** Factors never rise within a tier, so the first rule that a row meets is also its best. */
const TIERS: Rule[][] = [
  [
    ['label', 'equal', 30],
    ['label', 'code', 30],
    ['label', 'equalWithWholeDetail', 30],
    ['label', 'equivalent', 10],
    ['alias', 'equal', 4],
    ['alias', 'equalWithWholeDetail', 4],
    ['label', 'starts', 1],
    ['alias', 'equivalent', 1 / 2],
    ['label', 'words', 1 / 4],
    ['label', 'equivalentWords', 1 / 4],
    ['label', 'equalWithDetail', 1 / 16],
    ['alias', 'starts', 1 / 16],
    ['alias', 'words', 1 / 64],
    ['alias', 'equivalentWords', 1 / 64],
  ],
  [
    ['label', 'wordsWithDetail', 1],
    ['label', 'equivalentWithDetail', 1],
    ['alias', 'equalWithDetail', 1 / 2],
    ['alias', 'wordsWithDetail', 1 / 16],
    ['alias', 'equivalentWithDetail', 1 / 16],
  ],
  [
    ['label', 'detail', 1],
    ['alias', 'detail', 1],
  ],
  // Fuzzy matches are the last tier, cheapest first.
];
const RULES = TIERS.flatMap((rules, tier) => rules.map((rule) => ({ rule, tier })));

const BEYOND_ANY_COST = 1e6;

/** Among fuzzy matches, a thousand times the weight makes up for one typo. */
const COST_PER_DIGIT = 100 / 3;

/** So that every name can be reached, the best label that equals the query stays this high. */
export const TOP_ROWS = 5;

/**
 * Of labels that fold alike, the one that is spelled as typed comes first. People often leave
 * accents out, so where none were typed it gives way to a row that is this many times as heavy.
 */
export const FAR_HEAVIER = 10;

/** What one way of matching is worth. */
export interface Grade {
  kind: MatchKind;
  source: number;
  tier: number;
  /** The place of its rule among all. Lower is better. */
  level: number;
  factor: number;
  /** Of a fuzzy match. */
  cost: number | undefined;
}

/** For each source, the grade of each kind of match. */
const GRADES = [LABEL, SPELLED_OUT, ALIAS].map((source) => {
  const grades = new Map<MatchKind, Grade>();
  RULES.forEach(({ rule: [name, kind, factor], tier }, level) => {
    if ((name === 'alias') !== (source === ALIAS)) return;
    grades.set(kind, { kind, source, tier, level, factor, cost: undefined });
  });
  return grades;
});

export function gradeOf({ kind, cost }: Way, source: number): Grade {
  if (cost === undefined) return GRADES[source].get(kind)!;
  return { kind, source, tier: TIERS.length, level: RULES.length + cost, factor: 1, cost };
}

/** The same grade, but the winner of a tie with it. */
export function halfStepUp(grade: Grade): Grade {
  return { ...grade, level: grade.level - 0.5 };
}

/** Behind every other grade, for a row that contradicts the query. */
export function lastGrade(grade: Grade): Grade {
  return { ...grade, tier: grade.tier + TIERS.length + 1, level: grade.level + BEYOND_ANY_COST };
}

/** Ahead of every rule, and of the pinned rows with fewer `places`. */
export function pinnedGrade(grade: Grade, places: number): Grade {
  return { ...grade, tier: -places, level: -places };
}

export function isEqualLabel({ kind, source }: Grade): boolean {
  return kind === 'equal' && source !== ALIAS;
}

/** Higher comes first, within a tier. */
export function score(weight: number, { factor, cost }: Grade): number {
  if (cost !== undefined) return Math.log10(1 + Math.max(weight, 0)) * COST_PER_DIGIT - cost;
  return weight > 0 ? weight * factor : weight / factor;
}
