import { isEqualLabel } from '../match-quality.js';
import { hasWeights, type Run } from '../run.js';
import { cutFirst, mergeRuns, type MatchedRow } from '../merge.js';

/** So that every name can be reached, the best label that equals the query stays this high. */
export const TOP_ROWS = 5;

/** Rows `from` up to `to`, where the best label that equals the query is never below the top few. */
export function mergeWithEqualLabelOnTop(runs: Run[], from: number, to: number): MatchedRow[] {
  const equal = to >= TOP_ROWS ? bestEqualLabel(runs) : undefined;
  if (!equal) return mergeRuns(runs, from, to);
  const isEqual = ({ run, name }: MatchedRow) => run === equal.run && name === equal.name;
  const first = mergeRuns(runs, 0, from === 0 ? to : TOP_ROWS);
  const top = first.slice(0, TOP_ROWS);
  if (top.some(isEqual)) return from === 0 ? first : mergeRuns(runs, from, to);

  // The equal label is the first of its run. Without it, all later rows are one place earlier.
  const [, rest] = cutFirst(equal.run);
  const others = runs.map((run) => (run === equal.run ? rest : run));
  top[TOP_ROWS - 1] = equal;
  return [...top.slice(from), ...mergeRuns(others, Math.max(from, TOP_ROWS) - 1, to - 1)];
}

function bestEqualLabel(runs: Run[]): MatchedRow | undefined {
  // Without weights, the equal labels come first anyway.
  if (!runs.some(hasWeights)) return undefined;
  const equal = runs.filter(({ quality }) => isEqualLabel(quality));
  // Prefer those that are spelled as typed. The others can be reached by their own spelling.
  const best = Math.min(...equal.map(({ quality }) => quality.precedence));
  const asTyped = equal.filter(({ quality }) => quality.precedence === best);
  return mergeRuns(asTyped, 0, 1)[0];
}
