// Columns of packed numbers, read in place. Most of a PBF file's bytes pass through these loops,
// so they make no lists, and keep to small integers where they can.
import type { IdRange } from '../reader.js';

export const NO_BYTES: Buffer = Buffer.alloc(0);

/** How many numbers a column holds. */
export function countIn(bytes: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < bytes.length; at++) count += 1 - ((bytes[at] as number) >> 7);
  return count;
}

/** Where the column goes on after `count` more numbers, or its end. */
export function placeAfter(bytes: Uint8Array, from: number, count: number): number {
  let at = from;
  let left = count;
  while (left > 0 && at < bytes.length) left += ((bytes[at++] as number) >> 7) - 1;
  return at;
}

/** A column in which each value is the sum of the signed numbers so far. */
export class DeltaColumn {
  #at = 0;
  #count = 0;
  #sum = 0;
  /** Its lowest bit is set once a negative number has been passed. */
  #signs = 0;

  constructor(private readonly bytes: Buffer = NO_BYTES) {}

  /** The value at `index`, which must not be lower than the last time. Nothing beyond the end. */
  at(index: number): number | undefined {
    this.#passTo(index + 1);
    return this.#count > index ? this.#sum : undefined;
  }

  /** Bounds on its values: exact if they rise, as ids do in nearly every file, and else endless. */
  range(): IdRange {
    const min = new DeltaColumn(this.bytes).at(0) ?? Infinity;
    this.#passTo(this.bytes.length);
    return this.#signs & 1 ? { min: -Infinity, max: Infinity } : { min, max: this.#sum };
  }

  #passTo(count: number): void {
    const { bytes } = this;
    const end = bytes.length;
    while (this.#count < count && this.#at < end) {
      // The sum of this many numbers of three bytes is still a small integer.
      this.#passShortNumbers(Math.min(count - this.#count, 512));
      if (this.#count < count && this.#at < end) this.#passAnyNumber();
    }
  }

  /** Stops before a number of over three bytes, and short of the column's end. */
  #passShortNumbers(count: number): void {
    const { bytes } = this;
    const end = bytes.length - 2;
    let at = this.#at;
    let passed = 0;
    let sum = 0;
    let signs = 0;
    for (; passed < count && at < end; passed++) {
      let bits = bytes[at] as number;
      if (bits < 0x80) at++;
      else {
        const second = bytes[at + 1] as number;
        bits = (bits & 0x7f) | ((second & 0x7f) << 7);
        if (second < 0x80) at += 2;
        else {
          const third = bytes[at + 2] as number;
          if (third >= 0x80) break;
          bits |= third << 14;
          at += 3;
        }
      }
      signs |= bits;
      sum = (sum + ((bits >> 1) ^ -(bits & 1))) | 0;
    }
    this.#at = at;
    this.#count += passed;
    this.#sum += sum;
    this.#signs |= signs;
  }

  #passAnyNumber(): void {
    const { bytes } = this;
    const first = bytes[this.#at++] as number;
    let size = (first & 0x7f) >> 1;
    for (let byte = first, weight = 64; byte >= 0x80; weight *= 128) {
      if (this.#at === bytes.length) throw new Error('a column of its nodes is too short');
      byte = bytes[this.#at++] as number;
      size += (byte & 0x7f) * weight;
    }
    this.#count++;
    this.#sum += first & 1 ? -size - 1 : size;
    this.#signs |= first;
  }
}
