// Lays one edit over the version that another mapper has made since.
import { diff3Merge } from 'node-diff3';
import type { Vocabulary } from '../../../tagging/index.js';
import { mergeTags, type Clash } from './merge-tags.js';
import {
  hasSameChildren,
  isAtSamePlace,
  isDeleted,
  isSame,
  type Edit,
  type MapObject,
} from './objects.js';

export interface Merged {
  /** It keeps their work, except in the clashes. Absent if they have already made this edit. */
  edit?: Edit;
  clashes: Clash[];
}

export function mergeEdit(
  edit: Edit,
  theirs: MapObject | undefined,
  vocabulary: Vocabulary,
): Merged {
  const { id, before: base, after: mine } = edit;
  const isTransfer = Boolean(edit.transfers?.length);
  if (!base || !theirs || Number(theirs.version) <= Number((mine ?? base).version)) {
    return { edit, clashes: [] };
  }
  if (!mine) {
    if (isDeleted(theirs)) return { clashes: [] };
    return {
      edit: { id, before: theirs },
      clashes: [{ about: isTransfer ? 'transferred' : 'changed' }],
    };
  }
  const after = { ...mine, version: theirs.version };
  if (isDeleted(theirs)) {
    return { edit: { id, before: theirs, after }, clashes: [{ about: 'deleted' }] };
  }

  const clashes: Clash[] = [];
  after.tags = mergeTags({ base, mine, theirs, isTransfer, vocabulary }, clashes);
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
