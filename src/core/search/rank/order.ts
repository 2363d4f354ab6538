// The order of results, which docs/matching.md sums up. A saved trie holds rows in this
// order, so a change to it needs a new `RULES_VERSION` in describe-folding.ts.
//
// `compareRows` tries these rules in turn, and the first that tells two rows apart decides:
//
//   1. tier         how the row matched, coarsely (match-quality.ts)
//   2. score        its weight times a factor for how it matched; if fuzzy, log weight less cost
//   3. precedence   how it matched, finely
//   4. weight       with the boosts of `near` and `prefer` (boosts.ts)
//   5. own weight   without them
//   6. label        folded, unless the schema has `order: 'input'`
//   7. position     in the input
//
// For `rio`, the score decides:
//
//   Rio de Janeiro   label, starts   6,700,000 × 1    = 6,700,000
//   Del Rio          label, words      140,000 × 1/4  =    35,000
//   Rio              label, equal        1,000 × 30   =    30,000
//   Riosucio         label, starts      18,000 × 1    =    18,000
//
// Four overrides then move single rows, in this order. They need a row's text or its place among
// the others, so they are not comparisons. Each has a file in overrides/.
//
//   typed-spelling   of labels that fold alike, the one that is spelled as typed comes first
//   number-sign      a row with +5 goes last when -5 was typed
//   equal-label      the best label that equals the query stays among the first five rows
//   pinned           pinned rows go to the front
import { compareBytes, type ByteList } from '../../base/bytes.js';
import type { Records } from '../../rows/records.js';
import type { MatchQuality } from './match-quality.js';

/** Among fuzzy matches, a thousand times the weight makes up for one typo. */
const COST_PER_DIGIT = 100 / 3;

/** What rules 1 to 4 compare. */
export interface Relevance {
  quality: MatchQuality;
  weight: number;
  /** `scoreOf` the other two. */
  score: number;
}

export interface RankedRow extends Relevance {
  records: Records;
  record: number;
  foldedLabel(): ByteList;
}

export function scoreOf(weight: number, { factor, cost }: MatchQuality): number {
  if (cost !== undefined) return Math.log10(1 + Math.max(weight, 0)) * COST_PER_DIGIT - cost;
  return weight > 0 ? weight * factor : weight / factor;
}

/** Not by subtraction, since a missing weight is -Infinity. */
const higherFirst = (a: number, b: number) => (a > b ? -1 : a < b ? 1 : 0);

type Rule<Row> = (a: Row, b: Row) => number;

const byTier: Rule<Relevance> = (a, b) => a.quality.tier - b.quality.tier;
const byScore: Rule<Relevance> = (a, b) => higherFirst(a.score, b.score);
const byPrecedence: Rule<Relevance> = (a, b) => a.quality.precedence - b.quality.precedence;
const byWeight: Rule<Relevance> = (a, b) => higherFirst(a.weight, b.weight);
const byOwnWeight: Rule<RankedRow> = (a, b) =>
  higherFirst(a.records.weightOf(a.record), b.records.weightOf(b.record));
const byLabel: Rule<RankedRow> = (a, b) =>
  a.records.layout.order === 'input' ? 0 : compareBytes(a.foldedLabel(), b.foldedLabel());
const byPosition: Rule<RankedRow> = (a, b) =>
  a.records.positionOf(a.record) - b.records.positionOf(b.record);

/** Below 0 if `a` comes first. The rules are chained, not looped over, so that they can be inlined. */
export function compareRows(a: RankedRow, b: RankedRow): number {
  return compareRelevance(a, b) || breakTie(a, b);
}

/** Rules 1 to 4, which depend on the query. PostgreSQL's rows go by them too. */
export function compareRelevance(a: Relevance, b: Relevance): number {
  return byTier(a, b) || byScore(a, b) || byPrecedence(a, b) || byWeight(a, b);
}

/** Rules 5 to 7. The build has numbered each segment's records by them. */
function breakTie(a: RankedRow, b: RankedRow): number {
  if (a.records === b.records) return a.record - b.record;
  return byOwnWeight(a, b) || byLabel(a, b) || byPosition(a, b);
}
