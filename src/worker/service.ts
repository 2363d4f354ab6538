import { SHORT_LIST } from '../core/limits.js';
import { LiveIndex } from '../core/live-index.js';
import { toRequest, type SearchRequest } from '../core/request.js';
import { RowBuffer, type RowChunk, type Table } from '../core/rows/table.js';
import type { Group, GroupOptions, Hit, Id, Page } from '../core/types.js';
import { loadFiles, loadUrl } from './load-list.js';
import { LoadTask, type Loaded } from './load-task.js';
import { Pacer } from '../tasks/pacer.js';
import { ignore, Queue } from '../tasks/promises.js';
import type {
  Capabilities,
  Changed,
  ColumnChunk,
  ColumnTexts,
  Job,
  ListInput,
  Notice,
  Prepared,
  SentRows,
  WorkerApi,
} from '../protocol/messages.js';
import { SentColumns } from './sent-columns.js';
import type { SplitList } from './split/split-list.js';

/** The state of a job that is not yet committed. */
interface Draft {
  controller: AbortController;
  rows: RowBuffer;
  columns: SentColumns;
  partial?: LiveIndex;
  index?: LiveIndex;
  unmerged?: Table;
  split?: SplitList;
}

/** The list that answers. Aborting its controller stops the upkeep of its index. */
interface List extends Pick<Draft, 'controller' | 'columns' | 'split'> {
  index: LiveIndex;
  changes: Queue;
}

const WHOLE_LIST: Capabilities = {
  answersAtOnce: true,
  fetchesRows: false,
  canChange: true,
  canGroup: true,
};
const NO_LIST = new LiveIndex({ shape: 'text', columns: [], label: [], search: [] }, [], 0);

/**
 * Merges segments and warms caches, between queries. Without this an index is right, only slower.
 */
function scheduleUpkeep({ index, changes, controller }: List, isNew: boolean): void {
  const run = async () => {
    const pacer = new Pacer(controller.signal);
    await pacer.pause();
    const { segments } = index;
    await pacer.run(index.compact());
    if (isNew || index.segments[0] !== segments[0]) await pacer.run(index.fillTopKCache());
  };
  changes.add(run).catch(ignore);
}

/**
 * The worker's side of a client. A load is prepared, then committed by the page, so a load that is
 * cancelled at the last moment still leaves both sides on the old list.
 */
export class Service implements WorkerApi {
  private list?: List;
  private readonly drafts = new Map<Job, Draft>();

  constructor(private readonly notify: (notice: Notice) => void) {}

  ping(): void {}

  search(request: SearchRequest, job: Job): Page | Promise<Page> {
    const split = this.list?.split;
    if (split) return this.cancellable(job, (signal) => split.search(request, signal));
    const index = this.activeIndex();
    const page = index.search(request);
    return this.list || index === NO_LIST ? page : { ...page, partial: true };
  }

  searchIfPrepared(request: SearchRequest, job: Job): Page | Promise<Page> | undefined {
    const { list } = this;
    const isLong = list && list.index.size > SHORT_LIST;
    const pacer = isLong && new Pacer(list.controller.signal);
    if (pacer && !pacer.finishes(list.index.prepare(request))) return undefined;
    return this.search(request, job);
  }

  async readColumns(request: SearchRequest): Promise<void> {
    const { index, controller } = this.list!;
    await new Pacer(controller.signal).run(index.prepare(request));
  }

  get(ids: Id[], job: Job): (Hit | undefined)[] | Promise<(Hit | undefined)[]> {
    const split = this.list?.split;
    if (split) return this.cancellable(job, (signal) => split.get(ids, signal));
    return this.activeIndex().get(ids);
  }

  groups(prefix: string, options: GroupOptions): Group[] {
    return this.activeIndex().groups(prefix, options);
  }

  appendRows(job: Job, chunk: RowChunk): void {
    this.draft(job).rows.append(chunk);
  }

  async preview(job: Job, { layout, lastRows }: SentRows): Promise<void> {
    const draft = this.draft(job);
    const rows = new RowBuffer();
    rows.append(lastRows);
    const pacer = new Pacer(draft.controller.signal);
    const index = await pacer.run(LiveIndex.build({ layout, rows }, draft.columns));
    if (index.size > 0) this.offerPartial(job, draft, index);
  }

