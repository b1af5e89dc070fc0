import {
  doubtfulKeys,
  inState,
  splitTags,
  stateOf,
  valueOf,
  type Tags,
  type Vocabulary,
} from '../../../tagging/index.js';
import { hasDevice } from '../page/has-device.js';
import { isAtSamePlace, type MapObject } from './objects.js';

interface TagClash {
  about: 'tags';
  tag: string;
  local?: string;
  remote?: string;
}

/** Where both changed the same thing. But for the last two, iD has a text of the same name. */
export type Clash =
  | TagClash
  | { about: 'location' | 'nodelist' | 'memberlist' }
  /** They deleted what the mapper needs. */
  | { about: 'deleted' }
  /** They changed what the mapper deleted, or took to another node in a merge or a split. */
  | { about: 'changed' | 'transferred' };

interface Versions {
  vocabulary: Vocabulary;
  base: MapObject;
  mine: MapObject;
  theirs: MapObject;
  /** Whether the mapper's edit is one half of a merge or a split. */
  isTransfer: boolean;
}

function byKey(base: Tags, mine: Tags, theirs: Tags, clashes: Pick<TagClash[], 'push'>): Tags {
  const entries = Object.keys({ ...mine, ...theirs, ...base }).flatMap((tag) => {
    const [old, local, remote] = [base, mine, theirs].map((tags) => valueOf(tags, tag));
    if (new Set([old, local, remote]).size === 3)
      clashes.push({ about: 'tags', tag, local, remote });
    const value = local === old ? remote : local;
    return value === undefined ? [] : [[tag, value] as const];
  });
  return Object.fromEntries(entries);
}

/** Whether an edit may have been about the device, and not only about its host. */
function concernsDevice(before: MapObject, after: MapObject, vocabulary: Vocabulary): boolean {
  const keysOf = (object: MapObject): string[] => [
    ...Object.keys(splitTags(object.tags, vocabulary).device),
    ...doubtfulKeys(object, vocabulary),
  ];
  return (
    !isAtSamePlace(before, after) ||
    [...keysOf(before), ...keysOf(after), 'check_date'].some(
      (key) => valueOf(before.tags, key) !== valueOf(after.tags, key),
    )
  );
}

/**
 * The tags with both mappers' changes, and the mapper's own wherever they clash.
 *
 * A device that shares its node, or is in a way, is deleted by taking its tags off. Merged key by
 * key, that would pass unasked and leave the other's tags behind, so it clashes as a deletion does.
 * The conflict screen then lists every tag that they changed.
 */
export function mergeTags(versions: Versions, clashes: Clash[]): Tags {
  const { base, mine, theirs, isTransfer, vocabulary } = versions;
  const deviceOf = ({ tags }: MapObject): Tags => splitTags(tags, vocabulary).device;
  const [wasThere, isInMine, isInTheirs] = [base, mine, theirs].map((one) => hasDevice(one));

  if (wasThere && !isInMine && isInTheirs && concernsDevice(base, theirs, vocabulary)) {
    clashes.push({ about: isTransfer ? 'transferred' : 'changed' });
    const theirDevice = deviceOf(theirs);
    const onKeys: TagClash[] = [];
    const merged = Object.entries(byKey(base.tags, mine.tags, theirs.tags, onKeys));
    // The removal answers for the device's keys, but not for the host's.
    const ofDevice = { ...deviceOf(base), ...theirDevice };
    clashes.push(...onKeys.filter(({ tag }) => !Object.hasOwn(ofDevice, tag)));
    return Object.fromEntries(
      merged.filter(([key]) => Object.hasOwn(mine.tags, key) || !Object.hasOwn(theirDevice, key)),
    );
  }
  if (
    wasThere &&
    isInMine &&
    !isInTheirs &&
    (isTransfer || concernsDevice(base, mine, vocabulary))
  ) {
    clashes.push({ about: 'deleted' });
    const restored = byKey(base.tags, mine.tags, { ...deviceOf(base), ...theirs.tags }, clashes);
    return inState(restored, stateOf(mine.tags) === 'disused' ? 'disused' : 'in-use');
  }
  // On its new node it would undo their removal, or double their own split.
  if (wasThere && !isInMine && !isInTheirs && isTransfer) clashes.push({ about: 'deleted' });
  return byKey(base.tags, mine.tags, theirs.tags, clashes);
}
