// The position in a table's row, as a spreadsheet or a GIS writes it.
import { counted } from '../../support/words.js';
import type { RawElement } from '../reader.js';
import { setPosition, toPosition } from '../values.js';
import { pointIn } from './cells.js';
import type { Header } from './csv-header.js';

/** Text such as `n/a` or `NULL`, or the error of a formula. A wrong number is still refused. */
const NO_NUMBER = /^\P{Nd}*$|^#/u;

/** Degrees have no thousands, so a comma can only be a decimal comma. */
const degreesIn = (cell: string): string => cell.replace(',', '.').replace('−', '-');

const degreesOrZero = (cell: string): string => (NO_NUMBER.test(cell) ? '0' : degreesIn(cell));

export class Positions {
  /** Whether the last position with decimals had a comma before them. */
  hasDecimalComma?: boolean;
  #missing = 0;
  #firstMissingLine?: number;

  constructor(private readonly columns: Header['columns']) {}

  place(element: RawElement, cells: string[], line: number): void {
    const { lat: latColumn, lon: lonColumn, wkt } = this.columns;
    if (latColumn === undefined && wkt === undefined) return;
    const at = (column?: number): string =>
      column === undefined ? '' : (cells[column] ?? '').trim();
    let [lon, lat] = [at(lonColumn), at(latColumn)];
    if (NO_NUMBER.test(lat) || NO_NUMBER.test(lon)) [lon = '', lat = ''] = pointIn(at(wkt));
    if (lat === '') {
      // Half a position is none, but a wrong half may mean that the cells have slipped.
      toPosition(degreesOrZero(at(latColumn)), degreesOrZero(at(lonColumn)));
      this.#missing++;
      this.#firstMissingLine ??= line;
      return;
    }
    setPosition(element, degreesIn(lat), degreesIn(lon));
    if (lat.includes(',') || lon.includes(',')) this.hasDecimalComma = true;
    else if (lat.includes('.') || lon.includes('.')) this.hasDecimalComma = false;
  }

  notice(): string | undefined {
    if (this.#missing === 0) return undefined;
    const where = `${this.#missing > 1 ? 'the first ' : ''}on line ${this.#firstMissingLine}`;
    return `it gives no position in ${counted(this.#missing, 'row')}, ${where}.`;
  }
}
