// All that a file needs and an array does not. It is loaded on demand, beside the download.
import { IncipitError } from '../core/errors.js';
import { open } from '../core/saved/open-saved.js';
import { blobInput, type Input } from '../read/bytes/input.js';
import { readTable } from '../read/read-table.js';
import type { ReadOptions } from '../read/types.js';
import { failure, fromNetwork } from './download.js';
import type { Loaded, LoadTask } from './load-task.js';
import { PartialIndexes } from './partial-indexes.js';
import { READING_SHARE } from '../protocol/messages.js';

export { save } from '../core/saved/save.js';

async function read(
  task: LoadTask,
  inputs: Input[],
  options: ReadOptions,
  partials?: PartialIndexes,
): Promise<Loaded> {
  const { pacer } = task;
  const size = inputs.reduce((sum, input) => sum + (input.size ?? NaN), 0);
  const result = await readTable(inputs, options, ({ bytesRead, table }) => {
    if (partials) partials.table = table;
    const fraction = size > 0 ? READING_SHARE * Math.min(bytesRead / size, 1) : undefined;
    task.report({ phase: 'reading', fraction, rows: table?.rows.count ?? 0 });
    return pacer.isDue ? pacer.pause() : undefined;
  });
  partials?.finish();
  if ('saved' in result) return { index: await pacer.run(open(result.saved)) };
  return { index: await task.build(result.table), report: result.report };
}

export function readFiles(task: LoadTask, files: readonly Blob[], options: ReadOptions) {
  return read(task, files.map(blobInput), options);
}

export async function readResponse(
  task: LoadTask,
  response: Response,
  url: string,
  options: ReadOptions,
): Promise<Loaded> {
  const input = toInput(response, url, task.pacer.signal);
  const partials = task.onPartial && new PartialIndexes(task.onPartial);
  try {
    return await read(task, [input], options, partials);
  } catch (error) {
    if (!(error instanceof IncipitError) || error.code === 'network') throw error;
    throw new IncipitError(error.code, `${url}: ${error.message}`);
  } finally {
    partials?.cancel();
  }
}

function toInput(response: Response, url: string, signal: AbortSignal): Input {
  const { headers, status, statusText } = response;
  if (!response.ok) {
    const answer = `${status} ${statusText}`.trim();
    const remedy = status >= 500 ? 'Try again later.' : 'Check the address and its permissions.';
    throw failure(url, `the server answered ${answer}. ${remedy}`);
  }
  const reader = (response.body ?? new Blob().stream()).getReader();
  const problem = 'the connection broke before the end. Try again.';
  const stream = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await fromNetwork(reader.read(), url, signal, problem);
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: () => reader.cancel(),
  });
  // The length of a compressed response is not that of the bytes it gives.
  const size = headers.has('content-encoding') ? 0 : Number(headers.get('content-length'));
  const name = new URL(url).pathname.split('/').pop()!;
  return { name, size: size || undefined, stream: () => stream };
}
