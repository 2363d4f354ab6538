import type { Input } from '../../read/bytes/input.js';
import type { Download } from './download.js';

/** Whether the same request may well succeed later. */
export const isTransient = (status: number) => status >= 500 || status === 408 || status === 429;

/** A response's body as a file to read. */
export function toInput(response: Response, download: Download): Input {
  const { headers, status, statusText } = response;
  if (!response.ok) {
    const answer = `${status} ${statusText}`.trim();
    const remedy = isTransient(status)
      ? 'Try again later.'
      : 'Check the address and its permissions.';
    throw download.failure(`the server answered ${answer}. ${remedy}`);
  }
  const reader = (response.body ?? new Blob().stream()).getReader();
  const problem = 'the connection broke before the end. Try again.';
  const stream = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await download.waitFor(reader.read(), problem);
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: () => reader.cancel(),
  });
  // The length of a compressed response is not that of the bytes it gives.
  const size = headers.has('content-encoding') ? 0 : Number(headers.get('content-length'));
  return {
    name: download.name.split('/').pop()!,
    size: size || undefined,
    charset: /charset="?([\w:.-]+)/i.exec(headers.get('content-type') ?? '')?.[1],
    stream: () => stream,
  };
}
