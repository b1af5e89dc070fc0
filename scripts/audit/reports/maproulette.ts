// MapRoulette's line-by-line GeoJSON: each task is a FeatureCollection after a record separator.
import { elementId, type OsmElement } from '../../osm/element.js';
import { hasPosition } from '../../osm/values.js';
import type { Finding, Fix } from '../../tagging/index.js';
import type { AuditedObject } from '../audit.js';
import { worstOf } from '../severity.js';
import { counted, grouped } from '../../support/words.js';
import type { Report } from './report.js';

const RECORD_SEPARATOR = '\x1e';
const TAG_FIX = { version: 2, type: 1 };

/** MapRoulette refuses a whole file that would take a challenge beyond this. */
const MOST_TASKS = 50_000;

const mayBeAnother = ({ doubtfulId, guessedType }: OsmElement): boolean =>
  Boolean(doubtfulId ?? guessedType);

const isSafe = ({ safe }: Fix): boolean => safe;

/** MapRoulette reads a property as Markdown once it stands in a challenge's instructions. */
const plain = (text: string): string =>
  text.replace(/\s+/g, ' ').replace(/[\\`*_[\]{}<>&~|]/g, '\\$&');

function describe({ message, fixes }: Finding): string {
  const choices = fixes.map(
    (fix) => `\n  - ${fix.safe ? 'Safe' : 'Possible'}: ${plain(fix.title)}`,
  );
  return `- ${plain(message)}${choices.join('')}`;
}

/**
 * The change that MapRoulette offers with one click. Accepting it closes the task, so there is
 * none if an error or a warning would still need someone's judgement, or if it might be made to
 * the wrong object.
 */
function tagFixFor({ element, findings }: AuditedObject): object | undefined {
  const safe = findings.flatMap(({ fixes }) => fixes.filter(isSafe));
  const open = findings.some(({ severity, fixes }) => severity !== 'info' && !fixes.some(isSafe));
  if (open || safe.length === 0 || mayBeAnother(element)) return undefined;
  const set = safe.flatMap((fix) => Object.entries(fix.set));
  const unset = [...new Set(safe.flatMap((fix) => fix.remove))];
  const operations = [
    ...(set.length > 0 ? [{ operation: 'setTags', data: Object.fromEntries(set) }] : []),
    ...(unset.length > 0 ? [{ operation: 'unsetTags', data: unset }] : []),
  ];
  const data = { id: elementId(element), operations };
  return { meta: TAG_FIX, operations: [{ operationType: 'modifyElement', data }] };
}

function taskFor(object: AuditedObject): object {
  const { element, findings } = object;
  // MapRoulette opens the object of an id that it can read, and else only the place.
  const id = mayBeAnother(element)
    ? `unconfirmed-${element.type}-${element.id}`
    : elementId(element);
  const properties = {
    ...element.tags,
    '@id': id,
    audit_rules: [...new Set(findings.map(({ rule }) => rule))].join(';'),
    audit_severity: worstOf(findings),
    audit_findings: findings.map(describe).join('\n'),
  };
  const geometry = { type: 'Point', coordinates: [element.lon, element.lat] };
  return {
    type: 'FeatureCollection',
    features: [{ type: 'Feature', id, geometry, properties }],
    cooperativeWork: tagFixFor(object),
  };
}

function objectionTo(tasks: number): string | undefined {
  if (tasks === 0) return 'There are no tasks, so the file is empty, and MapRoulette rejects it.';
  if (tasks <= MOST_TASKS) return undefined;
  return (
    `There are ${grouped(tasks)} tasks, and a MapRoulette challenge takes at most ` +
    `${grouped(MOST_TASKS)}. Make several, with --bbox or "split -l ${MOST_TASKS}".`
  );
}

export const maprouletteReport: Report = function* ({ summary, flagged }, { onNotice }) {
  let tasks = 0;
  for (const object of flagged()) {
    if (object.element.id <= 0 || !hasPosition(object.element)) continue;
    tasks++;
    yield `${RECORD_SEPARATOR}${JSON.stringify(taskFor(object))}\n`;
  }
  const lost = summary.objectsWithFindings - tasks;
  const notes = [
    lost > 0 &&
      `Left out ${counted(lost, 'object')}: a task needs a position and an OpenStreetMap id.`,
    objectionTo(tasks),
  ].filter(Boolean);
  if (notes.length > 0) onNotice?.(notes.join(' '));
};
