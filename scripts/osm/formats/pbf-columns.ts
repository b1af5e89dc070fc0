// Columns of packed numbers, read in place. Most of a PBF file's bytes pass through these loops,
// so they make no lists and call nothing.
import type { IdRange } from '../reader.js';

export const NO_BYTES: Buffer = Buffer.alloc(0);

/** How many numbers a column holds. */
export function countIn(bytes: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < bytes.length; at++) count += 1 - ((bytes[at] as number) >> 7);
  return count;
}

/** A column in which each value is the sum of the signed numbers so far. */
export class DeltaColumn {
  #at = 0;
  #count = 0;
  #sum = 0;

  /** `range` is widened to every value that is passed. */
  constructor(
    private readonly bytes: Buffer = NO_BYTES,
    private readonly range: IdRange = { min: Infinity, max: -Infinity },
  ) {}

  /** The value at `index`, which must not be lower than the last time. Nothing beyond the end. */
  at(index: number): number | undefined {
    const { bytes, range } = this;
    const end = bytes.length;
    let { min, max } = range;
    let at = this.#at;
    let count = this.#count;
    let sum = this.#sum;
    for (; count <= index && at < end; count++) {
      let byte = bytes[at++] as number;
      let low = byte & 0x7f;
      for (let shift = 7; byte >= 0x80 && shift < 28 && at < end; shift += 7) {
        byte = bytes[at++] as number;
        low |= (byte & 0x7f) << shift;
      }
      // Four bytes fit in the small integers that are quickest, and few numbers have more.
      sum += (low >> 1) ^ -(low & 1);
      for (let weight = low & 1 ? -(2 ** 27) : 2 ** 27; byte >= 0x80; weight *= 128) {
        if (at === end) throw new Error('a column of its nodes is too short');
        byte = bytes[at++] as number;
        sum += (byte & 0x7f) * weight;
      }
      if (sum < min) min = sum;
      if (sum > max) max = sum;
    }
    range.min = min;
    range.max = max;
    this.#at = at;
    this.#count = count;
    this.#sum = sum;
    return count > index ? sum : undefined;
  }
}
