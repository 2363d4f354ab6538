// The worker as a string, so that no bundler needs to know about it. A blob cannot import by a
// relative URL, so the page imports the on-demand chunks and hands each over as another blob.
import { chunks, source } from 'virtual:inline-worker';
import type { ChunkReply, ChunkRequest } from '../../protocol/chunks.js';
import { ignore } from '../../tasks/promises.js';

// Made once for the page, however many workers come and go, and so never revoked.
let workerUrl: string | undefined;
const chunkUrls = new Map<string, string>();

export function createInlineWorker(type: WorkerType): Worker {
  workerUrl ??= toUrl(source);
  const worker = new Worker(workerUrl, { type, name: 'incipit' });
  worker.addEventListener('message', serveChunk);
  return worker;
}

/** Prefetches the file reader while the worker starts and the network is idle. */
export function preloadReader(): void {
  if (typeof Worker !== 'undefined') link('worker-read-list.js').catch(ignore);
}

async function serveChunk({ data, ports }: MessageEvent<Partial<ChunkRequest> | null>) {
  if (!data?.chunk) return;
  const reply: ChunkReply = await link(data.chunk).then(
    (url) => ({ url }),
    (error) => ({ error: String(error) }),
  );
  ports[0].postMessage(reply);
}

/** The URL of a chunk whose own imports point at blobs too. */
async function link(name: string): Promise<string> {
  const { imports, load } = chunks[name];
  const [module, ...urls] = await Promise.all([load(), ...imports.map(link)]);
  if (!chunkUrls.has(name)) {
    let code = module.default;
    imports.forEach((other, i) => (code = code.replaceAll(`"./${other}"`, `"${urls[i]}"`)));
    // On file:, a worker has another origin than its page, and so cannot import the page's blobs.
    const isOnFile = location.protocol === 'file:';
    chunkUrls.set(
      name,
      isOnFile ? `data:text/javascript,${encodeURIComponent(code)}` : toUrl(code),
    );
  }
  return chunkUrls.get(name)!;
}

function toUrl(code: string): string {
  return URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
}
