import { compareBytes } from '../../base/bytes.js';
import { Folded } from '../../text/folded.js';
import { score } from '../rank/order.js';
import { hasWeights, weightIn, type Run } from '../rank/run.js';

/** A row of the results, and the name that found it. */
export interface Match {
  run: Run;
  name: number;
  record: number;
}

const foldedLabels: Folded[] = [];

/** A place in a run. It looks at one row, and keeps what comparing that row has cost. */
class Cursor {
  passed = 0;
  name = 0;
  record = 0;
  private weight = 0;
  private points = 0;
  private index = -1;
  private isFolded = false;

  constructor(
    readonly run: Run,
    private readonly slot: number,
  ) {}

  lookAt(index: number): void {
    if (index === this.index) return;
    this.index = index;
    const { names, records, grade } = this.run;
    this.name = names.at(index);
    this.record = records.ownerOf(this.name);
    this.weight = weightIn(this.run, this.record);
    this.points = score(this.weight, grade);
    this.isFolded = false;
  }

  isBefore(other: Cursor): boolean {
    if (this.points !== other.points) return this.points > other.points;
    const a = this.run;
    const b = other.run;
    if (a.grade.level !== b.grade.level) return a.grade.level < b.grade.level;
    if (this.weight !== other.weight) return this.weight > other.weight;
    if (a.records === b.records) return this.record < other.record;
    // Between segments, the order is the one that a single segment would have given.
    const own = a.records.weightOf(this.record);
    const others = b.records.weightOf(other.record);
    if (own !== others) return own > others;
    const order =
      a.records.layout.order === 'input' ? 0 : compareBytes(this.label(), other.label());
    if (order !== 0) return order < 0;
    return a.records.positionOf(this.record) < b.records.positionOf(other.record);
  }

  private label(): Folded {
    const label = (foldedLabels[this.slot] ??= new Folded());
    if (!this.isFolded) this.run.records.foldName(this.record, label);
    this.isFolded = true;
    return label;
  }
}

/** Passes up to `step` rows of the run whose next `step` rows end first, and returns that run. */
function advance(cursors: Cursor[], step: number): Cursor {
  let best: Cursor | undefined;
  for (const cursor of cursors) {
    const { length } = cursor.run.names;
    if (cursor.passed === length) continue;
    cursor.lookAt(Math.min(cursor.passed + step, length) - 1);
    if (!best || cursor.isBefore(best)) best = cursor;
  }
  best!.passed = Math.min(best!.passed + step, best!.run.names.length);
  return best!;
}

function copyRun(run: Run, from: number, to: number, out: Match[]): void {
  for (let row = from; row < to; row++) {
    const name = run.names.at(row);
    out.push({ run, name, record: run.records.ownerOf(name) });
  }
}

function mergeTier(runs: Run[], from: number, to: number, out: Match[]): void {
  if (runs.length === 1) return copyRun(runs[0], from, to, out);
  const cursors = runs.map((run, slot) => new Cursor(run, slot));
  // With k runs, the first to end among their next n/k rows lies within the next n rows of all.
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

function tierOf(run: Run): number {
  return hasWeights(run) ? run.grade.tier : run.grade.level;
}

/** Rows `from` up to `to` of all the runs, merged in rank order. */
export function mergeRuns(runs: Run[], from: number, to: number): Match[] {
  const matches: Match[] = [];
  const sorted = [...runs].sort((a, b) => tierOf(a) - tierOf(b));
  for (let first = 0, end = 0; first < sorted.length && to > 0; first = end) {
    while (end < sorted.length && tierOf(sorted[end]) === tierOf(sorted[first])) end++;
    const members = sorted.slice(first, end);
    const count = countRows(members);
    if (from < count && count > 0) {
      mergeTier(members, Math.max(from, 0), Math.min(to, count), matches);
    }
    from -= count;
    to -= count;
  }
  return matches;
}

/** Tells whether a row of one run comes before a row of another, each by its run and its place. */
export function rowOrder(runs: Run[]) {
  const cursors = runs.map((run, slot) => new Cursor(run, slot));
  const tiers = runs.map(tierOf);
  return (run: number, place: number, otherRun: number, otherPlace: number): boolean => {
    if (tiers[run] !== tiers[otherRun]) return tiers[run] < tiers[otherRun];
    cursors[run].lookAt(place);
    cursors[otherRun].lookAt(otherPlace);
    return cursors[run].isBefore(cursors[otherRun]);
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
