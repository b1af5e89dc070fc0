// What a change did, in parts that are equal wherever the same was done.
import { hasPosition, type Position } from '../../../osm/values.js';
import { groupBy } from '../../../support/group-by.js';
import {
  type Device,
  isSurveyDateKey,
  METRES_PER_DEGREE,
  nearestCompassPoint,
  normalizeDegrees,
  type Tags,
  valueOf,
} from '../../../tagging/index.js';
import type { Change } from '../change.js';
import { metresPerDegreeEast } from '../places.js';
import { changedKeys, distance } from '../wording.js';
import type { Edit } from './alert-rule.js';
import { EXISTENCE, type Part, POSITION } from './told.js';

export interface Act {
  /**
   * `pointed`: the very same thing, which seldom happens twice by chance. `everyday`: what mappers
   * do all the time, each in their own way. `survey`: a note that the device was seen.
   */
  sort: 'pointed' | 'everyday' | 'survey';
  /** The vaguer act that this one is a case of, as "moved 50 m to the N" is of "moved". */
  caseOf?: Act;
  /** Words that can follow a colon. What comes from the map is `{key}` or `{value}`. */
  words: string;
  /** What it changes. */
  parts: Part[];
  key?: string;
  value?: string;
  /** A new device has this tag, which says something only if few others have it. */
  isOfNewDevice?: true;
}

/** Equal for equal acts. */
export const nameOf = ({ words, key, value }: Act): string => JSON.stringify([words, key, value]);

const MOVED: Act = { sort: 'everyday', words: 'moved', parts: [POSITION] };
const REPLACED: Act = { sort: 'everyday', words: 'deleted and added again', parts: [EXISTENCE] };
const NUMBER = /^-?\d+(\.\d+)?$/;
const rounded = (amount: number): number => Number(amount.toFixed(2));

/** The one angle by which all of a device's bearings were turned, from -179 to 180. */
function turnOf({ sectors: before }: Device, { sectors: after }: Device): number | undefined {
  if (before.length !== after.length) return undefined;
  const turns = new Set(
    before.map(({ start }, at) => Math.round(normalizeDegrees((after[at]?.start ?? 0) - start))),
  );
  const [turn] = turns;
  if (turns.size > 1 || !turn || turn === 360) return undefined;
  return turn > 180 ? turn - 360 : turn;
}

function shiftOf(key: string, from: string, to: string, { was, is }: Edit): string | undefined {
  if (is.directions.some((direction) => direction.key === key)) {
    const turn = turnOf(was, is);
    return turn === undefined ? undefined : `turned by ${turn}°`;
  }
  const shift = NUMBER.test(from) && NUMBER.test(to) && rounded(Number(to) - Number(from));
  return shift ? `${shift > 0 ? 'raised' : 'lowered'} by ${Math.abs(shift)}` : undefined;
}

function actsOnKey(key: string, edit: Edit): Act[] {
  const [from, value] = [valueOf(edit.was.tags, key), valueOf(edit.is.tags, key)];
  const about = { key, parts: [key] };
  if (value === undefined) return [{ ...about, sort: 'pointed', words: '{key} removed' }];
  const isSurvey = isSurveyDateKey(key);
  const shift = from !== undefined && shiftOf(key, from, value, edit);
  const caseOf: Act = {
    ...about,
    sort: isSurvey ? 'survey' : 'everyday',
    words: '{key} given new values',
  };
  const exact = { ...about, sort: isSurvey ? 'survey' : 'pointed', caseOf } as const;
  return [
    { ...exact, words: '{key} set to {value}', value },
    ...(shift ? [{ ...exact, words: `{key} ${shift}` }] : []),
    caseOf,
  ];
}

/** A value that went from one key to another is one act, and nothing was lost by it. */
function actsOnTags(edit: Edit): Act[] {
  const [was, is] = [edit.was.tags, edit.is.tags];
  const keys = changedKeys(was, is);
  const rest = new Set(keys);
  const added = keys.filter((key) => valueOf(was, key) === undefined);
  const renamings = keys.flatMap((key): Act[] => {
    const isGone = valueOf(is, key) === undefined;
    const value = isGone && added.find((other) => rest.has(other) && is[other] === was[key]);
    if (!value) return [];
    for (const done of [key, value]) rest.delete(done);
    return [
      { sort: 'pointed', words: '{key} renamed to {value}', key, value, parts: [key, value] },
    ];
  });
  return [...renamings, ...[...rest].flatMap((key) => actsOnKey(key, edit))];
}

function headingOf(from: Position, to: Position): string {
  const north = (to.lat - from.lat) * METRES_PER_DEGREE;
  const east = (to.lon - from.lon) * metresPerDegreeEast(from);
  return nearestCompassPoint((Math.atan2(east, north) * 180) / Math.PI);
}

function moveActs({ before, after, metres }: Change): Act[] {
  if (!metres || !hasPosition(before) || !hasPosition(after)) return [];
  // Two digits, so that a shift in degrees is the same all over a town.
  const shift = `${distance(Number(metres.toPrecision(2)))} to the ${headingOf(before, after)}`;
  return [{ ...MOVED, sort: 'pointed', words: `moved ${shift}`, caseOf: MOVED }, MOVED];
}

function findingActs({ findings }: Change, isNew: boolean): Act[] {
  const byRule = groupBy(findings, ({ rule, severity }) =>
    severity === 'info' ? undefined : rule,
  );
  return [...byRule].map(([rule, own]) => ({
    sort: 'pointed',
    words: `given the finding ${rule}`,
    parts: isNew ? [EXISTENCE] : own.map(({ key }) => key),
  }));
}

const newDeviceActs = (tags: Tags): Act[] =>
  Object.entries(tags)
    .filter(([key]) => !isSurveyDateKey(key))
    .map(([key, value]) => ({
      sort: 'everyday',
      words: 'added with the rare tag {key}={value}',
      key,
      value,
      parts: [EXISTENCE],
      isOfNewDevice: true,
    }));

/** `edit` is given if the device was retagged, or replaces another. */
export function actsOf(change: Change, edit?: Edit): Act[] {
  if (change.how.includes('removed')) return [];
  const isNew = change.how.includes('added') && !edit;
  return [
    ...(edit ? actsOnTags(edit) : []),
    ...(isNew ? newDeviceActs(change.after?.tags ?? {}) : []),
    ...(change.replaces ? [REPLACED] : []),
    ...moveActs(change),
    ...findingActs(change, isNew),
  ];
}
