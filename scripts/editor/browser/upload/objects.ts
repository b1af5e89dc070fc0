import type { Tags } from '../../../tagging/tags.js';

/** A map object as plain data. Ids are iD's: `n1`, or `n-1` before the server gives one. */
export interface MapObject {
  id: string;
  type: 'node' | 'way' | 'relation';
  version?: string;
  tags: Tags;
  loc?: [number, number];
  nodes?: string[];
  members?: { id: string; type: string; role: string }[];
  /** False for the server's record of a deletion. */
  visible?: boolean;
  /** Who made this version. */
  user?: string;
}

export type Lookup = (id: string) => MapObject | undefined;

export interface Edit {
  id: string;
  /** The version that it starts from. Absent for a new object. */
  before?: MapObject;
  /** Absent for a deletion. */
  after?: MapObject;
  /** Names for steps that it shares with other edits, and that make no sense in part. */
  transfers?: string[];
}

/** Edits as an osmChange holds them. */
export interface Changes {
  created: MapObject[];
  modified: MapObject[];
  deleted: MapObject[];
}

export const changesOf = (edits: Edit[]): Changes => ({
  created: edits.flatMap(({ before, after }) => (!before && after ? after : [])),
  modified: edits.flatMap(({ before, after }) => (before && after ? after : [])),
  deleted: edits.flatMap(({ before, after }) => (before && !after ? before : [])),
});

export const objectsIn = ({ created, modified, deleted }: Changes): MapObject[] => [
  ...created,
  ...modified,
  ...deleted,
];

export const isDeleted = (object: MapObject | undefined): boolean => object?.visible === false;

export const childIds = (object: MapObject | undefined): string[] => [
  ...(object?.nodes ?? []),
  ...(object?.members ?? []).map(({ id }) => id),
];

/** The server rounds to seven places. */
const ROUNDING = 0.51e-7;

export const isAtSamePlace = ({ loc: a }: MapObject, { loc: b }: MapObject): boolean =>
  a && b ? a.every((degrees, axis) => Math.abs(degrees - b[axis]!) < ROUNDING) : a === b;

export const hasSameTags = ({ tags: a }: MapObject, { tags: b }: MapObject): boolean =>
  Object.keys(a).length === Object.keys(b).length &&
  Object.entries(a).every(([key, value]) => b[key] === value);

export function hasSameChildren(a: MapObject, b: MapObject): boolean {
  const children = ({ nodes = [], members = [] }: MapObject): string =>
    JSON.stringify([nodes, members.map(({ id, role }) => [id, role])]);
  return children(a) === children(b);
}

/** Whether two states of an object are alike. An absent one stands for a deletion. */
export const isSame = (a: MapObject | undefined, b: MapObject | undefined): boolean =>
  a && b ? isAtSamePlace(a, b) && hasSameTags(a, b) && hasSameChildren(a, b) : a === b;
