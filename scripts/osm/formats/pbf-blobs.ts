// The outer layer of a PBF file: a run of blobs, each with a header that gives its size.
import { promisify } from 'node:util';
import { constants, inflate } from 'node:zlib';
import { PbfReader } from 'pbf';
import { causeOf } from '../../support/errors.js';
import type { Bytes } from '../bytes.js';
import { LIMITS } from '../limits.js';
import { cutShort, DataError } from '../reader.js';

export interface Blob {
  type: string;
  /** Where in the file it begins. */
  offset: number;
  bytes: Buffer;
}

const BLOB_HEADER = { type: 1, dataSize: 3 };
const BLOB = { raw: 1, rawSize: 2, zlib: 3 };
const OTHER_COMPRESSIONS: Record<number, string> = { 4: 'LZMA', 5: 'bzip2', 6: 'LZ4', 7: 'zstd' };

const inflateAsync = promisify(inflate);

export const corrupt = (offset: number, cause: string): DataError =>
  new DataError(`the PBF block at byte ${offset} is corrupt: ${cause}.`);

function checkSize(size: number, limit: number, offset: number): void {
  if (size <= limit) return;
  throw corrupt(offset, `it claims ${size} bytes, and the format's limit is ${limit}`);
}

/** Runs a decoder, whose every failure means that the bytes are not what they should be. */
export function decoding<T>(offset: number, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    throw error instanceof DataError ? error : corrupt(offset, causeOf(error));
  }
}

/** The bytes of the length-delimited field that `pbf` is at. */
export function bytesField(pbf: PbfReader): Buffer {
  const length = pbf.readVarint();
  if (pbf.type !== 2 || pbf.pos + length > pbf.length) throw new Error('a field is malformed');
  pbf.pos += length;
  return Buffer.from(pbf.buf.buffer, pbf.buf.byteOffset + pbf.pos - length, length);
}

export async function* splitBlobs(bytes: Bytes): AsyncGenerator<Blob> {
  const chunks = bytes[Symbol.asyncIterator]();
  let rest: Buffer = Buffer.alloc(0);
  let position = 0;

  /** The next `size` bytes, or as many as there are. */
  async function take(size: number): Promise<Buffer> {
    const parts: Buffer[] = [];
    let missing = size;
    while (missing > 0) {
      if (rest.length === 0) {
        const next = await chunks.next();
        if (next.done) break;
        rest = next.value;
      }
      const part = rest.subarray(0, missing);
      rest = rest.subarray(part.length);
      missing -= part.length;
      parts.push(part);
    }
    position += size - missing;
    return parts.length === 1 && parts[0] ? parts[0] : Buffer.concat(parts);
  }

  for (let offset = 0; ; offset = position) {
    const whole = (part: Buffer, size: number): Buffer => {
      if (part.length < size) throw cutShort(`inside the PBF block at byte ${offset}`);
      return part;
    };
    const prefix = await take(4);
    if (prefix.length === 0) return;
    const headerSize = whole(prefix, 4).readUInt32BE();
    checkSize(headerSize, LIMITS.pbfHeaderSize, offset);
    const header = whole(await take(headerSize), headerSize);
    const { type, size } = decoding(offset, () => readBlobHeader(header));
    checkSize(size, LIMITS.pbfBlockSize, offset);
    yield { type, offset, bytes: whole(await take(size), size) };
  }
}

function readBlobHeader(bytes: Buffer): { type: string; size: number } {
  const pbf = new PbfReader(bytes);
  let type: string | undefined;
  let size: number | undefined;
  for (let field; (field = pbf.nextField());) {
    if (field === BLOB_HEADER.type) type = pbf.readString();
    else if (field === BLOB_HEADER.dataSize) size = pbf.readVarint();
  }
  if (size === undefined) throw new Error('its header gives no size');
  // The format lets a reader skip other types, but no writer makes any: this one is damaged.
  if (type !== 'OSMHeader' && type !== 'OSMData') throw new Error('its type is unknown');
  return { type, size };
}

export interface Content {
  /** The most bytes that it can have. */
  size: number;
  bytes: Promise<Buffer>;
  /** Its memory is not that of the file's bytes. */
  isInflated: boolean;
}

/** A blob's content. Inflating happens on Node.js's thread pool, and verifies the checksum. */
export function contentOf({ bytes, offset }: Blob): Content {
  const { raw, packed, size } = decoding(offset, () => readBlob(bytes));
  if (raw) return { size: raw.length, bytes: Promise.resolve(raw), isInflated: false };
  if (!packed) throw corrupt(offset, 'it holds no data');
  const content = inflated(packed, size, offset);
  // It is awaited in its turn; until then a failure must not count as unhandled.
  content.catch(() => {});
  return { size: size || LIMITS.pbfBlockSize, bytes: content, isInflated: true };
}

async function inflated(packed: Buffer, size: number | undefined, offset: number): Promise<Buffer> {
  if (size !== undefined) checkSize(size, LIMITS.pbfBlockSize, offset);
  const content = await inflateAsync(packed, {
    // With room for all of it, a block makes one trip to the pool and is not copied.
    chunkSize: size === undefined ? undefined : size + constants.Z_MIN_CHUNK,
    maxOutputLength: size || LIMITS.pbfBlockSize,
  }).catch((error: unknown) => {
    throw corrupt(
      offset,
      error instanceof RangeError ? 'it is larger than stated' : causeOf(error),
    );
  });
  if (content.length < (size ?? 0)) throw corrupt(offset, 'it is smaller than stated');
  return content;
}

function readBlob(bytes: Buffer): { raw?: Buffer; packed?: Buffer; size?: number } {
  const pbf = new PbfReader(bytes);
  const blob: ReturnType<typeof readBlob> = {};
  for (let field; (field = pbf.nextField());) {
    if (field === BLOB.raw) blob.raw = bytesField(pbf);
    else if (field === BLOB.rawSize) blob.size = pbf.readVarint();
    else if (field === BLOB.zlib) blob.packed = bytesField(pbf);
    else if (OTHER_COMPRESSIONS[field]) {
      throw new DataError(
        `its blocks are compressed with ${OTHER_COMPRESSIONS[field]}, and only zlib is read. ` +
          'Convert it: osmium cat FILE -o NEW.osm.pbf',
      );
    }
  }
  return blob;
}
