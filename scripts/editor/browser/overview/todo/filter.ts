import type { Bbox } from '../../../../osm/bbox.js';
import type { Vocabulary } from '../../../../tagging/index.js';
import { needsAttention, type DeviceRow, type Profile } from '../../../overview/device-rows.js';
import { REMOVED, type DeviceList } from '../device-list.js';
import { symbolFor } from '../kinds.js';

export const GENERAL_TASKS = ['attention', 'findings', 'fixable', 'all'] as const;

/** What is left out lets everything pass. */
export interface Filter {
  /** One of `GENERAL_TASKS`, or the id of a rule. */
  task: string;
  /** The id of a symbol. */
  kind?: string;
  /** Empty for the devices that name none. */
  maker?: string;
  /** Any part of the name, in any case. */
  operator?: string;
  /** Devices that nobody has checked in so many years, or ever. */
  years?: number;
  area?: Bbox;
}

function fitsTask(task: string, profile: Profile): boolean {
  const { rules, hasSafeFix } = profile;
  if (task === 'attention') return needsAttention(profile);
  if (task === 'findings') return rules.length > 0;
  return task === 'fixable' ? hasSafeFix : task === 'all' || rules.includes(task);
}

/** The last day, as YYYYMMDD, on which a check is too old. */
function lastStaleDay({ years }: Filter, today = new Date()): number {
  if (years === undefined) return Infinity;
  const day =
    (today.getFullYear() - years) * 10_000 + (today.getMonth() + 1) * 100 + today.getDate();
  return Math.max(0, day);
}

/** Whether the device has the fault, or lacks the check, that the mapper is working on. */
export const needsWork = (filter: Filter, { profile, checked }: DeviceRow): boolean =>
  fitsTask(filter.task, profile) && checked <= lastStaleDay(filter);

export interface Matches {
  /** Indexes of the devices that pass, wherever they are. */
  matching: number[];
  /** Those for the map, where the devices that need attention stand among the rest. */
  shown: number[];
}

export function matchesOf(list: DeviceList, filter: Filter, vocabulary: Vocabulary): Matches {
  const { task, kind, maker } = filter;
  const operator = filter.operator?.toLowerCase();
  const staleDay = lastStaleDay(filter);
  const isWanted = list.profiles.map(
    (profile) =>
      (kind === undefined || symbolFor(profile, vocabulary).id === kind) &&
      (maker === undefined || profile.maker === maker) &&
      (operator === undefined || profile.operator.toLowerCase().includes(operator)),
  );
  const fits = list.profiles.map((profile) => fitsTask(task, profile));
  const [matching, shown]: [number[], number[]] = [[], []];
  list.profile.forEach((profile, index) => {
    if (profile === REMOVED || !isWanted[profile] || list.checked[index]! > staleDay) return;
    if (fits[profile]) matching.push(index);
    if (fits[profile] || task === 'attention') shown.push(index);
  });
  return { matching, shown };
}

/** How many devices have each value, the commonest first. */
export function tally(
  list: DeviceList,
  valuesOf: (profile: Profile) => string | string[],
): [string, number][] {
  const devices = new Uint32Array(list.profiles.length);
  for (const profile of list.profile) if (profile !== REMOVED) devices[profile]!++;
  const counts = new Map<string, number>();
  devices.forEach((count, profile) => {
    if (count === 0) return;
    for (const value of [valuesOf(list.profiles[profile]!)].flat()) {
      counts.set(value, (counts.get(value) ?? 0) + count);
    }
  });
  return [...counts].sort((a, b) => b[1] - a[1]);
}
