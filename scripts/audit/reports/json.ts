// The report that schema/audit-report.schema.json describes.
import { OSM_ATTRIBUTION } from '../../osm/attribution.js';
import { elementId } from '../../osm/element.js';
import { valueOf } from '../../tagging/tags.js';
import type { AuditedObject } from '../audit.js';
import { listInPieces, listOf } from './json-list.js';
import type { Report } from './report.js';

function* findingLines(objects: Iterable<AuditedObject>): Generator<string> {
  for (const { element, findings } of objects) {
    for (const { rule, severity, key, message, fixes } of findings) {
      yield JSON.stringify({
        id: elementId(element),
        guessedType: element.guessedType,
        lat: element.lat,
        lon: element.lon,
        value: valueOf(element.tags, key),
        rule,
        severity,
        key,
        message,
        fixes: fixes.map(({ title, safe, set, remove }) => ({ title, safe, set, remove })),
      });
    }
  }
}

export const jsonReport: Report = function* ({ summary, rules, flagged }) {
  const explained = rules.map(({ id, severity, title, explanation }) =>
    JSON.stringify({ id, severity, title, explanation }),
  );
  yield `{
  "attribution": ${JSON.stringify(OSM_ATTRIBUTION)},
  "summary": ${JSON.stringify(summary, null, 2).replaceAll('\n', '\n  ')},
  "rules": ${listOf(explained)},
  "findings": `;
  yield* listInPieces(findingLines(flagged()));
  yield '\n}\n';
};
