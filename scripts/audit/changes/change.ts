// What a comparison says. The report's page uses this too, so it imports nothing of Node.js.
import type { OsmElement } from '../../osm/element.js';
import type { Position } from '../../osm/values.js';
import type { Finding } from '../../tagging/index.js';

export const HOWS = ['added', 'removed', 'retagged', 'moved'] as const;
export type How = (typeof HOWS)[number];

/** The ways of being added, and then those of being removed, in words. */
export const DETAILS = {
  new: 'added',
  tagged: 'added to an existing object',
  revived: 'in use again',
  replacement: 're-added under a new id',
  deleted: 'deleted',
  replaced: 'deleted and re-added nearby',
  disused: 'marked disused',
  'marked-removed': 'marked removed',
  stripped: 'stripped of device tags',
} as const;
export type Detail = keyof typeof DETAILS;

/** One object at two dates. A side is missing where the input does not have the object. */
export interface Pair {
  before?: OsmElement;
  after?: OsmElement;
}

export interface Change extends Pair {
  /** Such as `node/1`. */
  id: string;
  /** Only `moved` and `retagged` go together. */
  how: How[];
  /** How it was added or removed. */
  detail?: Detail;
  /** How far it moved. */
  metres?: number;
  changeset?: number;
  /** The object's page on openstreetmap.org, if it has one. */
  url?: string;
  /** Where it is now, or last was. */
  position?: Position;
  /** For a device that was re-added nearby, the ids of the other object. */
  replaces?: string;
  replacedBy?: string;
  /** The findings that the change brought in. */
  findings: Finding[];
  settled: Finding[];
}

export interface Alert {
  rule: string;
  title: string;
  message: string;
  /** The message with `{placeholders}` for what comes from the map, and their values. */
  wording: { template: string; values: Record<string, string> };
  ids: string[];
  /** If it adds up several runs of a daily job: over how many days, and the earlier runs' objects. */
  days?: number;
  earlierIds?: string[];
  changesets: number[];
  /** That of its first change. */
  position?: Position;
}

/** On how many retagged devices a key was added, changed or removed. */
export interface KeyCount {
  key: string;
  added: number;
  changed: number;
  removed: number;
}

export interface ChangeSummary extends Record<How, number> {
  devicesBefore: number;
  devicesAfter: number;
  changes: number;
  alerts: number;
  changesInAlerts: number;
  /** Only those that occur. */
  byDetail: Partial<Record<Detail, number>>;
  /** The most often changed first. */
  keys: KeyCount[];
  findings: number;
  settled: number;
}

export interface Comparison {
  summary: ChangeSummary;
  /** By type, and then by id. */
  changes: Change[];
  alerts: Alert[];
}
