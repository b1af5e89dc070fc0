import fs from 'node:fs';
import { Readable } from 'node:stream';
import { causeOf, UserError } from '../support/errors.js';
import { type Bytes, CHUNK_SIZE, HEAD_SIZE, unpack } from './bytes.js';
import { withTrueKeys } from './formats/renamed-columns.js';
import { DataError, type Sink } from './reader.js';
import { decodeText, previewText } from './text.js';

/** Where data comes from. Its format is recognised by its content. */
export interface Source {
  /** What messages call it. */
  name: string;
  /** In bytes, where known. Only a source with a size is opened more than once. */
  size?: number;
  open(): AsyncIterable<Uint8Array> | Promise<AsyncIterable<Uint8Array>>;
  /** Runs each pass, for a source that must see what is read, or know whether that went well. */
  around?(sink: Sink, read: (sink: Sink) => Promise<void>): Promise<void>;
}

/** A file, or standard input for `-`. A missing file is refused at once. */
export function fileSource(file: string): Source {
  if (file === '-') return { name: 'standard input', open: () => process.stdin };
  let stats: fs.Stats;
  try {
    stats = fs.statSync(file);
  } catch (error) {
    throw new UserError(`Cannot read ${file}: ${causeOf(error)}.`);
  }
  if (stats.isDirectory()) throw new UserError(`Cannot read ${file}: it is a folder, not a file.`);
  return {
    name: file,
    size: stats.isFile() ? stats.size : undefined,
    open: () => fs.createReadStream(file, { highWaterMark: CHUNK_SIZE }),
  };
}

/** Reads `source` from start to end into `sink`. A fault in it becomes a UserError. */
export function readSource(
  source: Source,
  sink: Sink,
  onBytes: (count: number) => void,
): Promise<void> {
  const read = (into: Sink): Promise<void> => readOnce(source, into, onBytes);
  return source.around ? source.around(sink, read) : read(sink);
}

async function readOnce(
  source: Source,
  sink: Sink,
  onBytes: (count: number) => void,
): Promise<void> {
  const stream = await source.open();
  const chunks = stream[Symbol.asyncIterator]();
  async function* counted(): Bytes {
    for (let next; !(next = await chunks.next()).done;) {
      const { buffer, byteOffset, byteLength } = next.value;
      onBytes(byteLength);
      yield Buffer.from(buffer, byteOffset, byteLength);
    }
  }
  try {
    await readAnyFormat(counted(), sink);
  } catch (error) {
    // Neither is waited for: a pipe that stays open and silent would hold up the message.
    if (stream instanceof Readable) stream.destroy();
    else chunks.return?.().catch(() => {});
    if (error instanceof DataError) {
      const line = error.line === undefined ? '' : `, line ${error.line}`;
      throw new UserError(`Cannot read ${source.name}${line}: ${error.message}`);
    }
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new UserError(`Cannot read ${source.name}: ${causeOf(error)}.`);
  }
}

/** Each reader is imported only when needed, because their libraries take a while to load. */
async function readAnyFormat(raw: Bytes, sink: Sink): Promise<void> {
  const { head, bytes } = await unpack(raw);
  if (head[0] === 0 && head[1] === 0 && head.subarray(4, 64).includes('OSM')) {
    return (await import('./formats/pbf.js')).readPbf(bytes, sink);
  }
  const start = previewText(head).trimStart();
  if (start === '') {
    const orElse = head.length < HEAD_SIZE ? '' : ', or begins with over 1 KiB of blank space';
    throw new DataError(`it is empty${orElse}.`);
  }
  if (start.includes('\0'))
    throw new DataError('it holds zero bytes, so it is neither text nor PBF, or it is damaged.');
  const text = decodeText(head, bytes);
  if (start.startsWith('<')) return (await import('./formats/xml.js')).readXml(text, sink);
  // A title such as "[Draft] Cameras" begins a table, not a JSON array.
  if (start.startsWith('\x1e') || /^(\{|\/[/*]|\[\s*([^\s\p{L}]|$))/u.test(start)) {
    const { readJson } = await import('./formats/json.js');
    return withTrueKeys(sink, (rows) => readJson(text, rows));
  }
  const { readCsv } = await import('./formats/csv.js');
  return withTrueKeys(sink, (rows) => readCsv(text, rows));
}
