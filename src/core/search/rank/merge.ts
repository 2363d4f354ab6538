// A k-way merge of sorted runs, which skips to a deep offset in large steps.
import type { Records } from '../../rows/records.js';
import { Folded } from '../../text/folded.js';
import type { MatchQuality } from './match-quality.js';
import { compareRows, scoreOf, type RankedRow } from './order.js';
import { hasWeights, weightIn, type Run } from './run.js';

/** A row of the results, and the name that found it. */
export interface MatchedRow {
  run: Run;
  name: number;
  record: number;
}

const foldedLabels: Folded[] = [];

/** A position in a run. It caches the score and the folded label of the row that it looks at. */
class Cursor implements RankedRow {
  readonly records: Records;
  readonly quality: MatchQuality;
  passed = 0;
  name = 0;
  record = 0;
  weight = 0;
  score = 0;
  private index = -1;
  private isFolded = false;

  constructor(
    readonly run: Run,
    private readonly slot: number,
  ) {
    this.records = run.records;
    this.quality = run.quality;
  }

  lookAt(index: number): void {
    if (index === this.index) return;
    this.index = index;
    const { names, records, quality } = this.run;
    this.name = names.at(index);
    this.record = records.ownerOf(this.name);
    this.weight = weightIn(this.run, this.record);
    this.score = scoreOf(this.weight, quality);
    this.isFolded = false;
  }

  foldedLabel(): Folded {
    const label = (foldedLabels[this.slot] ??= new Folded());
    if (!this.isFolded) this.records.foldName(this.record, label);
    this.isFolded = true;
    return label;
  }
}

/** Finds the run whose next `step` rows end first, skips those rows, and returns its cursor. */
function advance(cursors: Cursor[], step: number): Cursor {
  let best: Cursor | undefined;
  for (const cursor of cursors) {
    const { length } = cursor.run.names;
    if (cursor.passed === length) continue;
    cursor.lookAt(Math.min(cursor.passed + step, length) - 1);
    if (!best || compareRows(cursor, best) < 0) best = cursor;
  }
  best!.passed = Math.min(best!.passed + step, best!.run.names.length);
  return best!;
}

function copyRun(run: Run, from: number, to: number, out: MatchedRow[]): void {
  for (let row = from; row < to; row++) {
    const name = run.names.at(row);
    out.push({ run, name, record: run.records.ownerOf(name) });
  }
}

function mergeBand(runs: Run[], from: number, to: number, out: MatchedRow[]): void {
  if (runs.length === 1) return copyRun(runs[0], from, to, out);
  const cursors = runs.map((run, slot) => new Cursor(run, slot));
  // To skip n rows of k runs, look n/k rows ahead in each. The run that is earliest there has all
  // of those rows among the next n, so they can be skipped at once.
  for (let left = from; left > 0; left = cursors.reduce((n, { passed }) => n - passed, from)) {
    advance(cursors, Math.ceil(left / runs.length));
  }
  for (let row = from; row < to; row++) {
    const { run, name, record } = advance(cursors, 1);
    out.push({ run, name, record });
  }
}

export function countRows(runs: Run[]): number {
  return runs.reduce((count, run) => count + run.names.length, 0);
}

/**
 * Runs of different bands never interleave, so a page need not read the bands that it lies outside.
 * A band is a tier. Without weights, scores add nothing to precedence, so each precedence is one.
 */
function bandOf(run: Run): number {
  return hasWeights(run) ? run.quality.tier : run.quality.precedence;
}

/** Rows `from` up to `to` of all the runs, merged in rank order. */
export function mergeRuns(runs: Run[], from: number, to: number): MatchedRow[] {
  const matches: MatchedRow[] = [];
  const sorted = [...runs].sort((a, b) => bandOf(a) - bandOf(b));
  for (let first = 0, end = 0; first < sorted.length && to > 0; first = end) {
    while (end < sorted.length && bandOf(sorted[end]) === bandOf(sorted[first])) end++;
    const members = sorted.slice(first, end);
    const count = countRows(members);
    if (from < count && count > 0) {
      mergeBand(members, Math.max(from, 0), Math.min(to, count), matches);
    }
    from -= count;
    to -= count;
  }
  return matches;
}

/**
 * Returns a test of whether one row comes before another. A row is given as its run and its index
 * there.
 */
export function rowOrder(runs: Run[]) {
  const cursors = runs.map((run, slot) => new Cursor(run, slot));
  const bands = runs.map(bandOf);
  return (run: number, place: number, otherRun: number, otherPlace: number): boolean => {
    if (bands[run] !== bands[otherRun]) return bands[run] < bands[otherRun];
    cursors[run].lookAt(place);
    cursors[otherRun].lookAt(otherPlace);
    return compareRows(cursors[run], cursors[otherRun]) < 0;
  };
}

/** A run cut in two after its first row. */
export function cutFirst(run: Run): [first: Run, rest: Run] {
  const { names } = run;
  const first = names.at(0);
  return [
    { ...run, names: { length: 1, at: () => first } },
    { ...run, names: { length: names.length - 1, at: (index) => names.at(index + 1) } },
  ];
}
