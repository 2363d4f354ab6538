// Measures reading a file into an index, and writes bench/results/read.json. Needs `npm run build`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PAPA = 'Papa Parse + sorted array';
const SPLIT = 'split + sorted array';
const FILES = [
  { file: 'places.csv', peer: PAPA, rounds: 3 },
  { file: 'people.csv', peer: PAPA, rounds: 3 },
  { file: 'names.txt', peer: SPLIT, rounds: 3 },
  { file: 'names-5x.txt', peer: SPLIT, rounds: 1 },
];

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8' });
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const round = (value) => Number(value.toPrecision(3));

function compare(folder, { file, peer, rounds }) {
  const paths = [join(folder, file), join(folder, 'warm-up.csv')];
  const once = (name) => JSON.parse(node('--expose-gc', here('contender.js'), name, ...paths));
  // Contenders take turns, so that a slow spell of the machine falls on both.
  const runs = Array.from({ length: rounds }, () => [once('incipit'), once(peer)]);
  const [ours, theirs] = [0, 1].map((at) => ({
    rows: runs[0][at].rows,
    ms: Math.round(median(runs.map((run) => run[at].ms))),
    peakBytes: median(runs.map((run) => run[at].peakBytes)),
  }));
  if (ours.rows !== theirs.rows) throw new Error(`${file}: ${ours.rows} and ${theirs.rows} rows.`);
  const bytes = statSync(paths[0]).size;
  return {
    file,
    bytes,
    rows: ours.rows,
    ms: ours.ms,
    peakOverSize: round(ours.peakBytes / bytes),
    peer,
    peerMs: theirs.ms,
    peerPeakOverSize: round(theirs.peakBytes / bytes),
    timeOverPeer: round(ours.ms / theirs.ms),
  };
}

const folder = mkdtempSync(join(tmpdir(), 'incipit-bench-'));
try {
  node(here('files.js'), folder);
  const files = FILES.map((each) => compare(folder, each));
  console.table(files);
  const machine = { node: process.version, cpu: cpus()[0].model, cores: cpus().length };
  writeFileSync(here('../results/read.json'), `${JSON.stringify({ machine, files }, null, 2)}\n`);
} finally {
  rmSync(folder, { recursive: true });
}
