import fs from 'node:fs';
import path from 'node:path';
import { sniffEncoding } from '../../support/encoding.js';
import { causeOf } from '../../support/errors.js';
import { LIMITS } from '../limits.js';
import type { Report } from '../rule.js';
import { unread, type SourceFile } from '../source-file.js';
import { encoding, fileLimit, unreadableFile } from './rules.js';

const normalizeLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** Reads a text file however it was saved, or reports why it cannot. */
export function readSourceFile(dir: string, name: string, report: Report): SourceFile | undefined {
  let bytes: Buffer;
  try {
    const location = path.join(dir, name);
    const stats = fs.statSync(location);
    if (!stats.isFile()) throw new Error('it is not a regular file');
    if (stats.size > LIMITS.fileBytes) {
      const message = `The file has ${stats.size} bytes, over the limit of ${LIMITS.fileBytes}. Move it out of the pack, or split it.`;
      report(fileLimit, { file: unread(name), message });
      return undefined;
    }
    bytes = fs.readFileSync(location);
  } catch (error) {
    report(unreadableFile, { file: unread(name), message: `Cannot read it: ${causeOf(error)}.` });
    return undefined;
  }

  const label = sniffEncoding(bytes);
  try {
    const decoder = label === 'utf-8' ? utf8 : new TextDecoder(label, { fatal: true });
    return { name, text: normalizeLineEnds(decoder.decode(bytes)) };
  } catch {
    // Which legacy code page was meant cannot be known, and a guess would end up in tags.
    const text = normalizeLineEnds(new TextDecoder(label).decode(bytes));
    const message = `This character is not valid ${label.toUpperCase()}; the file may be in a legacy encoding such as Windows-1252. Save it as UTF-8.`;
    report(encoding, { file: { name, text }, offset: text.indexOf('\uFFFD'), message });
    return undefined;
  }
}
