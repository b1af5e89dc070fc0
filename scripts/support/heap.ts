// Node.js aborts when its heap is full, so work that would not fit is refused beforehand.
import { UserError } from './errors.js';

export const heapBytes = (): number =>
  process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;

export function adviceOnHeap(bytesNeeded: number): string {
  const megabytes = 2 ** Math.ceil(Math.log2(bytesNeeded / 2 ** 20));
  return `Cut out a smaller area, or set NODE_OPTIONS=--max-old-space-size=${megabytes}.`;
}

/** `task` begins the message, as in "Cannot export x: merging its zones". */
export function requireHeap(bytes: number, task: string): void {
  if (bytes <= heapBytes()) return;
  throw new UserError(`${task} would take more memory than Node.js has. ${adviceOnHeap(bytes)}`);
}
