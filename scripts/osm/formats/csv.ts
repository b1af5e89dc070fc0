// Tables, as Overpass and spreadsheets write them: a column for each key, a row for each object.
import { finished } from 'node:stream/promises';
import { CsvError, type Options, Parser } from 'csv-parse';
import { ELEMENT_LIMIT_IN_WORDS, LIMITS } from '../limits.js';
import { DataError, type Sink } from '../reader.js';
import { countLines, EncodingError, type Text } from '../text.js';
import { findHeader, type Header } from './csv-header.js';
import { HEADER_LENGTH, MOST_COLUMNS } from './csv-limits.js';
import { Table } from './csv-table.js';

const ROW_TOO_LONG = `one row is longer than ${ELEMENT_LIMIT_IN_WORDS}. Is a quote left open?`;

/** Hands each row to the table at once. The option `on_record` takes as long as the parsing. */
class Rows extends Parser {
  /** Where the last row ended, by the parser's counts. */
  #last = { lines: 0, emptyLines: 0 };

  constructor(
    private readonly header: Header,
    private readonly table: Table,
  ) {
    const options: Options = {
      delimiter: header.separator,
      record_delimiter: ['\r\n', '\n', '\r'],
      trim: header.padded,
      // Older Overpass servers quote nothing, so a value may hold a bare quote.
      relax_quotes: true,
      relax_column_count: true,
      skip_empty_lines: true,
      // Whatever follows stays one cell, and does not fill the memory with millions.
      ignore_last_delimiters: MOST_COLUMNS + 1,
    };
    super(options);
  }

  /** The line of the file on which the row that is being read began. */
  get firstLine(): number {
    const skipped = this.info.empty_lines - this.#last.emptyLines;
    return this.header.line + 1 + this.#last.lines + skipped + 1;
  }

  override push(cells: string[] | null): boolean {
    if (cells === null) return super.push(null);
    const { firstLine, info } = this;
    this.#last = { lines: info.lines, emptyLines: info.empty_lines };
    try {
      if (!this.destroyed) this.table.readRow(cells, firstLine, this.header.line + 1 + info.lines);
    } catch (error) {
      this.destroy(error as Error);
    }
    return true;
  }
}

export async function readCsv(text: Text, sink: Sink): Promise<void> {
  const chunks = numbered(text);
  let start = '';
  while (start.length <= HEADER_LENGTH) {
    const next = await chunks.next();
    if (next.done) break;
    start += next.value;
  }
  const linesWithEnds = start.slice(0, HEADER_LENGTH).split(/(?<=\n|\r(?!\n))/);
  const header = findHeader(linesWithEnds.map((line) => line.replace(/[\r\n]+$/, '')));
  if (start.length > HEADER_LENGTH && header.line === linesWithEnds.length - 1) {
    const limit = `the limit of ${HEADER_LENGTH / 2 ** 10} KiB`;
    throw new DataError(`its header is longer than ${limit}.`, header.line + 1);
  }

  const table = new Table(header, sink);
  const rows = new Rows(header, table);
  const outcome = finished(rows.resume()).catch((error: unknown) => error);
  let sinceLastRow = 0;
  let last = '\n';
  const write = (chunk: string): void => {
    const { firstLine } = rows;
    if ((sinceLastRow += chunk.length) > LIMITS.elementLength) {
      throw new DataError(ROW_TOO_LONG, firstLine);
    }
    last = chunk.at(-1) ?? last;
    rows.write(chunk);
    if (rows.firstLine !== firstLine) sinceLastRow = 0;
  };
  write(start.slice(linesWithEnds.slice(0, header.line + 1).join('').length));
  for await (const chunk of chunks) {
    if (rows.errored) break;
    write(chunk);
  }
  table.mayBeCut = !/[\r\n]/.test(last);
  rows.end();
  const error = await outcome;
  if (error instanceof CsvError) throw explain(error, rows.firstLine);
  if (error) throw error;
  table.finish();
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
