export { formatDirection, parseDirection, sameSectors, type ParsedDirection } from './direction.js';
export {
  DIRECTION_KEYS,
  directionKeyOf,
  ownDirectionKeys,
  type DirectionKey,
} from './direction-key.js';
export type { UnclearReason } from './direction-readings.js';
export { isSharedNode } from './host.js';
export {
  ALL_ROUND,
  angleBetween,
  COMPASS_POINTS,
  middleOf,
  nearestCompassPoint,
  normalizeDegrees,
  type CompassPoint,
  type Sector,
} from './sector.js';
export { ALPR, DEVICE_KEY, DEVICE_VALUE, KIND_KEY, type Tags } from './tags.js';
