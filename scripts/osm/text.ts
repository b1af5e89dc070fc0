// From bytes to text, in the encoding that the bytes themselves show or declare.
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

function notUtf8(chunk: Buffer): EncodingError {
  // The chunk may begin inside a sound character.
  const start = chunk.subarray(0, 4).findIndex((byte) => byte >> 6 !== 0b10);
  const bytes = chunk.subarray(Math.max(0, start));
  const text = bytes.toString();
  // Only sound text comes back as the same bytes, and that may hold U+FFFD too.
  const again = Buffer.from(text);
  const soundLength = Math.max(
    0,
    bytes.findIndex((byte, place) => byte !== again[place]),
  );
  const at = bytes.toString('utf8', 0, soundLength).length;
  const near = text.slice(Math.max(0, at - 20), at + 20);
  return new EncodingError(
    `the text near ${quoted(/.*\uFFFD.*/.exec(near)?.[0] ?? near)} is not UTF-8. The file is damaged, ` +
      'or in an older encoding such as Windows-1252: save it as UTF-8 (in a spreadsheet, as "CSV UTF-8").',
    text.slice(0, at),
  );
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new DataError(`it declares the unknown encoding ${quoted(encoding)}. Save it as UTF-8.`);
  }
}

/** The text of a stream whose first bytes are `head`, without a byte-order mark. */
export async function* decodeText(head: Buffer, bytes: Bytes): Text {
  const encoding = encodingOf(head);
  const decoder = decoderFor(encoding);
  const decode = (chunk?: Buffer): string => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      if (!chunk) throw cutShort('inside a character');
      throw encoding === 'utf-8'
        ? notUtf8(chunk)
        : new DataError(`it is not valid ${encoding} text.`);
    }
  };
  let isFirst = true;
  for await (const chunk of bytes) {
    // The decoder drops one mark, but a file that was saved twice may have two.
    yield isFirst ? decode(chunk).replace(/^\uFEFF+/, '') : decode(chunk);
    isFirst = false;
  }
  decode();
}

/** The start of the text, decoded leniently: enough to tell one format from another. */
export function previewText(head: Buffer): string {
  return new TextDecoder(sniffEncoding(head)).decode(head.subarray(0, 2 ** 16));
}
