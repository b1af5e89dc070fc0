import fs from 'node:fs';
import { toProblem } from '../../pack/problem.js';
import { parseJson } from '../../pack/read/json.js';
import { sniffEncoding } from '../../support/encoding.js';
import { causeOf, codeOf, UserError } from '../../support/errors.js';
import type { Note } from '../built.js';

/** A file's text, in UTF-8 or UTF-16. Built files may be far larger than a source file may. */
export function readText(file: string): string {
  try {
    const bytes = fs.readFileSync(file);
    const text = new TextDecoder(sniffEncoding(bytes), { fatal: true }).decode(bytes);
    return text.replace(/\r\n?/g, '\n');
  } catch (error) {
    const cause =
      codeOf(error) === 'ERR_ENCODING_INVALID_ENCODED_DATA'
        ? 'it is not text in UTF-8 or UTF-16. Unpack it, or save it as UTF-8'
        : causeOf(error);
    throw new UserError(`Cannot read ${file}: ${cause}.`);
  }
}

export const REPEATED_NAME = 'A name stands twice in one object. The later counts, as it did in iD';

/** Comments and trailing commas lose nothing, so they are let through. */
export function readJson(file: string, note: Note, text = readText(file)): unknown {
  let failure = '';
  const value = parseJson({ name: file, text }, (rule, finding) => {
    const { line, column, message } = toProblem(rule, finding);
    if (rule.id.endsWith('-key')) note(REPEATED_NAME, `${file}:${line}:${column}`);
    else failure = `${file}:${line}:${column}: ${message}`;
  });
  if (value === undefined) throw new UserError(failure);
  return value;
}
