import { LiveIndex } from '../core/live-index.js';
import type { ItemStore } from '../core/rows/item-store.js';
import type { Table } from '../core/rows/table.js';
import type { Report } from '../read/types.js';
import type { Pacer } from '../tasks/pacer.js';
import { READING_SHARE, type Progress, type SplitNews } from '../protocol/messages.js';
import type { SplitList } from './split/split-list.js';

const PROGRESS_MS = 100;

export type Loaded = { index: LiveIndex; report?: Report } | { split: SplitList };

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
    const report = (done: number) => {
      const fraction = READING_SHARE + (1 - READING_SHARE) * done;
      this.report({ phase: 'indexing', fraction, rows: table.rows.count });
    };
    this.nextProgress = 0;
    report(0);
    return this.pacer.run(LiveIndex.build(table, store), report);
  }

  report(progress: Progress): void {
    if (performance.now() < this.nextProgress) return;
    this.nextProgress = performance.now() + PROGRESS_MS;
    this.onProgress(progress);
  }
}
