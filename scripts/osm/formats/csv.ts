// Tables, as Overpass and spreadsheets write them: a column for each key, a row for each object.
import { finished } from 'node:stream/promises';
import { CsvError, parse } from 'csv-parse';
import { KIND_KEY } from '../../tagging/tags.js';
import { ELEMENT_LIMIT_IN_WORDS, LIMITS } from '../limits.js';
import { cutShort, DataError, quoted, type Sink } from '../reader.js';
import { countLines, EncodingError, type Text } from '../text.js';
import { parseReference, setPosition } from '../values.js';
import { addLastEdit, type Cell, identify, pointIn, tagsIn } from './cells.js';
import { isIntact, keysBehind } from './column-keys.js';
import { findHeader, repeatsHeader, tagColumns, type Header, type Role } from './csv-header.js';

const HEADER_SEARCH_LENGTH = 2 ** 18;
const ROW_TOO_LONG = `one row is longer than ${ELEMENT_LIMIT_IN_WORDS}. Is a quote left open?`;

export async function readCsv(text: Text, sink: Sink): Promise<void> {
  const chunks = numbered(text);
  let start = '';
  while (start.length < HEADER_SEARCH_LENGTH) {
    const next = await chunks.next();
    if (next.done) break;
    start += next.value;
  }
  const linesWithEnds = start.split(/(?<=\n|\r(?!\n))/);
  const header = findHeader(linesWithEnds.map((line) => line.replace(/[\r\n]+$/, '')));
  checkColumns(header, sink);

  const table = new Table(header, sink);
  let sinceLastRow = 0;
  const parser = parse({
    delimiter: header.separator,
    record_delimiter: ['\r\n', '\n', '\r'],
    trim: header.padded,
    // Older Overpass servers quote nothing, so a value may hold a bare quote.
    relax_quotes: true,
    relax_column_count: true,
    on_record: (cells: string[], { lines }) => {
      sinceLastRow = 0;
      table.readRow(cells, header.line + 1 + lines);
      return null;
    },
  });
  const outcome = finished(parser.resume()).catch((error: unknown) => error);
  let last = '\n';
  const write = (chunk: string): void => {
    if ((sinceLastRow += chunk.length) > LIMITS.elementLength) {
      throw new DataError(ROW_TOO_LONG, table.line + 1);
    }
    last = chunk.at(-1) ?? last;
    parser.write(chunk);
  };
  write(linesWithEnds.slice(header.line + 1).join(''));
  for await (const chunk of chunks) {
    if (parser.errored) break;
    write(chunk);
  }
  parser.end();
  const error = await outcome;
  if (error instanceof CsvError) throw explain(error, table.line + 1);
  if (error) throw error;
  table.finish(/[\r\n]/.test(last));
  // With other_tags, a table has room for every key.
  if (header.columns.otherTags === undefined) sink.about?.({ columns: tagColumns(header) });
}

/** Passes text on, and gives an encoding error its line. */
async function* numbered(text: Text): AsyncGenerator<string> {
  let lines = 0;
  try {
    for await (const chunk of text) {
      lines += countLines(chunk);
      yield chunk;
    }
  } catch (error) {
    if (error instanceof EncodingError) error.line = lines + countLines(error.before) + 1;
    throw error;
  }
}

function explain(error: CsvError, line: number): DataError {
  return error.code === 'CSV_QUOTE_NOT_CLOSED'
    ? new DataError('a quote opens here and never closes. Is the file cut short?', line)
    : new DataError(`this row is not valid CSV: ${error.message.split(':')[0]}.`, line);
}

function checkColumns({ names, columns, line, fromOverpass }: Header, sink: Sink): void {
  if (!names.includes('man_made') && columns.otherTags === undefined) {
    throw new DataError(
      'it has no man_made column, so no row can be told to be a device.',
      line + 1,
    );
  }
  if (columns.otherTags === undefined) {
    sink.notice('a table shows only the tags that it has columns for; others count as missing.');
  }
  if (fromOverpass && columns.count === undefined) {
    sink.notice(
      'Overpass leaves no sign of a time-out in a table. A ::count column would show one.',
    );
  }
}

class Table {
  /** The line on which the last row ended. */
  line: number;
  #rows = 0;
  #stated?: number;
  readonly #namesToJudge: string[];

