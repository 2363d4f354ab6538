import type { GradedNames } from '../search/rank/ranking.js';
import { mergeRuns } from '../search/page/merge.js';
import { GRADES } from '../search/rank/order.js';

export const BEST_COUNT = 32;
export const UNKNOWN = -1;
const GRADE_BITS = 4;

/** What the ordinary search found for the prefixes of a trie's nodes, so the two cannot disagree. */
export interface NodeAnswers {
  /** The records that match and have not been removed; `UNKNOWN` until the node is first asked. */
  totals: Int32Array;
  /** `BEST_COUNT` entries a node, as `name << GRADE_BITS | grade`; -1 where there are fewer. */
  best: Int32Array;
}

export function unknownAnswers(nodeCount: number): NodeAnswers {
  const totals = new Int32Array(nodeCount).fill(UNKNOWN);
  return { totals, best: new Int32Array(nodeCount * BEST_COUNT) };
}

export function keepBest({ best }: NodeAnswers, node: number, names: GradedNames): void {
  const first = node * BEST_COUNT;
  best.fill(-1, first, first + BEST_COUNT);
  mergeRuns(names.runs(), 0, BEST_COUNT).forEach(({ name, run }, i) => {
    best[first + i] = (name << GRADE_BITS) | GRADES.indexOf(run.grade);
  });
}

export function addBest({ best }: NodeAnswers, node: number, names: GradedNames): void {
  for (let i = node * BEST_COUNT; i < (node + 1) * BEST_COUNT && best[i] >= 0; i++) {
    names.lists[best[i] & ((1 << GRADE_BITS) - 1)].push(best[i] >> GRADE_BITS);
  }
}
