import { IncipitError } from '../core/errors.js';
import type { ItemStore } from '../core/item-store.js';
import { LiveIndex } from '../core/live-index.js';
import { open, save } from '../core/saved-index.js';
import type { Table } from '../core/table.js';
import { readTable, type Input } from '../read/read-table.js';
import type { ReadOptions, Report } from '../read/types.js';
import { ifChanged, isSameVersion, readCache, versionOf, writeCache } from './cache.js';
import { request, toInput } from './download.js';
import type { Pacer } from './pacer.js';
import { PartialIndexes } from './partial-indexes.js';
import { READING_SHARE } from './protocol.js';
import type { Progress } from './types.js';

const PROGRESS_MS = 50;

export interface Loaded {
  index: LiveIndex;
  report?: Report;
}

/** One load, from wherever the list is to a whole index. */
export class ListLoader {
  private nextProgress = 0;

  constructor(
    private readonly pacer: Pacer,
    private readonly onProgress: (progress: Progress) => void,
    private readonly onPartial?: (index: LiveIndex) => void,
  ) {}

  fromTable(table: Table, store?: ItemStore): Promise<LiveIndex> {
    const report = (done: number) => {
      const fraction = READING_SHARE + (1 - READING_SHARE) * done;
      this.report({ phase: 'indexing', fraction, rows: table.rows.count });
    };
    this.nextProgress = 0;
    report(0);
    return this.pacer.run(LiveIndex.build(table, store), report);
  }

  async fromInputs(
    inputs: Input[],
    options: ReadOptions,
    partials?: PartialIndexes,
  ): Promise<Loaded> {
    const { pacer } = this;
    const size = inputs.reduce((sum, input) => sum + (input.size ?? NaN), 0);
    const read = await readTable(inputs, options, ({ bytesRead, table }) => {
      if (partials) partials.table = table;
      const fraction = size > 0 ? READING_SHARE * Math.min(bytesRead / size, 1) : undefined;
      this.report({ phase: 'reading', fraction, rows: table?.rows.count ?? 0 });
      return pacer.isDue ? pacer.pause() : undefined;
    });
    partials?.finish();
    if ('saved' in read) return { index: await pacer.run(open(read.saved)) };
    return { index: await this.fromTable(read.table), report: read.report };
  }

  async fromUrl(url: string, options: ReadOptions): Promise<Loaded> {
    return this.fromResponse(await request(url, this.pacer.signal), url, options);
  }

  async fromCacheOrUrl(url: string, options: ReadOptions): Promise<Loaded> {
    const { pacer } = this;
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    const key = JSON.stringify([url, given.sort(([a], [b]) => (a < b ? -1 : 1))]);
    const entry = await readCache(key);
    const index = entry && (await pacer.run(open(entry.bytes)).catch(() => undefined));
    const cached = index && { index, report: entry.report };

    let response;
    try {
      const headers = cached ? ifChanged(entry, url) : undefined;
      response = await request(url, pacer.signal, { cache: 'no-cache', headers });
    } catch (error) {
      if (cached && error instanceof IncipitError) return cached;
      throw error;
    }
    const file = versionOf(response);
    const { status } = response;
    if (
      cached &&
      (status === 304 || status >= 500 || (response.ok && isSameVersion(file, entry)))
    ) {
      response.body?.cancel().catch(() => {});
      return cached;
    }

    const loaded = await this.fromResponse(response, url, options);
    await writeCache(key, {
      ...file,
      bytes: await pacer.run(save(loaded.index)),
      report: loaded.report,
    });
    return loaded;
  }

  private async fromResponse(response: Response, url: string, options: ReadOptions) {
    const input = toInput(response, url, this.pacer.signal);
    const partials = this.onPartial && new PartialIndexes(this.onPartial);
    try {
      return await this.fromInputs([input], options, partials);
    } catch (error) {
      if (!(error instanceof IncipitError) || error.code === 'network') throw error;
      throw new IncipitError(error.code, `${url}: ${error.message}`);
    } finally {
      partials?.cancel();
    }
  }

  private report(progress: Progress): void {
    if (performance.now() < this.nextProgress) return;
    this.nextProgress = performance.now() + PROGRESS_MS;
    this.onProgress(progress);
  }
}
