const LONGEST_WAIT_MS = 200;

const waiting = new Set<() => void>();

function runAll() {
  const tasks = [...waiting];
  waiting.clear();
  for (const task of tasks) task();
}

/**
 * Runs a task once the page has been painted, together with all others, so that they cause one
 * render. Where there is no telling, as in Safari and jsdom, it runs at once.
 */
export function whenIdle(task: () => void): void {
  if (typeof requestIdleCallback !== 'function') return task();
  if (waiting.size === 0) requestIdleCallback(runAll, { timeout: LONGEST_WAIT_MS });
  waiting.add(task);
}
