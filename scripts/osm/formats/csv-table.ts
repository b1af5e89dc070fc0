// From the rows of a table to map objects.
import { grouped } from '../../support/words.js';
import { KIND_KEY } from '../../tagging/tags.js';
import { cutShort, DataError, quoted, type RawElement, type Sink } from '../reader.js';
import { parseReference } from '../values.js';
import { addLastEdit, type Cell, identify, tagsIn } from './cells.js';
import { isIntact, keysBehind } from './column-keys.js';
import { repeatsHeader, tagColumns, type Header } from './csv-header.js';
import { MOST_COLUMNS } from './csv-limits.js';
import { Positions } from './csv-positions.js';
import { DateColumns, decimalPointsFor } from './csv-values.js';

/** How many rows may wait for a position that shows how the table writes decimals. */
const MOST_WAITING = 1000;

function checkColumns({ names, columns, line, fromOverpass }: Header, sink: Sink): void {
  if (!names.includes('man_made') && columns.otherTags === undefined) {
    throw new DataError(
      'it has no man_made column, so no row can be told to be a device.',
      line + 1,
    );
  }
  if (columns.otherTags === undefined) {
    sink.notice('a table shows only the tags that it has columns for.');
  }
  if (fromOverpass && columns.count === undefined) {
    sink.notice(
      'Overpass leaves no sign of a time-out in a table. A ::count column would show one.',
    );
  }
}

export class Table {
  /** Set when only the last row is left, if that has no line break. */
  mayBeCut = false;
  #rows = 0;
  #stated?: number;
  #waiting: RawElement[] = [];
  readonly #namesToJudge: string[];
  readonly #positions: Positions;
  readonly #dates: DateColumns;
  readonly #addDecimalPoints: ReturnType<typeof decimalPointsFor>;

  constructor(
    private readonly header: Header,
    private readonly sink: Sink,
  ) {
    checkColumns(header, sink);
    const { names } = header;
    this.#positions = new Positions(header.columns);
    this.#dates = new DateColumns(names);
    this.#addDecimalPoints = decimalPointsFor(names);
    // No mapper's slip takes the place of this column, whatever the other names look like.
    const kindIsRenamed =
      !names.includes(KIND_KEY) && names.some((name) => keysBehind(name).includes(KIND_KEY));
    this.#namesToJudge = kindIsRenamed ? names.filter((name) => !isIntact(name)) : names;
  }

  readRow(cells: string[], firstLine: number, line: number): void {
    if (line > firstLine && swallowsRows(cells, this.header)) {
      throw new DataError(
        'a quote opens here and takes in the rows below. Close or remove it.',
        firstLine,
      );
    }
    if (cells.every(isBlank)) return;
    try {
      this.#readFilledRow(cells, firstLine);
    } catch (error) {
      if (error instanceof DataError) error.line ??= line;
      throw error;
    }
  }

  finish(): void {
    this.#release();
    if (this.#stated !== undefined && this.#stated !== this.#rows) {
      throw new DataError(`its count row says ${this.#stated} objects, but it has ${this.#rows}.`);
    }
    if (this.header.columns.count !== undefined && this.#stated === undefined) {
      throw cutShort('without the count row that its header announces');
    }
    if (this.mayBeCut) {
      this.sink.notice('its last row has no line break. If the file was cut short, rows are lost.');
    }
    const dates = this.#dates.rewritten(this.#positions.hasDecimalComma);
    for (const notice of [this.#positions.notice(), dates?.notice]) {
      if (notice) this.sink.notice(notice);
    }
    // With other_tags, a table has room for every key.
    const columns =
      this.header.columns.otherTags === undefined ? tagColumns(this.header) : undefined;
    this.sink.about?.({ table: { columns, rewrittenKeys: dates?.names ?? [] } });
  }

  #checkWidth(cells: string[]): void {
    const { width, columns } = this.header;
    if (cells.length === width) return;
    const isPosition = (column: number): boolean =>
      [columns.lat, columns.lon, columns.wkt].includes(column);
    // Some programs write no separators for the empty cells at the end of a row.
    const lacksOnlyPosition = (): boolean =>
      !this.mayBeCut &&
      !isPosition(cells.length - 1) &&
      this.header.names.slice(cells.length, width).every((_, at) => isPosition(cells.length + at));
    if (cells.length < width ? lacksOnlyPosition() : cells.slice(width).every(isBlank)) return;
    const count = cells.length > MOST_COLUMNS ? `more than ${grouped(MOST_COLUMNS)}` : cells.length;
    throw new DataError(
      `the header has ${width} cells, but this row has ${count}. ` +
        (cells.length < width
          ? 'Is the file cut short?'
          : 'A value that holds the separator needs quotes around it.'),
    );
  }

  #readFilledRow(cells: string[], line: number): void {
    const { columns, names, idColumns } = this.header;
    if (repeatsHeader(cells, this.header)) return;
    this.#checkWidth(cells);
    const count = columns.count !== undefined && cells[columns.count]?.trim();
    if (count) {
      this.#stated = Number(count);
      return;
    }

    const named = (index: number): Cell => [names[index] ?? '', cells[index] ?? ''];
    const filled = names.map((_, index) => named(index)).filter(([name, value]) => name && value);
    const element = identify(idCells(idColumns.map(named)), filled, 'node');
    this.#positions.place(element, cells, line);
    addLastEdit(element, filled);
    const isPlaced = element.lat !== undefined;
    // What stands in for a missing position is no tag.
    const others = isPlaced ? filled : filled.filter(([name]) => !this.#namesPosition(name));
    element.tags = tagsIn(others, element);
    this.#rows++;
    this.#dates.add(element.tags);
    this.#waiting.push(element);
    const isKnown = this.#positions.hasDecimalComma !== undefined || columns.lat === undefined;
    if (isKnown || this.#rows >= MOST_WAITING) this.#release();
  }

  #namesPosition(name: string): boolean {
    const {
      names,
      columns: { lat, lon },
    } = this.header;
    return lat !== undefined && lon !== undefined && (name === names[lat] || name === names[lon]);
  }

  #release(): void {
    for (const element of this.#waiting) {
      if (this.#positions.hasDecimalComma) this.#addDecimalPoints(element.tags);
      if (this.sink.row) this.sink.row(element, this.#namesToJudge);
      else this.sink.element(element);
    }
    this.#waiting = [];
  }
}

const isBlank = (cell: string): boolean => cell.trim() === '';

/** Whether a row of several lines is really several rows, with a stray quote in the first and last. */
function swallowsRows(cells: string[], { separator, width, columns }: Header): boolean {
  for (const [, line = ''] of cells.join(separator).matchAll(/[\r\n]([^\r\n]+)/g)) {
    const row = line.split(separator, width);
    if (row.length < width) continue;
    if (/^\W*\d|\/\d/.test(row[columns.lat ?? columns.id ?? -1] ?? '')) return true;
  }
  return false;
}

/** An id without the marks that a spreadsheet adds to numbers. */
function asTyped(cell: string): string {
  const isGrouped = /^-?\d{1,3}([,.'\s]\d{3})+$/.test(cell);
  return isGrouped ? cell.replace(/[^\d-]/g, '') : cell.replace(/[.,]00?$/, '');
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
