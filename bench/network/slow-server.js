import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';

const BYTES_PER_MS = 10_000_000 / 8 / 1000;
const DELAY_MS = 40;
const PIECE = 8192;
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** A loopback host behind one line of 10 Mbit/s and 40 ms. It gzips all but a split list's files. */
export async function serveSlowly(folder) {
  const bodies = new Map();
  const isSplit = (path) => path.startsWith('/split/');
  const bodyOf = (path) => {
    if (!bodies.has(path)) {
      const file = readFileSync(join(folder, path));
      bodies.set(path, isSplit(path) ? file : gzipSync(file));
    }
    return bodies.get(path);
  };

  let lineFreeAt = 0;
  const server = createServer(async ({ url: path }, response) => {
    const body = bodyOf(path);
    await sleep(DELAY_MS);
    response.writeHead(200, {
      'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
      'content-length': body.length,
      ...(!isSplit(path) && { 'content-encoding': 'gzip' }),
    });
    lineFreeAt = Math.max(lineFreeAt, performance.now());
    for (let at = 0; at < body.length && !response.destroyed; at += PIECE) {
      const piece = body.subarray(at, at + PIECE);
      lineFreeAt += piece.length / BYTES_PER_MS;
      await sleep(lineFreeAt - performance.now());
      response.write(piece);
    }
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    /** Also compresses the file ahead of its first request. */
    sizeOf: (path) => bodyOf(path).length,
    close: () => server.close().closeAllConnections(),
  };
}
