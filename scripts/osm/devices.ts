import type { OverpassQuery } from './overpass.js';
import { DEVICE_KEY, DEVICE_VALUE } from '../tagging/tags.js';
import type { TagFilter } from './reader.js';

/** Keeps the objects that are devices. */
export const DEVICE_FILTER: TagFilter = {
  test: (tags) => tags[DEVICE_KEY] === DEVICE_VALUE,
  strings: [DEVICE_VALUE],
};

/** What to ask Overpass for. */
export const DEVICE_QUERY_TAGS: OverpassQuery['tags'] = [{ key: DEVICE_KEY, value: DEVICE_VALUE }];
