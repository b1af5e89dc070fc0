// From bytes to text, in the encoding that the bytes themselves show or declare.
import { isAscii, isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { sniffEncoding } from '../support/encoding.js';
import type { Bytes } from './bytes.js';
import { cutShort, DataError, quoted } from './reader.js';

export type Text = AsyncIterable<string>;

/** Text that is not in its encoding. `before` is the good text that no reader has seen yet. */
export class EncodingError extends DataError {
  constructor(
    message: string,
    readonly before: string,
  ) {
    super(message);
  }
}

export function countLines(text: string, end = text.length): number {
  let lines = 0;
  for (let at = text.indexOf('\n'); at !== -1 && at < end; at = text.indexOf('\n', at + 1)) lines++;
  return lines;
}

function encodingOf(head: Buffer): string {
  const unicode = sniffEncoding(head);
  if (unicode !== 'utf-8') return unicode;
  const start = head.toString('latin1', 0, 200);
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)["']/.exec(start)?.[1];
  // A declaration that could be read a byte a character is not in UTF-16, whatever it says.
  return declared === undefined || /^utf-?(8|16)/i.test(declared) ? 'utf-8' : declared;
}

/** How many bytes at the end of `chunk` begin a character that the next chunk completes. */
function unfinishedLength(chunk: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = chunk[chunk.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0;
  }
  return 0;
}

function notUtf8(chunk: Buffer): EncodingError {
  const text = chunk.toString();
  const at = text.indexOf('\uFFFD');
  const near = text.slice(Math.max(0, at - 20), at + 20).match(/.*\uFFFD.*/)?.[0];
  return new EncodingError(
    `the text near ${quoted(near)} is not UTF-8. The file is damaged, or in an older encoding ` +
      'such as Windows-1252: save it as UTF-8 (in a spreadsheet, as "CSV UTF-8").',
    text.slice(0, at),
  );
}

/** V8 asks the system for fresh memory for each string of 128 KB or more, which is slow. */
const PIECE_SIZE = 56 * 2 ** 10;

async function* inPieces(bytes: Bytes): Bytes {
  for await (const chunk of bytes) {
    for (let at = 0; at < chunk.length; at += PIECE_SIZE) yield chunk.subarray(at, at + PIECE_SIZE);
  }
}

/** Several times quicker than TextDecoder, which streams through ICU. */
async function* decodeUtf8(bytes: Bytes): Text {
  let carried: Buffer = Buffer.alloc(0);
  let first = true;
  for await (const next of inPieces(bytes)) {
    const joined = carried.length ? Buffer.concat([carried, next]) : next;
    const chunk = joined.subarray(0, joined.length - unfinishedLength(joined));
    carried = joined.subarray(chunk.length);
    if (isAscii(chunk)) yield chunk.toString('latin1');
    else if (!isUtf8(chunk)) throw notUtf8(chunk);
    else yield first ? chunk.toString().replace(/^\uFEFF+/, '') : chunk.toString();
    first = false;
  }
  if (carried.length) throw cutShort('inside a character');
}

async function* decodeOther(bytes: Bytes, encoding: string): Text {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new DataError(`it declares the unknown encoding ${quoted(encoding)}. Save it as UTF-8.`);
  }
  const decode = (chunk?: Buffer): string => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw chunk
        ? new DataError(`it is not valid ${encoding} text.`)
        : cutShort('inside a character');
    }
  };
  for await (const chunk of bytes) yield decode(chunk);
  decode();
}

/** The text of a stream whose first bytes are `head`, without a byte-order mark. */
export function decodeText(head: Buffer, bytes: Bytes): Text {
  const encoding = encodingOf(head);
  return encoding === 'utf-8' ? decodeUtf8(bytes) : decodeOther(bytes, encoding);
}

/** The start of the text, decoded leniently: enough to tell one format from another. */
export function previewText(head: Buffer): string {
  return new TextDecoder(sniffEncoding(head)).decode(head.subarray(0, 2 ** 16));
}
