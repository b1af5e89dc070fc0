import { isSharedNode } from './host.js';
import { DIRECTION_KEYS, type DirectionKey, ALPR, KIND_KEY, type Tags } from '../tags.js';
import { lacksLens } from '../vocabulary/lexicon.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';

/** The keys present that surely hold the device's bearing: never `direction` on a shared node. */
export function ownDirectionKeys(tags: Tags): DirectionKey[] {
  const present = DIRECTION_KEYS.filter((key) => tags[key] !== undefined);
  return isSharedNode(tags) ? present.filter((key) => key !== 'direction') : present;
}

/** The key in which to edit the device's bearing: the one it has, else the usual one for its kind. */
export function directionKeyOf(tags: Tags, vocabulary: Vocabulary): DirectionKey {
  const [own] = ownDirectionKeys(tags);
  if (own) return own;
  const kind = tags[KIND_KEY];
  const usesDirection = kind === ALPR || lacksLens(kind, vocabulary);
  return usesDirection && !isSharedNode(tags) ? 'direction' : 'camera:direction';
}
