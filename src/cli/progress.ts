const REDRAW_MS = 100;
const WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/** One line that is redrawn on a terminal. Logs and pipes get nothing. */
export class Progress {
  private drawnAt = -Infinity;

  show(phase: string, fraction?: number): void {
    if (!process.stderr.isTTY || performance.now() - this.drawnAt < REDRAW_MS) return;
    this.drawnAt = performance.now();
    if (fraction === undefined) return void process.stderr.write(`${CLEAR_LINE}${phase}…`);
    const done = Math.min(fraction, 1);
    const bar = '█'.repeat(done * WIDTH).padEnd(WIDTH, '░');
    process.stderr.write(`${CLEAR_LINE}${phase.padEnd(9)}${bar} ${Math.floor(done * 100)}%`);
  }

  clear(): void {
    if (this.drawnAt > -Infinity) process.stderr.write(CLEAR_LINE);
  }
}
