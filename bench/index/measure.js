import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[
    Math.min(Math.floor(values.length * share), values.length - 1)
  ];
}

export const median = (values) => percentile(values, 0.5);

export function timeMs(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** The heap and all buffers, once the collector has finished freeing them. */
export async function retainedBytes() {
  for (let i = 0; i < 3; i++) {
    globalThis.gc();
    await sleep(30);
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** Runs other queries for up to a second and a half, then times each of `queries` once. */
export function timeQueries(search, warmUp, queries) {
  const end = performance.now() + 1500;
  for (let i = 0; i < warmUp.length && performance.now() < end; i++) search(warmUp[i]);
  const times = queries.map((query) => timeMs(() => search(query)));
  return { medianMs: median(times), meanMs: mean(times), p99Ms: percentile(times, 0.99) };
}
