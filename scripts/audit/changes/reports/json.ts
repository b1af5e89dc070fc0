// The report that schema/changes-report.schema.json describes.
import { OSM_ATTRIBUTION } from '../../../osm/attribution.js';
import type { OsmElement } from '../../../osm/element.js';
import { hasPosition, type Position } from '../../../osm/values.js';
import type { Finding, Tags } from '../../../tagging/index.js';
import { listInPieces, listOf } from '../../reports/json-list.js';
import type { Alert, Change } from '../change.js';
import type { ChangesReport } from './report.js';

/** Formats order an object's tags differently, and the report must not. */
const tagsOf = (element?: OsmElement): Tags | null =>
  element
    ? Object.fromEntries(Object.entries(element.tags).sort(([a], [b]) => (a < b ? -1 : 1)))
    : null;

const positionOf = (element?: OsmElement): Position | undefined =>
  hasPosition(element) ? { lat: element.lat, lon: element.lon } : undefined;

const findingJson = ({ rule, severity, key, message, fixes }: Finding): object => ({
  ...{ rule, severity, key, message },
  fixes: fixes.map(({ title, safe, set, remove }) => ({ title, safe, set, remove })),
});

function changeJson(change: Change): string {
  const { id, how, detail, before, after, metres, replaces, replacedBy, changeset, url } = change;
  return JSON.stringify({
    ...{ id, how, detail, replaces, replacedBy, changeset, url },
    before: tagsOf(before),
    after: tagsOf(after),
    from: positionOf(before),
    to: positionOf(after),
    metres,
    findings: change.findings.map(findingJson),
    settled: change.settled.map(findingJson),
  });
}

function alertJson(alert: Alert): string {
  const { rule, title, message, ids, days, earlierIds, changesets, position } = alert;
  return JSON.stringify({ rule, title, message, ids, days, earlierIds, changesets, position });
}

function* changeLines(changes: Change[]): Generator<string> {
  for (const change of changes) yield changeJson(change);
}

export const jsonReport: ChangesReport = function* ({ summary, changes, alerts }, { dates = {} }) {
  yield `{
  "attribution": ${JSON.stringify(OSM_ATTRIBUTION)},
  "dates": ${JSON.stringify(dates)},
  "summary": ${JSON.stringify(summary, null, 2).replaceAll('\n', '\n  ')},
  "alerts": ${listOf(alerts.map(alertJson))},
  "changes": `;
  yield* listInPieces(changeLines(changes));
  yield '\n}\n';
};
