// Runs one contender on one file, in a process of its own, and prints its figures as JSON.
import { openAsBlob, readFileSync } from 'node:fs';
import { sortedArray } from '../lib/sorted-array.js';

// Each loads its code, then returns a function from a path to the number of rows it indexed.
const CONTENDERS = {
  async incipit() {
    const { readIndex } = await import('../../dist/core.js');
    return async (path) => (await readIndex(await openAsBlob(path))).index.size;
  },

  async 'Papa Parse + sorted array'() {
    const { default: Papa } = await import('papaparse');
    return (path) => {
      const { data } = Papa.parse(readFileSync(path, 'utf8'), {
        header: true,
        skipEmptyLines: true,
      });
      return sortedArray(data, (row) => row.name ?? `${row.first_name} ${row.last_name}`).length;
    };
  },

  async 'split + sorted array'() {
    return (path) => sortedArray(readFileSync(path, 'utf8').split('\n'), (line) => line).length;
  },
};

const [name, path, warmUpPath] = process.argv.slice(2);
const run = await CONTENDERS[name]();
// A few rows, so that the streams and decoders that Node loads on first use are not counted.
await run(warmUpPath);
globalThis.gc();
const before = process.memoryUsage.rss();
const start = performance.now();
const rows = await run(path);
const ms = performance.now() - start;
const peakBytes = process.resourceUsage().maxRSS * 1024 - before;
console.log(JSON.stringify({ rows, ms, peakBytes }));
