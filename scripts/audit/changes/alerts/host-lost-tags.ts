import { groupBy } from '../../../support/group-by.js';
import { counted } from '../../../support/words.js';
import {
  DEVICE_KEY,
  familyOf,
  isBusiness,
  isDeviceCandidate,
  isHostTag,
  isSharedNode,
  lostByHost,
  type Tags,
  type Vocabulary,
  withoutLifecycle,
} from '../../../tagging/index.js';
import type { AlertRule } from './alert-rule.js';
import type { Part } from './told.js';

/** Mappers remove these in the course of any edit. */
const NOTES = ['fixme', 'FIXME', 'note', 'source', 'created_by'];
const KEYS_NAMED = 3;

/** The keys that were surely the host's and are gone. `eithers` are families that a device has too. */
function lostKeys(
  before: Tags,
  after: Tags,
  eithers: Set<string>,
  vocabulary: Vocabulary,
): string[] {
  // A misspelt `man_made` is no host.
  if (isDeviceCandidate(before) && !isSharedNode(before)) return [];
  const lost = lostByHost(before, after, vocabulary);
  // A shop that is marked disused has lost nothing.
  const kept = groupBy(Object.entries(after), ([key]) => withoutLifecycle(key));
  return Object.entries(lost).flatMap(([key, value]) => {
    const plain = withoutLifecycle(key);
    const isOwn =
      isHostTag(key, value) ||
      !eithers.has(familyOf(plain)) ||
      (key === 'name' && isBusiness(before));
    const isKept = kept.get(plain)?.some(([, now]) => plain !== DEVICE_KEY || now.includes(value));
    return isOwn && !isKept ? key : [];
  });
}

export const hostLostTags: AlertRule = {
  id: 'host-lost-tags',
  title: 'A host lost its tags',
  find({ changes, vocabulary, isDeleted }) {
    const eithers = new Set([...vocabulary.keys.map(familyOf), ...NOTES]);
    eithers.delete(DEVICE_KEY);
    const losses = changes.flatMap((change) => {
      const { id, before, after } = change;
      if (!before || !(after || isDeleted(id))) return [];
      return { change, keys: lostKeys(before.tags, after?.tags ?? {}, eithers, vocabulary).sort() };
    });
    const byLoss = groupBy(losses, ({ keys }) => {
      const more = keys.length > KEYS_NAMED ? ', …' : '';
      return keys.slice(0, KEYS_NAMED).join(', ') + more || undefined;
    });
    return [...byLoss].map(([keys, own]) => {
      const lost = new Set<Part>(own.flatMap((loss) => loss.keys));
      return {
        changes: own.map(({ change }) => change),
        template: `${counted(own.length, 'object')} that a device shares or shared lost {keys}. Other maps depend on such tags.`,
        values: { keys },
        tells: (part) => lost.has(part),
      };
    });
  },
};
