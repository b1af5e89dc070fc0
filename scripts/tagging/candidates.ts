import { DEVICE_KEY, DEVICE_VALUE, KIND_KEY, type Tags } from './tags.js';

/** Keys that suggest a device even where `man_made=surveillance` is missing. */
export const DEVICE_HINT_KEYS: readonly string[] = [
  KIND_KEY,
  'camera:type',
  'camera:mount',
  'camera:direction',
  'surveillance',
];

/** Every candidate has one of these as a whole key or value, so a PBF block without any has none. */
export const CANDIDATE_STRINGS: readonly string[] = [
  ...new Set([DEVICE_VALUE, ...DEVICE_HINT_KEYS]),
];

/** Whether the object is tagged as a device. */
export function isDevice(tags: Tags): boolean {
  return tags[DEVICE_KEY] === DEVICE_VALUE;
}

/** Whether the rules can have anything to say: it is a device, or has a device's tags. */
export function isDeviceCandidate(tags: Tags): boolean {
  return isDevice(tags) || DEVICE_HINT_KEYS.some((key) => tags[key] !== undefined);
}
