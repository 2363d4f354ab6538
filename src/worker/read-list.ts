// All that a file needs and an array does not. It is loaded on demand, beside the download.
import { IncipitError } from '../core/errors.js';
import { isSplitFile } from '../core/saved/container.js';
import { open } from '../core/saved/open-saved.js';
import { blobInput, type Input } from '../read/bytes/input.js';
import { readTable } from '../read/read-table.js';
import type { ReadOptions } from '../read/types.js';
import type { Download } from './network/download.js';
import { toInput } from './network/response.js';
import type { Loaded, LoadTask } from './load-task.js';
import { GrowingIndex } from './growing-index.js';
import { READING_SHARE } from '../protocol/messages.js';

export { save } from '../core/saved/save.js';

async function read(
  task: LoadTask,
  inputs: Input[],
  options: ReadOptions,
  growing?: GrowingIndex,
  openSplit?: (head: Uint8Array) => Promise<Loaded>,
): Promise<Loaded> {
  const { pacer } = task;
  const size = inputs.reduce((sum, input) => sum + (input.size ?? NaN), 0);
  const result = await readTable(inputs, options, ({ bytesRead, table }) => {
    if (growing) growing.table = table;
    // Another origin may hide that it compresses, and its length then falls short.
    const fraction = size > 0 && bytesRead <= size ? (READING_SHARE * bytesRead) / size : undefined;
    task.report({ phase: 'reading', fraction, rows: table?.rows.count ?? 0 });
    return pacer.shouldYield ? pacer.pause() : undefined;
  });
  if ('table' in result) {
    const { table, report } = result;
    return {
      report,
      ...(growing ? await growing.finish(table) : { index: await task.build(table) }),
    };
  }
  if (openSplit && isSplitFile(result.saved)) return openSplit(result.saved);
  return { index: await pacer.run(open(result.saved)) };
}

export function readFiles(task: LoadTask, files: readonly Blob[], options: ReadOptions) {
  return read(task, files.map(blobInput), options);
}

export async function readResponse(
  task: LoadTask,
  response: Response,
  download: Download,
  options: ReadOptions,
): Promise<Loaded> {
  const input = toInput(response, download);
  const openSplit = async (head: Uint8Array) => {
    const { SplitList } = await import('./split/split-list.js');
    return { split: await SplitList.open(head, response, download, task.onSplitNews) };
  };
  const growing = new GrowingIndex(task);
  try {
    const loaded = await read(task, [input], options, growing, openSplit);
    // Without its first bytes, such a file is read as text, and a few pass for a list.
    if ('report' in loaded && download.name.endsWith('.incipit')) {
      throw new IncipitError('malformed', 'The file is damaged. Upload or build it again.');
    }
    return loaded;
  } catch (error) {
    if (!(error instanceof IncipitError) || error.code === 'network') throw error;
    throw new IncipitError(error.code, `${download.name}: ${error.message}`, { cause: error });
  } finally {
    growing.cancel();
  }
}
