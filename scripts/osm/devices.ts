import { CANDIDATE_STRINGS, DEVICE_HINT_KEYS, isDeviceCandidate } from '../tagging/candidates.js';
import { DEVICE_KEY, DEVICE_VALUE } from '../tagging/tags.js';
import type { OverpassQuery } from './overpass.js';
import type { TagFilter } from './reader.js';

/** Keeps the devices, and whatever has a device's tags without being tagged as one. */
export const DEVICE_FILTER: TagFilter = { test: isDeviceCandidate, strings: CANDIDATE_STRINGS };

/** The same objects for Overpass, less those with only a misspelt tag: patterns are slow there. */
export const DEVICE_QUERY_TAGS: OverpassQuery['tags'] = [
  { key: DEVICE_KEY, value: DEVICE_VALUE },
  ...DEVICE_HINT_KEYS.map((key) => ({ key })),
];
