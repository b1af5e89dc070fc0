import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { progressBar } from '../../scripts/cli/progress.js';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubEnv('TERM', 'xterm');
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

function run(isTTY: boolean, milliseconds: number) {
  const written: string[] = [];
  const bar = progressBar({ isTTY, columns: 60, write: (text) => written.push(text) } as never);
  vi.advanceTimersByTime(milliseconds);
  bar.update('Reading a file with a very long name.osm.pbf', 5e6, 10e6);
  bar.stop();
  return written.map((text) => text.replace('\r\x1b[K', ''));
}

test('long work on a terminal gets a bar that fits the line, and is then cleared', () => {
  expect(run(true, 1000)).toEqual([
    'Reading a file wit ████████████░░░░░░░░░░░░  50% of 10.0 MB',
    '',
  ]);
});

test('short work gets none, and nor does a log', () => {
  expect(run(true, 100)).toEqual([]);
  expect(run(false, 1000)).toEqual([]);
});
