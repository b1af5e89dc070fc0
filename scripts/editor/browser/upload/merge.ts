// Lays one edit over the version that another mapper has made since.
import { diff3Merge } from 'node-diff3';
import { splitTags, stateOf, valueOf, type Tags } from '../../../tagging/index.js';
import {
  hasSameChildren,
  hasSameTags,
  isAtSamePlace,
  isDeleted,
  isSame,
  type Edit,
  type MapObject,
} from './objects.js';

/** Where both changed the same thing. But for `changed`, iD has a text of the same name. */
export type Clash =
  | { about: 'tags'; tag: string; local?: string; remote?: string }
  | { about: 'location' | 'nodelist' | 'memberlist' }
  /** They deleted what the mapper needs. */
  | { about: 'deleted' }
  /** They changed what the mapper deleted. */
  | { about: 'changed' };

export interface Merged {
  /** It keeps their work, except in the clashes. Absent if they have already made this edit. */
  edit?: Edit;
  clashes: Clash[];
}

export function mergeEdit(edit: Edit, theirs: MapObject | undefined): Merged {
  const { id, before: base, after: mine } = edit;
  if (!base || !theirs || Number(theirs.version) <= Number((mine ?? base).version)) {
    return { edit, clashes: [] };
  }
  if (!mine) {
    if (isDeleted(theirs)) return { clashes: [] };
    return { edit: { id, before: theirs }, clashes: [{ about: 'changed' }] };
  }
  const after = { ...mine, version: theirs.version };
  if (isDeleted(theirs)) {
    return { edit: { id, before: theirs, after }, clashes: [{ about: 'deleted' }] };
  }

  const clashes: Clash[] = [];
  after.tags =
    mergeRemoval(base, mine, theirs, clashes) ??
    mergeTags(base.tags, mine.tags, theirs.tags, clashes);
  if (isAtSamePlace(base, mine)) after.loc = theirs.loc;
  else if (!isAtSamePlace(base, theirs) && !isAtSamePlace(mine, theirs)) {
    clashes.push({ about: 'location' });
  }
  if (hasSameChildren(base, mine)) {
    Object.assign(after, { nodes: theirs.nodes, members: theirs.members });
  } else if (!hasSameChildren(base, theirs) && !hasSameChildren(mine, theirs)) {
    Object.assign(after, mergeChildren(base, mine, theirs, clashes));
  }
  return isSame(after, theirs) ? { clashes } : { edit: { id, before: theirs, after }, clashes };
}

const isThere = ({ tags }: MapObject): boolean => ![undefined, 'removed'].includes(stateOf(tags));

const deviceOf = (object: MapObject): MapObject => ({
  ...object,
  tags: splitTags(object.tags).device,
});

/**
 * A device that shares its node, or is in a way, is deleted by taking its tags off. Merged key by
 * key, that would pass unasked and leave the other mapper's tags behind. Undefined for other edits.
 */
function mergeRemoval(
  base: MapObject,
  mine: MapObject,
  theirs: MapObject,
  clashes: Clash[],
): Tags | undefined {
  if (!isThere(base) || isThere(mine) === isThere(theirs)) return undefined;
  if (isThere(theirs)) {
    if (isSame(base, theirs)) return undefined;
    clashes.push({ about: 'changed' });
    const theirDevice = deviceOf(theirs).tags;
    // The conflict screen lists all that they changed.
    const merged = Object.entries(mergeTags(base.tags, mine.tags, theirs.tags, []));
    return Object.fromEntries(merged.filter(([key]) => key in mine.tags || !(key in theirDevice)));
  }
  if (hasSameTags(deviceOf(base), deviceOf(mine)) && isAtSamePlace(base, mine)) return undefined;
  clashes.push({ about: 'deleted' });
  return mergeTags(base.tags, mine.tags, { ...theirs.tags, ...deviceOf(base).tags }, clashes);
}

function mergeTags(base: Tags, mine: Tags, theirs: Tags, clashes: Clash[]): Tags {
  const entries = Object.keys({ ...mine, ...theirs, ...base }).flatMap((tag) => {
    const [old, local, remote] = [base, mine, theirs].map((tags) => valueOf(tags, tag));
    if (new Set([old, local, remote]).size === 3)
      clashes.push({ about: 'tags', tag, local, remote });
    const value = local === old ? remote : local;
    return value === undefined ? [] : [[tag, value] as const];
  });
  return Object.fromEntries(entries);
}

function mergeChildren(
  base: MapObject,
  mine: MapObject,
  theirs: MapObject,
  clashes: Clash[],
): Partial<MapObject> {
  // Only a person can tell what two changes to the order of a route add up to.
  if (mine.type === 'relation') {
    clashes.push({ about: 'memberlist' });
    return {};
  }
  const regions = diff3Merge(mine.nodes!, base.nodes!, theirs.nodes!);
  const nodes = regions.flatMap(({ ok, conflict }) => ok ?? conflict!.a);
  const repeats = (list: string[] = []): number => list.length - new Set(list).size;
  // Each may have removed another corner, or put the same node in another place.
  const isSound =
    new Set(nodes).size >= (nodes[0] === nodes.at(-1) ? 3 : 2) &&
    repeats(nodes) <= Math.max(repeats(mine.nodes), repeats(theirs.nodes));
  if (!isSound || regions.some(({ conflict }) => conflict)) clashes.push({ about: 'nodelist' });
  return isSound ? { nodes } : {};
}
