/**
 * Long work, cut into steps of a few milliseconds. Each step yields the fraction that is done,
 * so a worker can report progress, answer queries and cancel between steps.
 */
export type Steps<Result = void> = Generator<number, Result, void>;

/** Few enough that what a chunk prefetches is still in the cache when its turn comes. */
export const CHUNK = 1024;
const CHUNKS_PER_STEP = 8;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs `steps` as the part of a larger job that lies between two fractions. */
export function* during<Result>(from: number, to: number, steps: Steps<Result>): Steps<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}

/** Hot loops belong in `work`: engines optimise plain functions far better than generators. */
export function* inChunks(count: number, work: (from: number, to: number) => void): Steps {
  for (let from = 0; from < count;) yield (from = runChunks(from, count, work)) / count;
}

function runChunks(from: number, count: number, work: (from: number, to: number) => void): number {
  const end = Math.min(from + CHUNK * CHUNKS_PER_STEP, count);
  for (; from < end; from += CHUNK) work(from, Math.min(from + CHUNK, end));
  return end;
}
