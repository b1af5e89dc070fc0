import { stringify } from 'csv-stringify/sync';
import { elementId, elementUrl } from '../../osm/element.js';
import { valueOf } from '../../tagging/tags.js';
import type { Report } from './report.js';

const COLUMNS = [
  ...['id', 'rule', 'severity', 'key', 'value', 'message', 'safe_fix', 'possible_fixes'],
  ...['vendor', 'operator', 'lat', 'lon', 'url'],
];

export const csvReport: Report = ({ objects }) => {
  const rows = objects.flatMap(({ element, device, findings }) =>
    findings.map(({ rule, severity, key, message, fixes }) => {
      const titles = (safe: boolean): string =>
        fixes.flatMap((fix) => (fix.safe === safe ? fix.title : [])).join(' | ');
      return [
        ...[elementId(element), rule, severity, key, valueOf(element.tags, key), message],
        ...[titles(true), titles(false), device.maker, device.operator],
        ...[element.lat, element.lon, elementUrl(element)],
      ];
    }),
  );
  return stringify([COLUMNS, ...rows], {
    escape_formulas: true,
    // A spreadsheet may trim a cell, or split a row at these too, before it looks for a formula.
    cast: { string: (text) => (/^\s+[=+\-@]/.test(text) ? `'${text}` : text) },
    quoted_match: /[;\t\r]/,
  });
};
