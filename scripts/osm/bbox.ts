import { UserError } from '../support/errors.js';
import type { OsmElement } from './element.js';
import { hasPosition } from './values.js';

/** In degrees. A box across the antimeridian has `west` greater than `east`. */
export interface Bbox {
  west: number;
  south: number;
  east: number;
  north: number;
}

const ORDER = 'Give west,south,east,north in degrees, such as -83.29,42.27,-83.14,42.36.';

/** Reads `west,south,east,north`, the order of GeoJSON, osmium and the OSM API. */
export function parseBbox(text: string): Bbox {
  const refuse = (why: string): UserError => new UserError(`The box "${text}" ${why}. ${ORDER}`);
  const parts = text.trim().split(/\s*,\s*|\s+/);
  if (parts.length !== 4 || !parts.every((part) => /^[-+]?(\d+\.?\d*|\.\d+)$/.test(part))) {
    throw refuse('is not four numbers');
  }
  const [west = 0, south = 0, east = 0, north = 0] = parts.map(Number);
  if (Math.abs(south) > 90 || Math.abs(north) > 90) throw refuse('has a latitude beyond 90');
  if (Math.abs(west) > 180 || Math.abs(east) > 180) throw refuse('has a longitude beyond 180');
  if (south >= north) throw refuse('has its south edge at or above its north edge');
  // Only a box of less than half the world is believed to cross the antimeridian.
  if (west >= east && west - east <= 180)
    throw refuse('has its west edge at or beyond its east edge');
  return { west, south, east, north };
}

/** An object without a position is in no box. */
export function isInBbox(element: OsmElement, { west, south, east, north }: Bbox): boolean {
  if (!hasPosition(element) || element.lat < south || element.lat > north) return false;
  const { lon } = element;
  return west < east ? lon >= west && lon <= east : lon >= west || lon <= east;
}
