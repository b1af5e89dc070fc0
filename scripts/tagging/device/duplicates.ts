// Whether two devices are one. Cameras hang in pairs and rows, so any sign that they are two counts.
import { sameSectors } from '../direction/parse.js';
import { faceAlike } from '../direction/sector.js';
import { ALPR } from '../tags.js';
import type { Position } from '../vocabulary/regions.js';
import { fold } from '../vocabulary/spelling.js';
import type { Device } from './device.js';
import { metresBetween } from './distance.js';

export interface PlacedDevice extends Position {
  device: Device;
  /** Its OpenStreetMap id, if known. It tells which devices were mapped together. */
  id?: number;
}

/** Devices further apart than this are never duplicates. */
export const DUPLICATE_METRES = 5;
/** Cameras often share a pole, so without both bearings only the very same spot is suspect. */
export const UNAIMED_METRES = 0.5;
/** Nobody draws two nodes this close on purpose. */
const SAME_POINT_METRES = 0.05;

/** Where both devices have one of these and they differ, someone has told the two apart. */
// prettier-ignore
export const DISTINGUISHING_KEYS: readonly string[] = [
  'ref', 'name', 'level', 'height', 'model', 'camera:type', 'camera:angle', 'contact:webcam',
];

/** These tell ordinary cameras apart too. Mappers describe one plate reader in many ways. */
// prettier-ignore
export const CAMERA_DISTINGUISHING_KEYS: readonly string[] = [
  'surveillance:zone', 'camera:mount', 'operator', 'description', 'note',
];

/** Smaller ids are older than the tag, so they come from a renumbered file and say nothing. */
const FIRST_TELLING_ID = 100_000_000;
/** About an hour's worth of new nodes in OpenStreetMap. */
const SAME_SITTING_IDS = 100_000;
/** Apps send each plate reader on its own, and often twice, so for them only one upload counts. */
const SAME_UPLOAD_IDS = 20;

const differ = (a: string | undefined, b: string | undefined): boolean =>
  a !== b && a !== undefined && b !== undefined;

/** `Fixed` is `fixed`, and `3 m` is `3`. */
const gist = (value: string): string => fold(value).replace(/(?<=\d)m$/, '');

function differIn(keys: readonly string[], { tags: a }: Device, { tags: b }: Device): boolean {
  return keys.some((key) => differ(a[key], b[key]) && gist(a[key] ?? '') !== gist(b[key] ?? ''));
}

/** Whoever maps two devices in one sitting has seen two, such as a reader for each lane. */
function wereMappedTogether(a: PlacedDevice, b: PlacedDevice): boolean {
  const { id = 0, device } = a;
  const isReader = device.kind === ALPR;
  const reach = isReader ? SAME_UPLOAD_IDS : SAME_SITTING_IDS;
  if (id >= FIRST_TELLING_ID && Math.abs(id - (b.id ?? 0)) <= reach) return true;
  const day = device.tags.check_date;
  return !isReader && day !== undefined && day === b.device.tags.check_date;
}

/** All round says as little as no bearing. */
const isAimed = ({ sectors }: Device): boolean => sectors.some(({ width }) => width < 360);

/** `isLikelyDuplicate`, for a caller that knows the distance. */
export function areAlike(
  first: PlacedDevice,
  second: PlacedDevice,
  metres: number,
  unaimedMetres: number,
): boolean {
  const a = first.device;
  const b = second.device;
  if (!(metres <= DUPLICATE_METRES) || a.kind !== b.kind || differ(a.maker, b.maker)) return false;
  const areAimed = isAimed(a) && isAimed(b);
  const isOnePoint = metres < SAME_POINT_METRES;
  if (areAimed) {
    if (!a.sectors.some((one) => b.sectors.some((other) => faceAlike(one, other)))) return false;
  } else if (!a.solitary) {
    // Unreadable bearings such as `NB` and `SB` still tell two devices apart.
    if (metres > unaimedMetres || differ(a.directions[0]?.value, b.directions[0]?.value))
      return false;
  }
  // Each stands on a lamp or a gate of its own.
  if (a.shared && b.shared && !isOnePoint) return false;
  if (wereMappedTogether(first, second)) {
    const isSentTwice =
      isOnePoint && (areAimed ? sameSectors(a.sectors, b.sectors) : a.kind === ALPR);
    if (!isSentTwice) return false;
  }
  if (a.kind !== ALPR && differIn(CAMERA_DISTINGUISHING_KEYS, a, b)) return false;
  return !differIn(DISTINGUISHING_KEYS, a, b);
}

/**
 * Whether two devices are probably one: the same kind, a few metres apart, facing the same way.
 * Pass `justPlaced` for a device that the mapper has not had time to aim: it then matches a like
 * device that faces any way.
 */
export function isLikelyDuplicate(
  a: PlacedDevice,
  b: PlacedDevice,
  { justPlaced = false } = {},
): boolean {
  return areAlike(a, b, metresBetween(a, b), justPlaced ? DUPLICATE_METRES : UNAIMED_METRES);
}
