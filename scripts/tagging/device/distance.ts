import type { Position } from '../vocabulary/regions.js';

const EARTH_RADIUS = 6_371_008.8;

/** From north to south. */
export const METRES_PER_DEGREE = (EARTH_RADIUS * Math.PI) / 180;

/** Metres from the Earth's centre, which spares us the poles and the antimeridian. */
export function pointOf({ lat, lon }: Position): { x: number; y: number; z: number } {
  const north = (lat * Math.PI) / 180;
  const east = (lon * Math.PI) / 180;
  const fromAxis = EARTH_RADIUS * Math.cos(north);
  return {
    x: fromAxis * Math.cos(east),
    y: fromAxis * Math.sin(east),
    z: EARTH_RADIUS * Math.sin(north),
  };
}

/** Along the great circle. */
export function metresBetween(a: Position, b: Position): number {
  const [from, to] = [pointOf(a), pointOf(b)];
  const chord = Math.hypot(from.x - to.x, from.y - to.y, from.z - to.z);
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, chord / (2 * EARTH_RADIUS)));
}
