import { stringify } from 'csv-stringify/sync';
import { elementId, elementUrl } from '../../osm/element.js';
import { valueOf } from '../../tagging/tags.js';
import type { AuditedObject } from '../audit.js';
import type { Report } from './report.js';

const COLUMNS = [
  ...['id', 'rule', 'severity', 'key', 'value', 'message', 'safe_fix', 'possible_fixes'],
  ...['vendor', 'operator', 'lat', 'lon', 'url'],
];

/** Each call of `stringify` checks its options anew, so it is given many rows at once. */
const BATCH_ROWS = 200;

const rowsOf = ({ element, device, findings }: AuditedObject): unknown[][] =>
  findings.map(({ rule, severity, key, message, fixes }) => {
    const titles = (safe: boolean): string =>
      fixes.flatMap((fix) => (fix.safe === safe ? fix.title : [])).join(' | ');
    return [
      ...[elementId(element), rule, severity, key, valueOf(element.tags, key), message],
      ...[titles(true), titles(false), device.maker, device.operator],
      ...[element.lat, element.lon, elementUrl(element)],
    ];
  });

const asCsv = (rows: unknown[][]): string =>
  stringify(rows, {
    escape_formulas: true,
    // A spreadsheet may trim a cell, or split a row at these too, before it looks for a formula.
    cast: { string: (text) => (/^\s+[=+\-@]/.test(text) ? `'${text}` : text) },
    quoted_match: /[;\t\r]/,
  });

export const csvReport: Report = function* ({ flagged }) {
  const rows: unknown[][] = [COLUMNS];
  for (const object of flagged()) {
    for (const row of rowsOf(object)) {
      if (rows.push(row) === BATCH_ROWS) yield asCsv(rows.splice(0));
    }
  }
  yield asCsv(rows);
};
