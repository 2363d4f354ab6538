const LONGEST_WAIT_MS = 200;

const waiting = new Set<() => void>();

function runAll() {
  const tasks = [...waiting];
  waiting.clear();
  for (const task of tasks) task();
}

/**
 * Runs a task when the page is idle, in one batch with all others, so that they cause one render.
 * Without `requestIdleCallback`, as in Safari and jsdom, it runs at once.
 */
export function whenIdle(task: () => void): void {
  if (typeof requestIdleCallback !== 'function') return task();
  if (waiting.size === 0) requestIdleCallback(runAll, { timeout: LONGEST_WAIT_MS });
  waiting.add(task);
}
