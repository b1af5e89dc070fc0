import { notice } from './terminal.js';

/** Work that is over sooner than this shows no bar. */
const QUIET_MS = 400;
const REDRAW_MS = 100;
const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

export interface ProgressBar {
  /** `done` and `total` are bytes. Without a total, only the amount is shown. */
  update(activity: string, done: number, total?: number): void;
  /** Prints a notice without garbling the bar. */
  notice(message: string): void;
  /** Removes the bar. */
  stop(): void;
}

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

function describe(done: number, total?: number): string {
  if (!total) return done > 0 ? megabytes(done) : '…';
  const share = Math.min(1, done / total);
  const bar = '█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
  return `${bar} ${String(Math.floor(share * 100)).padStart(3)}% of ${megabytes(total)}`;
}

/** A one-line bar on standard error, drawn only if that is a terminal. */
export function progressBar(stream: NodeJS.WriteStream = process.stderr): ProgressBar {
  const drawable = stream.isTTY && process.env.TERM !== 'dumb';
  let nextDraw = performance.now() + QUIET_MS;
  let drawn = false;
  const stop = (): void => {
    if (drawn) stream.write(CLEAR_LINE);
    drawn = false;
  };
  return {
    update(activity, done, total) {
      if (!drawable || performance.now() < nextDraw) return;
      nextDraw = performance.now() + REDRAW_MS;
      const state = describe(done, total);
      // A line that wraps could not be cleared.
      const width = (stream.columns || 80) - 1;
      const label = activity.slice(0, Math.max(0, width - state.length - 1));
      stream.write(CLEAR_LINE + `${label} ${state}`.slice(0, width));
      drawn = true;
    },
    notice(message) {
      stop();
      notice(message);
    },
    stop,
  };
}
