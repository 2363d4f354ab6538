/**
 * Long work, cut into steps of a few milliseconds. Each step yields the fraction that is done,
 * so a worker can report progress, answer queries and cancel between steps.
 */
export type Steps<Result = void> = Generator<number, Result, void>;

/** Few enough that what a step prefetches is still in the cache when its turn comes. */
export const ITEMS_PER_STEP = 1024;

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
  for (let from = 0; from < count; from += ITEMS_PER_STEP) {
    const to = Math.min(from + ITEMS_PER_STEP, count);
    work(from, to);
    yield to / count;
  }
}
