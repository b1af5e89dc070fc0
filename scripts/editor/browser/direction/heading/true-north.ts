import { magneticField } from 'magvar';
import type { Vec2 } from '../../id/types/index.js';

/** In nanoteslas. The World Magnetic Model calls a compass useless in a weaker horizontal field. */
const BLACKOUT = 2000;

/** How many degrees magnetic north lies east of true north, or nothing near a magnetic pole. */
export function declinationAt([lon, lat]: Vec2, date: Date): number | undefined {
  const { declination, h } = magneticField(lat, lon, 0, date);
  return h < BLACKOUT ? undefined : declination;
}
