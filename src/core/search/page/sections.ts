// Orders the matches by a column: sections by their best rows, and rows by rank within each.
import { IntList } from '../../base/int-list.js';
import type { Records } from '../../rows/records.js';
import { countRows, mergeRuns, type Match } from './merge.js';
import type { Run } from '../rank/run.js';
import type { ColumnValues } from '../match/filter/column-values.js';
import { sectionText } from '../../conditions.js';

const LEADERS_AT_ONCE = 256;

/** The sections of one column. It reads the column once for each segment. */
export class Sections {
  private readonly numbers = new Map<string, number>();
  private readonly bySegment = new WeakMap<Records, Int32Array>();

  constructor(readonly column: string) {}

  /** Rows `from` up to `to`. It takes two passes over all the matches, and no sort. */
  selectPage(runs: Run[], from: number, to: number, values: ColumnValues): Match[] {
    for (const { records } of runs) this.read(records, values);
    const sizes = new Int32Array(this.numbers.size);
    const leaders = runs.map((run) => this.leadersOf(run, sizes));

    // The runs of each section that the page reaches into, and the rows before that section.
    const wanted = new Map<number, { before: number; lists: IntList[] }>();
    let before = 0;
    for (const section of this.inOrder(leaders)) {
      if (before >= to) break;
      if (before + sizes[section] > from) {
        wanted.set(section, { before, lists: runs.map(() => new IntList()) });
      }
      before += sizes[section];
    }
    const isWanted = new Uint8Array(sizes.length);
    for (const section of wanted.keys()) isWanted[section] = 1;
    runs.forEach((run, i) =>
      this.forEachName(run, (name, section) => {
        if (isWanted[section]) wanted.get(section)!.lists[i].push(name);
      }),
    );
    return [...wanted.values()].flatMap(({ before, lists }) => {
      const own = runs.map((run, i) => ({ ...run, names: lists[i] }));
      return mergeRuns(own, from - before, to - before);
    });
  }

  private read(records: Records, values: ColumnValues): void {
    const { numbers, bySegment } = this;
    if (bySegment.has(records)) return;
    const numberOf = values.map(records, this.column, 'groupBy', (value) => {
      const text = sectionText(value);
      return numbers.get(text) ?? numbers.set(text, numbers.size).size - 1;
    });
    bySegment.set(
      records,
      new Int32Array(records.count).map((_, record) => numberOf(record)),
    );
  }

  private forEachName({ records, names }: Run, visit: (name: number, section: number) => void) {
    const sections = this.bySegment.get(records)!;
    for (let i = 0; i < names.length; i++) {
      const name = names.at(i);
      visit(name, sections[records.ownerOf(name)]);
    }
  }

  /** The run's first name in each section. It counts all its names into `sizes`. */
  private leadersOf(run: Run, sizes: Int32Array): Run {
    const names = new IntList();
    const isLed = new Uint8Array(sizes.length);
    this.forEachName(run, (name, section) => {
      sizes[section]++;
      if (!isLed[section]) names.push(name);
      isLed[section] = 1;
    });
    return { ...run, names };
  }

  private *inOrder(leaders: Run[]): Generator<number> {
    const isSeen = new Uint8Array(this.numbers.size);
    for (let from = 0, count = countRows(leaders); from < count; from += from + LEADERS_AT_ONCE) {
      for (const { run, record } of mergeRuns(leaders, from, from * 2 + LEADERS_AT_ONCE)) {
        const section = this.bySegment.get(run.records)![record];
        if (!isSeen[section]) yield section;
        isSeen[section] = 1;
      }
    }
  }
}
