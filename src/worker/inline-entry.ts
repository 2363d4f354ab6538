// The worker as it runs from a blob: the build turns each `import()` into `importChunk()`.
import { IncipitError } from '../core/errors.js';
import '../worker.js';
import type { ChunkReply, ChunkRequest } from '../protocol/chunks.js';

async function importChunk(chunk: string): Promise<unknown> {
  const reply = await askPage({ chunk });
  if ('error' in reply) {
    const message = 'The reader for this file could not be downloaded. Reload the page.';
    throw new IncipitError('network', message, { cause: reply.error });
  }
  try {
    return await import(reply.url);
  } catch (cause) {
    const message =
      "The reader for this file could not start. Allow blob: in the page's script-src, " +
      'or start incipit/worker with the createWorker option.';
    throw new IncipitError('worker', message, { cause });
  }
}

function askPage(request: ChunkRequest): Promise<ChunkReply> {
  const { port1, port2 } = new MessageChannel();
  self.postMessage(request, { transfer: [port2] });
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => {
      port1.close();
      resolve(data);
    };
  });
}

Object.assign(self, { importChunk });
