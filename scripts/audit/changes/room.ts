// A mass edit of the whole world can outgrow the heap, and Node.js would then abort without a word of it.
import { getHeapStatistics } from 'node:v8';
import { UserError } from '../../support/errors.js';
import { grouped } from '../../support/words.js';

/** About how much of the heap a change takes, with its findings, its alerts and its lines in a report. */
const BYTES_PER_CHANGE = 5000;
/** The two sets of devices may take as much again. */
const SHARE_OF_HEAP = 0.75;

export function checkRoomFor(changes: number): void {
  const needed = (changes * BYTES_PER_CHANGE) / SHARE_OF_HEAP;
  if (needed <= getHeapStatistics().heap_size_limit) return;
  const megabytes = 2 ** Math.ceil(Math.log2(needed / 2 ** 20) + 0.5);
  throw new UserError(
    `${grouped(changes)} devices have changed, which is itself a reason to look. To report so many, ` +
      `Node.js needs more memory: set NODE_OPTIONS=--max-old-space-size=${megabytes}.`,
  );
}
