// Meilisearch as a peer, where it is on the PATH.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { askLoopback } from './loopback.js';

const POLL_MS = 200;
const MAX_POLLS = 3000;

/** The abbreviations of place names, which Incipit has built in. */
const ABBREVIATIONS =
  'saint st, fort ft, mount mt, port pt, point pt, beach bch, spring spg, springs spgs, ' +
  'heights hts, gardens gdns, park pk, lake lk, north n, south s, east e, west w';

export const hasMeilisearch = () => spawnSync('meilisearch', ['--version']).status === 0;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function waitFor(what, isDone) {
  for (let polls = 0; !(await isDone()); polls++) {
    if (polls === MAX_POLLS) throw new Error(`Meilisearch took too long ${what}.`);
    await sleep(POLL_MS);
  }
}

function synonyms() {
  const table = {};
  for (const [word, short] of ABBREVIATIONS.split(', ').map((pair) => pair.split(' '))) {
    (table[word] ??= []).push(short);
    (table[short] ??= []).push(word);
  }
  return table;
}

/** Its own ranking rules, then the weight. Codes come first and have no typos; names have them sooner. */
function settingsFor({ label, search = [], aliases = [], detail = [], weight }) {
  const rules = ['words', 'typo', 'proximity', 'attribute', 'exactness'];
  return {
    searchableAttributes: [search, label, aliases, detail].flat(),
    rankingRules: weight ? [...rules, `${weight}:desc`] : rules,
    synonyms: synonyms(),
    typoTolerance: {
      minWordSizeForTypos: { oneTypo: 4, twoTypos: 7 },
      disableOnAttributes: [search, detail].flat(),
    },
  };
}

/** Runs `work` with a server of Meilisearch, on loopback and in a folder of its own. */
export async function withMeilisearch(work) {
  const folder = mkdtempSync(join(tmpdir(), 'incipit-meilisearch-'));
  const port = await freePort();
  const flags = ['--no-analytics', '--http-addr', `127.0.0.1:${port}`];
  const server = spawn('meilisearch', flags, { cwd: folder, stdio: 'ignore' });
  const ask = askLoopback(port);
  const finish = ({ taskUid }) =>
    waitFor('to index', async () => {
      const { status, error } = await ask('GET', `/tasks/${taskUid}`);
      if (error) throw new Error(`Meilisearch: ${error.message}`);
      return status === 'succeeded';
    });

  let indexes = 0;
  async function index(rows, schema) {
    const path = `/indexes/list-${indexes++}`;
    await finish(await ask('PATCH', `${path}/settings`, settingsFor(schema)));
    const documents = rows.map((fields, row) => ({ ...fields, row }));
    await finish(await ask('POST', `${path}/documents?primaryKey=row`, documents));
    return (parameters) => ask('POST', `${path}/search`, parameters);
  }

  try {
    await waitFor('to start', () => ask('GET', '/health').catch(() => false));
    return await work({ pid: server.pid, index });
  } finally {
    server.kill();
    await once(server, 'exit');
    rmSync(folder, { recursive: true });
  }
}