  async prepare(job: Job, source: ListInput): Promise<Prepared> {
    const draft = this.draft(job);
    const loaded = await this.load(job, draft, source);
    if ('split' in loaded) return (draft.split = loaded.split).summary;
    const { index, report, unmerged } = loaded;
    draft.index = index;
    draft.unmerged = unmerged;
    // The first search is mostly compiling. That can be done while the page commits the load.
    if (!this.list && !unmerged) setTimeout(() => index.search(toRequest('a')));
    const { size, byteLength, layout } = index;
    return { size, byteLength, layout, report, capabilities: WHOLE_LIST };
  }

  commit(job: Job): void {
    const { index = NO_LIST, split, controller, columns, unmerged } = this.draft(job);
    this.drafts.delete(job);
    this.list?.controller.abort();
    this.list = { index, split, controller, columns, changes: new Queue() };
    if (unmerged) this.merge(job, this.list, unmerged);
    scheduleUpkeep(this.list, true);
  }

  discard(job: Job): void {
    this.drafts.get(job)?.controller.abort();
    this.drafts.delete(job);
  }

  /** Adds the rows, with their values in the columns that filters use. */
  add(
    job: Job,
    { layout, lastRows }: SentRows,
    filtered: [string, ColumnTexts][],
  ): Promise<Changed> {
    const { rows } = this.draft(job);
    this.drafts.delete(job);
    rows.append(lastRows);
    return this.change(async ({ index, columns }, pacer) => {
      const positions = await pacer.run(index.add({ layout, rows }));
      for (const [name, texts] of filtered) columns.change(name, texts, positions);
      return positions;
    });
  }

  remove(ids: Id[]): Promise<Changed> {
    return this.change(async ({ index }) => Int32Array.from(index.remove(ids)));
  }

  setColumn(name: string, first: number, chunk: ColumnChunk): void {
    this.list!.columns.setChunk(name, first, chunk);
  }

  /** Stops all work, for a service that has no worker of its own to be ended with. */
  close(): void {
    for (const job of this.drafts.keys()) this.discard(job);
    this.list?.controller.abort();
    this.list = undefined;
  }

  /** Comes before any change, so the index still has the rows that were loaded. */
  private merge(job: Job, { index, changes, controller }: List, table: Table): void {
    const run = async () => {
      const pacer = new Pacer(controller.signal);
      await pacer.pause();
      await pacer.run(index.rebuild(table));
      this.notify({
        job,
        news: { size: index.size, byteLength: index.byteLength, hasNewAnswers: true },
      });
    };
    changes.add(run).catch(ignore);
  }

  private cancellable<Result>(job: Job, ask: (signal: AbortSignal) => Promise<Result>) {
    return ask(this.draft(job).controller.signal).finally(() => this.drafts.delete(job));
  }

  private activeIndex(): LiveIndex {
    if (this.list) return this.list.index;
    return [...this.drafts.values()].find((draft) => draft.partial)?.partial ?? NO_LIST;
  }

  private draft(job: Job): Draft {
    const draft = this.drafts.get(job) ?? {
      controller: new AbortController(),
      rows: new RowBuffer(),
      columns: new SentColumns(),
    };
    this.drafts.set(job, draft);
    return draft;
  }

  private offerPartial(job: Job, draft: Draft, index: LiveIndex): void {
    draft.partial = index;
    this.notify({ job, partialSize: index.size });
  }

  private async load(job: Job, draft: Draft, source: ListInput): Promise<Loaded> {
    const task = new LoadTask(
      new Pacer(draft.controller.signal),
      (progress) => this.notify({ job, progress }),
      (news) => this.notify({ job, news }),
      this.list ? undefined : (index) => this.offerPartial(job, draft, index),
    );
    if ('layout' in source) {
      draft.rows.append(source.lastRows);
      const table = { layout: source.layout, rows: draft.rows };
      return { index: await task.build(table, draft.columns) };
    }
    if ('files' in source) return loadFiles(task, source.files, source.options);
    return loadUrl(task, source);
  }

  private change(apply: (list: List, pacer: Pacer) => Promise<Int32Array>): Promise<Changed> {
    const list = this.list!;
    const { index, changes, controller } = list;
    const changed = changes.add(async () => {
      const positions = await apply(list, new Pacer(controller.signal));
      return { size: index.size, byteLength: index.byteLength, positions };
    });
    scheduleUpkeep(list, false);
    return changed;
  }
}
