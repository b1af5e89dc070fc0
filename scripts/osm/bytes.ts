// From a source's raw bytes to its unpacked content.
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { causeOf, codeOf } from '../support/errors.js';
import { grouped } from '../support/words.js';
import { LIMITS } from './limits.js';
import { cutShort, DataError } from './reader.js';

export type Bytes = AsyncIterable<Buffer>;

/** Large enough for few turns of the event loop. */
export const CHUNK_SIZE = 512 * 2 ** 10;

export const HEAD_SIZE = 1024;
const PACKING_LAYERS = 2;
const BZIP2 = /^425a683.(314159|177245)/;

const PACKED = 'which cannot be read directly. Unpack it, or pipe it in:';
const FOREIGN: [signature: RegExp, message: string][] = [
  [/^fd377a585a00/, `it is compressed with xz, ${PACKED} xzcat FILE | id-surveillance … -`],
  [/^28b52ffd/, `it is compressed with zstd, ${PACKED} zstdcat FILE | id-surveillance … -`],
  [/^504b0304/, 'it is a zip archive or a workbook. Unpack it, or save the sheet as CSV.'],
  [/^d0cf11e0/, 'it is an Excel workbook. Save the sheet as CSV.'],
  [/^53514c697465/, 'it is an SQLite or GeoPackage database. Export it as GeoJSON.'],
  [/^ffe0046f35/, 'it is in the o5m format. Convert it: osmium cat FILE -o FILE.osm.pbf'],
  [/^(fffe0000|0000feff)/, 'it is in UTF-32. Save it as UTF-8.'],
];

/** Looks at the first bytes of a stream without using them up. */
export async function peek(
  bytes: Bytes,
  size = HEAD_SIZE,
): Promise<{ head: Buffer; bytes: Bytes }> {
  const iterator = bytes[Symbol.asyncIterator]();
  const pieces: Buffer[] = [];
  for (let length = 0; length < size;) {
    const next = await iterator.next();
    if (next.done) break;
    pieces.push(next.value);
    length += next.value.length;
  }
  const head = Buffer.concat(pieces);
  async function* whole(): Bytes {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, bytes: whole() };
}

async function* gunzip(bytes: Bytes): Bytes {
  const unpacked = createGunzip({ chunkSize: CHUNK_SIZE });
  // An error of either stream comes out of the loop below.
  pipeline(Readable.from(bytes, { highWaterMark: 1 }), unpacked, () => {});
  try {
    yield* unpacked;
  } catch (error) {
    if (codeOf(error) === 'Z_BUF_ERROR') throw cutShort('inside its gzip data');
    if (!codeOf(error)?.startsWith('Z_')) throw error;
    throw new DataError(`its gzip data is corrupt (${causeOf(error)}).`);
  }
}

/** A source's content with any gzip or bzip2 undone, and its first bytes. */
export async function unpack(raw: Bytes): Promise<{ head: Buffer; bytes: Bytes }> {
  let packedBytes = 0;
  async function* counted(): Bytes {
    for await (const chunk of raw) {
      packedBytes += chunk.length;
      yield chunk;
    }
  }
  /** A few kilobytes can unpack to more than could be read in a day. */
  async function* bounded(bytes: Bytes): Bytes {
    let length = 0;
    for await (const chunk of bytes) {
      length += chunk.length;
      if (length > Math.max(LIMITS.unpackedBytes, LIMITS.unpackedGrowth * packedBytes)) {
        throw new DataError(
          `it unpacks to more than the limit of ${grouped(LIMITS.unpackedGrowth)} times its ` +
            'size, which map data never does.',
        );
      }
      yield chunk;
    }
  }

  let content = await peek(counted());
  // A browser can wrap a gzipped download in gzip again.
  for (let layer = 0; layer < PACKING_LAYERS; layer++) {
    if (content.head[0] === 0x1f && content.head[1] === 0x8b) {
      content = await peek(bounded(gunzip(content.bytes)));
    } else if (BZIP2.test(content.head.toString('hex', 0, 8))) {
      content = await peek(bounded((await import('./bunzip.js')).bunzip(content.bytes)));
    }
  }
  const signature = content.head.toString('hex', 0, 8);
  const foreign = FOREIGN.find(([pattern]) => pattern.test(signature));
  if (foreign) throw new DataError(foreign[1]);
  return content;
}
