// Orders the matches by a column: sections by their best rows, and rows by rank within each.
import { bisect } from '../../base/bisect.js';
import { Dictionary } from '../../base/dictionary.js';
import { IntList } from '../../base/int-list.js';
import { Once } from '../../base/once.js';
import { prefetchRows } from '../../base/prefetch.js';
import { CHUNK, finish, type Steps } from '../../base/steps.js';
import { sectionText } from '../../conditions.js';
import type { Coder } from '../../rows/coder.js';
import type { Records } from '../../rows/records.js';
import { textKey } from '../match/filter/cell-codes.js';
import type { ColumnValues } from '../match/filter/column-values.js';
import { listNames, type Run } from '../rank/run.js';
import { mergeRuns, rowOrder, type MatchedRow } from '../rank/merge.js';

/** A run, with the section of each of its rows. */
interface SectionedRun extends Run {
  names: IntList;
  sections: Int32Array;
}

// The tally's fields for each section: its number of rows, the last run that had one (from 1), and
// its best row's run and index. They are interleaved, since with a million sections each look-up is
// a cache miss.
const [SIZE, LAST_RUN, BEST_RUN, BEST_PLACE, FIELDS] = [0, 1, 2, 3, 4];

/** The sections of one column. It reads the column once for each segment. */
export class Sections {
  private readonly headings = new Dictionary();
  private readonly bySegment = new WeakMap<Records, Once<Int32Array>>();
  private tally = new Int32Array(0);
  private readonly coder: Coder = {
    codeOf: (value) => this.headings.add(textKey(sectionText(value))),
    codeOfText: (text) => this.headings.add(text),
  };

  constructor(private readonly column: string) {}

  /** The section of each record. */
  read(records: Records, values: ColumnValues): Steps<Int32Array> {
    const once = this.bySegment.get(records) ?? new Once();
    this.bySegment.set(records, once);
    return once.make(() => values.encode(records, this.column, 'groupBy', this.coder));
  }

  /** Rows `from` up to `to`. It takes a few passes over all the matches, however deep the page. */
  selectPage(all: Run[], from: number, to: number, values: ColumnValues): MatchedRow[] {
    const sectionsIn = ({ records }: Run) => finish(this.read(records, values));
    const runs = all.map((run) => withSections(run, sectionsIn(run)));
    const tally = this.emptyTally();
    const isBefore = rowOrder(runs);
    runs.forEach(({ sections }, run) => addToTally(tally, sections, run, isBefore));

    // Replace every row by the best row of its section. An ordinary merge then tells which section
    // is at any offset.
    const outline = runs.map((run, i) => ({ ...run, names: repeatBest(tally, run, i) }));
    const sectionOf = ({ run, record }: MatchedRow) => sectionsIn(run)[record];
    const sectionAt = (row: number) => sectionOf(mergeRuns(outline, row, row + 1)[0]);
    const wanted = [...new Set(mergeRuns(outline, from, to).map(sectionOf))];
    if (wanted.length === 0) return [];
    const earliest = Math.max(from - tally[wanted[0] * FIELDS + SIZE], 0);
    let before = bisect(earliest, from, (row) => sectionAt(row) !== wanted[0]);

    return splitRuns(runs, wanted, this.headings.size).flatMap((own, i) => {
      const rows = mergeRuns(own, from - before, to - before);
      before += tally[wanted[i] * FIELDS + SIZE];
      return rows;
    });
  }

  /** Clearing the last one is far quicker than touching megabytes of new memory. */
  private emptyTally(): Int32Array {
    const length = this.headings.size * FIELDS;
    if (this.tally.length < length) return (this.tally = new Int32Array(length));
    return this.tally.fill(0);
  }
}

function withSections(run: Run, byRecord: Int32Array): SectionedRun {
  const { records } = run;
  const names = listNames(run.names);
  const { values, length } = names;
  const sections = new Int32Array(length);
  for (let i = 0; i < length; i++) sections[i] = byRecord[records.ownerOf(values[i])];
  return { ...run, names, sections };
}

/** Visits a run's rows in chunks, and prefetches their entries of the tally. */
function overTally(
  tally: Int32Array,
  sections: Int32Array,
  visit: (from: number, to: number) => void,
) {
  for (let from = 0; from < sections.length; from += CHUNK) {
    const to = Math.min(from + CHUNK, sections.length);
    prefetchRows(tally, FIELDS, sections, from, to);
    visit(from, to);
  }
}

function addToTally(
  tally: Int32Array,
  sections: Int32Array,
  run: number,
  isBefore: ReturnType<typeof rowOrder>,
): void {
  overTally(tally, sections, (from, to) => {
    for (let place = from; place < to; place++) {
      const at = sections[place] * FIELDS;
      const isNew = tally[at + SIZE]++ === 0;
      if (tally[at + LAST_RUN] === run + 1) continue;
      tally[at + LAST_RUN] = run + 1;
      if (!isNew && !isBefore(run, place, tally[at + BEST_RUN], tally[at + BEST_PLACE])) continue;
      tally[at + BEST_RUN] = run;
      tally[at + BEST_PLACE] = place;
    }
  });
}

/** The run's names that are the best of their sections, each once for every row of that section. */
function repeatBest(tally: Int32Array, { names, sections }: SectionedRun, run: number): IntList {
  const repeated = new IntList(sections.length);
  overTally(tally, sections, (from, to) => {
    for (let place = from; place < to; place++) {
      const at = sections[place] * FIELDS;
      if (tally[at + BEST_PLACE] !== place || tally[at + BEST_RUN] !== run) continue;
      const out = repeated.reserve(tally[at + SIZE]);
      for (let left = tally[at + SIZE]; left > 0; left--) out[repeated.length++] = names.at(place);
    }
  });
  return repeated;
}

/** For each of the `wanted` sections, the runs of its rows. */
function splitRuns(runs: SectionedRun[], wanted: number[], sectionCount: number): Run[][] {
  const isWanted = new Uint8Array(sectionCount);
  for (const section of wanted) isWanted[section] = 1;
  const split = new Map(wanted.map((section): [number, Run[]] => [section, []]));
  for (const run of runs) {
    for (const [section, names] of namesBySection(run, isWanted)) {
      split.get(section)!.push({ ...run, names });
    }
  }
  return [...split.values()];
}

function namesBySection({ names, sections }: SectionedRun, isWanted: Uint8Array) {
  const lists = new Map<number, IntList>();
  for (let place = 0; place < sections.length; place++) {
    const section = sections[place];
    if (!isWanted[section]) continue;
    const list = lists.get(section) ?? lists.set(section, new IntList()).get(section)!;
    list.push(names.at(place));
  }
  return lists;
}
