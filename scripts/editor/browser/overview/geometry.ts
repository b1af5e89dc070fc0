import type { Bbox } from '../../../osm/bbox.js';
import { metresBetween, type Position } from '../../../tagging/index.js';

const RADIANS = Math.PI / 180;
/** Where the square of the web's maps ends. */
const MAX_LATITUDE = 85.0511;

const clamp = (value: number, limit: number): number => Math.min(limit, Math.max(-limit, value));

/** iD's projection before it is scaled and moved: on the screen this is at `x + k * mercatorX`. */
export const mercatorX = (lon: number): number => lon * RADIANS;
export const mercatorY = (lat: number): number =>
  -Math.log(Math.tan(Math.PI / 4 + (clamp(lat, MAX_LATITUDE) * RADIANS) / 2));

/** A file may have rounded a position by about this much. */
export const SAME_SPOT_METRES = 1.5;

export const isSameSpot = (a: Position, b: Position, metres = SAME_SPOT_METRES): boolean =>
  metresBetween(a, b) <= metres;

export const contains = (box: Bbox, lon: number, lat: number): boolean =>
  lon >= box.west && lon <= box.east && lat >= box.south && lat <= box.north;
