import { LiveIndex } from '../core/live-index.js';
import type { ItemStore } from '../core/rows/item-store.js';
import type { Table } from '../core/rows/table.js';
import type { Report } from '../read/types.js';
import type { Pacer } from '../tasks/pacer.js';
import { READING_SHARE, type Progress, type SplitNews } from '../protocol/messages.js';
import type { SplitList } from './split/split-list.js';

const PROGRESS_MS = 100;

export interface LoadedIndex {
  index: LiveIndex;
  report?: Report;
  /** The rows of an index that is still in many segments, to rebuild it from. */
  unmerged?: Table;
}

export type Loaded = LoadedIndex | { split: SplitList };

/** One load in the worker: its pace, and who hears how it is going. */
export class LoadTask {
  private nextProgress = 0;

  constructor(
    readonly pacer: Pacer,
    private readonly onProgress: (progress: Progress) => void,
    readonly onSplitNews: (news: SplitNews) => void,
    readonly onPartial?: (index: LiveIndex) => void,
  ) {}

  build(table: Table, store?: ItemStore): Promise<LiveIndex> {
    const report = (done: number) => this.reportIndexing(done, table.rows.count);
    this.nextProgress = 0;
    report(0);
    return this.pacer.run(LiveIndex.build(table, store), report);
  }

  reportIndexing(done: number, rows: number): void {
    this.report({ phase: 'indexing', fraction: READING_SHARE + (1 - READING_SHARE) * done, rows });
  }

  report(progress: Progress): void {
    if (performance.now() < this.nextProgress) return;
    this.nextProgress = performance.now() + PROGRESS_MS;
    this.onProgress(progress);
  }
}
