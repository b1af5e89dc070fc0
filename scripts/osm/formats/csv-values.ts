// What a spreadsheet does to the values of tags: it writes numbers and dates in its own way.
import { BUNDLED_FACTS } from '../../generated/bundled-facts.js';
import type { Tags } from '../../tagging/tags.js';
import { quoted } from '../reader.js';
import { keysBehind } from './column-keys.js';

/** The columns whose keys pass `test`, under their own names or as a GIS has renamed them. */
const columnsFor = (names: readonly string[], test: (key: string) => boolean): string[] =>
  names.filter((name) => [name, ...keysBehind(name)].some(test));

/** A table is read before any pack, so these are the bundled one's. */
const { metres = [], degrees = [] } = BUNDLED_FACTS.formats;
const MEASURE = /(^|[:_]|^max|^min)(angle|height|width|length|distance|range|fov|ele)(:|$)/;

const isDirectionKey = (key: string): boolean => /(^|:)direction$/.test(key);
const isMeasureKey = (key: string): boolean =>
  isDirectionKey(key) || metres.includes(key) || degrees.includes(key) || MEASURE.test(key);

/** `90,270`, `270,090` and `180,0` are as likely two bearings as one number. */
const mayBeBearing = (decimals: string): boolean =>
  /^(0|[1-9]\d|\d{3})$/.test(decimals) && Number(decimals) <= 360;

/** Returns what gives the numbers among a row's tags a decimal point. Any other text stays. */
export function decimalPointsFor(names: readonly string[]): (tags: Record<string, string>) => void {
  const measures = columnsFor(names, isMeasureKey);
  const directions = columnsFor(names, isDirectionKey);
  return (tags) => {
    for (const name of measures) {
      const [, whole, decimals] = /^(-?\d+),(\d+)$/.exec(tags[name] ?? '') ?? [];
      if (decimals === undefined || (directions.includes(name) && mayBeBearing(decimals))) continue;
      tags[name] = `${whole}.${decimals}`;
    }
  };
}

const AS_MAPPED = /^\d{4}-\d\d-\d\d$/;
const AS_REWRITTEN = [
  // 3/12/2025, 12.03.25, 2025/03/12 and 2025. 3. 12., with or without a time.
  /^(\d\d?([-/.] ?)\d\d?\2(\d\d){1,2}|\d{4}([/.] ?)\d\d?\4\d\d?)\.?([ T].*)?$/,
  // 12-Mar-25, 12 March 2025, Mar 12, 2025, and Mar-25 for a month.
  /^(\d\d?\.?[- /]?)?\p{L}{3,10}\.?[- /](\d\d?,? )?(\d\d|(?<=\d.*)\d{4})$/u,
  /^\d{4}-\d\d-\d\d[ T]\d\d?:\d\d/,
  /^\d{4}[年년]/,
  // The days since 1900.
  /^[2-5]\d{4}([.,]0+)?$/,
];
/** A mapper may have written one or two so. */
const TELLING_DATES = 3;
const LONGEST_DATE = 40;

/** A spreadsheet rewrites every date in a column, and mappers only the odd one. */
export class DateColumns {
  readonly #columns: { name: string; asMapped: number; rewritten: number; example?: string }[];

  constructor(names: readonly string[]) {
    const dates = columnsFor(names, (key) => /(^|[_:])date(:|$)/.test(key));
    this.#columns = dates.map((name) => ({ name, asMapped: 0, rewritten: 0 }));
  }

  add(tags: Tags): void {
    for (const column of this.#columns) {
      const value = tags[column.name];
      if (value === undefined || value.length > LONGEST_DATE) continue;
      if (AS_MAPPED.test(value)) column.asMapped++;
      else if (AS_REWRITTEN.some((form) => form.test(value))) {
        column.rewritten++;
        column.example ??= value;
      }
    }
  }

  /** The columns that seem rewritten, and what to say of them. */
  rewritten(isFromSpreadsheet = false): { names: string[]; notice: string } | undefined {
    const isOneEnough = isFromSpreadsheet && this.#columns.every(({ asMapped }) => asMapped === 0);
    const fewest = isOneEnough ? 1 : TELLING_DATES;
    const found = this.#columns.filter(
      ({ asMapped, rewritten }) => rewritten > asMapped && rewritten >= fewest,
    );
    if (!found[0]) return undefined;
    const names = found.map(({ name }) => name);
    const notice =
      `a spreadsheet seems to have rewritten the dates in ${names.map(quoted).join(', ')}, ` +
      `such as ${quoted(found[0].example)}. They are read as they stand, so what is said of them ` +
      'may not hold for the map. Import those columns as text, and save again.';
    return { names, notice };
  }
}
