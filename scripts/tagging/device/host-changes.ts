import { DEVICE_KEY, DEVICE_VALUE, type Tags } from '../tags.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import { isSharedNode } from './host.js';
import { stateOf } from './lifecycle.js';
import { splitTags } from './ownership.js';

function hostOf(tags: Tags, vocabulary: Vocabulary): Tags | undefined {
  if (isSharedNode(tags)) return stateOf(tags) ? splitTags(tags, vocabulary).host : tags;
  return (tags[DEVICE_KEY] ?? DEVICE_VALUE) === DEVICE_VALUE ? undefined : tags;
}

/** The tags that the object's host, if it was one, no longer has. `after` is empty once it is deleted. */
export function lostByHost(before: Tags, after: Tags, vocabulary: Vocabulary): Tags {
  const left = hostOf(after, vocabulary) ? after : {};
  const former = Object.entries(hostOf(before, vocabulary) ?? {});
  return Object.fromEntries(former.filter(([key, value]) => left[key] !== value));
}
