// The package's own stream knows no back pressure, and gathers each block in a list of numbers,
// which takes 400 MB for a block of blanks. So its decoder is driven from here, a block at a time.
import bzip2 from 'unbzip2-stream/lib/bzip2.js';
import type { Bytes } from './bytes.js';
import { cutShort, DataError } from './reader.js';

/** The decoder cannot wait for input. A block has at most 900,000 codes of at most 20 bits. */
const LONGEST_BLOCK = 2_400_000;
const BLOCK_UNIT = 100_000;
const PIECE_BYTES = 2 ** 18;

class BitReader {
  #bytes: Buffer = Buffer.alloc(0);
  #at = 0;
  /** The lowest `#spare` bits of `#byte` are not read yet. */
  #byte = 0;
  #spare = 0;

  constructor(private readonly chunks: AsyncIterator<Buffer>) {}

  /** Makes sure that a whole block is at hand. False at the end of the input. */
  async fill(): Promise<boolean> {
    const parts = [this.#bytes.subarray(this.#at)];
    let length = this.#bytes.length - this.#at;
    for (let next; length < LONGEST_BLOCK && !(next = await this.chunks.next()).done;) {
      parts.push(next.value);
      length += next.value.length;
    }
    if (parts.length > 1) [this.#bytes, this.#at] = [Buffer.concat(parts), 0];
    return length > 0;
  }

  readonly read = (count: number | null): number => {
    if (count === null) return (this.#spare = 0);
    let bits = 0;
    for (let missing = count; missing > 0;) {
      if (this.#spare === 0) {
        if (this.#at === this.#bytes.length) throw cutShort('inside its bzip2 data');
        this.#byte = this.#bytes[this.#at++] as number;
        this.#spare = 8;
      }
      const taken = Math.min(missing, this.#spare);
      this.#spare -= taken;
      missing -= taken;
      bits = (bits << taken) | ((this.#byte >> this.#spare) & ((1 << taken) - 1));
    }
    return bits;
  };
}

/** Undoes bzip2, also where several streams follow each other, as pbzip2 writes them. */
export async function* bunzip(bytes: Bytes): Bytes {
  const bits = new BitReader(bytes[Symbol.asyncIterator]());
  const work = new Int32Array(9 * BLOCK_UNIT);
  const full: Buffer[] = [];
  let piece = Buffer.allocUnsafe(PIECE_BYTES);
  let length = 0;
  const put = (byte: number): void => {
    piece[length++] = byte;
    if (length < PIECE_BYTES) return;
    full.push(piece);
    piece = Buffer.allocUnsafe(PIECE_BYTES);
    length = 0;
  };

  let blockSize = 0;
  /** It is `null` between streams. */
  let checksum: number | null = null;
  while ((await bits.fill()) || checksum !== null) {
    try {
      if (checksum === null) blockSize = BLOCK_UNIT * bzip2.header(bits.read);
      checksum = bzip2.decompress(bits.read, put, work, blockSize, checksum ?? 0);
    } catch (error) {
      throw error instanceof DataError ? error : new DataError('its bzip2 data is corrupt.');
    }
    yield* full.splice(0);
  }
  yield piece.subarray(0, length);
}