  constructor(
    private readonly header: Header,
    private readonly sink: Sink,
  ) {
    this.line = header.line + 1;
    const { names } = header;
    // No mapper's slip takes the place of this column, whatever the other names look like.
    const kindIsRenamed =
      !names.includes(KIND_KEY) && names.some((name) => keysBehind(name).includes(KIND_KEY));
    this.#namesToJudge = kindIsRenamed ? names.filter((name) => !isIntact(name)) : names;
  }

  readRow(cells: string[], line: number): void {
    const firstLine = this.line + 1;
    this.line = line;
    if (line > firstLine && swallowsRows(cells, this.header)) {
      throw new DataError(
        'a quote opens here and takes in the rows below. Close or remove it.',
        firstLine,
      );
    }
    if (cells.every((cell) => cell.trim() === '')) return;
    try {
      this.#readFilledRow(cells);
    } catch (error) {
      if (error instanceof DataError) error.line ??= line;
      throw error;
    }
  }

  finish(endsWithLineBreak: boolean): void {
    if (this.#stated !== undefined && this.#stated !== this.#rows) {
      throw new DataError(`its count row says ${this.#stated} objects, but it has ${this.#rows}.`);
    }
    if (this.header.columns.count !== undefined && this.#stated === undefined) {
      throw cutShort('without the count row that its header announces');
    }
    if (!endsWithLineBreak) {
      this.sink.notice('its last row has no line break. If the file was cut short, rows are lost.');
    }
  }

  #readFilledRow(cells: string[]): void {
    const { width, columns, names, idColumns } = this.header;
    if (repeatsHeader(cells, this.header)) return;
    if (cells.length < width || cells.slice(width).some((cell) => cell.trim() !== '')) {
      throw new DataError(
        `the header has ${width} cells, but this row has ${cells.length}. ` +
          (cells.length < width
            ? 'Is the file cut short?'
            : 'A value that holds the separator needs quotes around it.'),
      );
    }
    const cell = (role: Role): string | undefined =>
      cells[columns[role] ?? -1]?.trim() || undefined;
    if (cell('count') !== undefined) {
      this.#stated = Number(cell('count'));
      return;
    }

    const named = (index: number): Cell => [names[index] ?? '', cells[index] ?? ''];
    const filled = names.map((_, index) => named(index)).filter(([name, value]) => name && value);
    const element = identify(idCells(idColumns.map(named)), filled, 'node');
    const [x, y] = pointIn(cell('wkt'));
    setPosition(element, degreesIn(cell('lat') ?? y), degreesIn(cell('lon') ?? x));
    addLastEdit(element, filled);
    element.tags = tagsIn(filled, element);
    this.#rows++;
    if (this.sink.row) this.sink.row(element, this.#namesToJudge);
    else this.sink.element(element);
  }
}

/** Whether a row of several lines is really several rows, with a stray quote in the first and last. */
function swallowsRows(cells: string[], { separator, width, columns }: Header): boolean {
  const [, ...laterLines] = cells.join(separator).split(/[\r\n]+/);
  return laterLines.some((line) => {
    const row = line.split(separator);
    return row.length >= width && /^\W*\d|\/\d/.test(row[columns.lat ?? columns.id ?? -1] ?? '');
  });
}

/** Degrees have no thousands, so a comma can only be a decimal comma. */
const degreesIn = (cell?: string): string | undefined => cell?.replace(',', '.').replace('−', '-');

/** An id without the marks that a spreadsheet adds to numbers. */
function asTyped(cell: string): string {
  const grouped = /^-?\d{1,3}([,.'\s]\d{3})+$/.test(cell);
  return grouped ? cell.replace(/[^\d-]/g, '') : cell.replace(/[.,]00?$/, '');
}

/** The most trusted must be an id, or empty. A column such as `_id` may be a database's own. */
function idCells(cells: Cell[]): Cell[] {
  const ids = cells.map(([name, value]) => [name, asTyped(String(value).trim())] as const);
  const [name = '', text = ''] = ids[0] ?? [];
  if (text === '' || parseReference(text) || /^(_|f_|x\.)id$/i.test(name)) return ids;
  throw new DataError(
    /^[\d.,]+e\+?\d+$/i.test(text)
      ? `a spreadsheet has rounded the id to ${text}. Import the id column as text, and save again.`
      : `${quoted(text)} is not an OpenStreetMap id such as 123 or node/123.`,
  );
}
