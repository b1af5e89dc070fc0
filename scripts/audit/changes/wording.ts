// The words and links that the reports share. The page uses this too, so it imports nothing of Node.js.
import type { Position } from '../../osm/values.js';
import { printable } from '../../support/printable.js';
import { counted, grouped } from '../../support/words.js';
import { type Tags, valueOf } from '../../tagging/tags.js';
import { type Change, type ChangeSummary, DETAILS, HOWS, type KeyCount } from './change.js';

const OSM = 'https://www.openstreetmap.org';

export const ALERT_CAVEAT = 'An alert is a reason to look, and accuses nobody.';

export const historyUrl = (objectUrl: string): string => `${objectUrl}/history`;
/** For an id such as `node/1`, which must be that of an uploaded object. */
export const historyUrlOf = (id: string): string => historyUrl(`${OSM}/${id}`);
export const changesetUrl = (id: number): string => `${OSM}/changeset/${id}`;
export const placeUrl = ({ lat, lon }: Position): string =>
  `${OSM}/#map=15/${lat.toFixed(4)}/${lon.toFixed(4)}`;

export function distance(metres: number): string {
  if (metres < 10) return `${Number(metres.toPrecision(2))} m`;
  if (metres < 999.5) return `${Math.round(metres)} m`;
  return metres < 1e5
    ? `${(metres / 1000).toFixed(1)} km`
    : `${grouped(Math.round(metres / 1000))} km`;
}

/** Such as "moved 12 m and retagged", or "marked disused". */
function whatHappened({ how, detail, metres }: Pick<Change, 'how' | 'detail' | 'metres'>): string {
  const ways = detail ? [DETAILS[detail]] : how.filter((way) => way !== 'moved');
  return [...(metres ? [`moved ${distance(metres)}`] : []), ...ways].join(' and ');
}

/** What happened, and for a device that was re-added its other id. */
export function inFull(
  change: Pick<Change, 'how' | 'detail' | 'metres' | 'replaces' | 'replacedBy'>,
): string {
  const { replaces, replacedBy } = change;
  return [whatHappened(change), replaces && `was ${replaces}`, replacedBy && `now ${replacedBy}`]
    .filter(Boolean)
    .join(', ');
}

/** The keys whose values differ, in order. */
export const changedKeys = (before: Tags, after: Tags): string[] =>
  Object.keys({ ...before, ...after })
    .filter((key) => valueOf(before, key) !== valueOf(after, key))
    .sort();

const KEYS_NAMED = 8;

export const keysInWords = (keys: string[]): string =>
  printable(keys.slice(0, KEYS_NAMED).join(', ')) + (keys.length > KEYS_NAMED ? ', …' : '');

export const timesChanged = ({ added, changed, removed }: KeyCount): number =>
  added + changed + removed;

/** Such as "4 added, 40 changed". */
export const keyCountInWords = (count: KeyCount): string =>
  (['added', 'changed', 'removed'] as const)
    .flatMap((way) => (count[way] > 0 ? `${grouped(count[way])} ${way}` : []))
    .join(', ');

export function totalsInWords(summary: ChangeSummary): string {
  const { devicesBefore, devicesAfter, changes } = summary;
  if (changes === 0) return `${counted(devicesAfter, 'device')}, and no changes.`;
  const counts = HOWS.map((how) => `${grouped(summary[how])} ${how}`).join(', ');
  return `From ${grouped(devicesBefore)} to ${counted(devicesAfter, 'device')}: ${counts}.`;
}

export const findingsInWords = ({ findings, settled }: ChangeSummary): string =>
  `The changes brought in ${counted(findings, 'finding')} and settled ${grouped(settled)}.`;

export function alertsInWords({ alerts, changesInAlerts, changes }: ChangeSummary): string {
  if (alerts === 0) return 'No alerts.';
  return `${counted(alerts, 'alert')} on ${grouped(changesInAlerts)} of ${counted(changes, 'change')}. ${ALERT_CAVEAT}`;
}

export interface Dates {
  before?: string;
  after?: string;
}

export const DAY_MS = 86_400_000;

/** Undefined unless both dates are known. */
export const daysBetween = ({ before, after }: Dates): number | undefined =>
  before && after ? (Date.parse(after) - Date.parse(before)) / DAY_MS : undefined;

/** Such as "from 2026-03-01 09:00 UTC to 2026-03-04 09:00 UTC", or as much of that as is known. */
export function periodInWords({ before, after }: Dates = {}): string {
  const time = (date: string): string =>
    `${new Date(date).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
  return [before && `from ${time(before)}`, after && `up to ${time(after)}`]
    .filter(Boolean)
    .join(' ');
}
