// What each type of match is worth. order.ts says how rows are compared by it.
import { ALIAS, LABEL, SPELLED_OUT } from '../../rows/records.js';
import type { MatchKind, MatchType } from '../match/matches.js';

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
  // Fuzzy matches are the last tier. `scoreOf` sets their cost against their weight.
];
const RULES = TIERS.flatMap((rules, tier) => rules.map((rule) => ({ rule, tier })));

const BEYOND_ANY_COST = 1e6;

/** What one type of match is worth. */
export interface MatchQuality {
  kind: MatchKind;
  source: number;
  tier: number;
  /** The index of its rule among all rules. Lower is better. */
  precedence: number;
  factor: number;
  /** Of a fuzzy match. */
  cost: number | undefined;
}

/** For each source of a name, the quality of each kind of match. */
const QUALITIES = [LABEL, SPELLED_OUT, ALIAS].map((source) => {
  const byKind = new Map<MatchKind, MatchQuality>();
  RULES.forEach(({ rule: [name, kind, factor], tier }, precedence) => {
    if ((name === 'alias') !== (source === ALIAS)) return;
    byKind.set(kind, { kind, source, tier, precedence, factor, cost: undefined });
  });
  return byKind;
});

export function qualityOf({ kind, cost }: MatchType, source: number): MatchQuality {
  if (cost === undefined) return QUALITIES[source].get(kind)!;
  return { kind, source, tier: TIERS.length, precedence: RULES.length + cost, factor: 1, cost };
}

/** The same quality, except that it wins a tie with the original. */
export function winningTies(quality: MatchQuality): MatchQuality {
  return { ...quality, precedence: quality.precedence - 0.5 };
}

/** Behind every other quality, for a row that contradicts the query. */
export function demoted(quality: MatchQuality): MatchQuality {
  return {
    ...quality,
    tier: quality.tier + TIERS.length + 1,
    precedence: quality.precedence + BEYOND_ANY_COST,
  };
}

/** For a pinned row: ahead of every rule, and of the pinned rows with fewer `places`. */
export function promoted(quality: MatchQuality, places: number): MatchQuality {
  return { ...quality, tier: -places, precedence: -places };
}

export function isEqualLabel({ kind, source }: MatchQuality): boolean {
  return kind === 'equal' && source !== ALIAS;
}
