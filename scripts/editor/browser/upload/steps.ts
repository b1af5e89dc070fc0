import { stepsOf } from '../edits/steps.js';
import type { SavedHistory } from '../id/types/index.js';
import { hasDevice } from '../page/has-device.js';
import { linkedGroups } from './groups.js';
import { hasSameChildren, hasSameTags, type Lookup, type MapObject } from './objects.js';

/** What a step did to an object's tags, if anything. */
function effectOn(before: MapObject | undefined, after: MapObject | undefined): string | undefined {
  if (before && after) {
    if (hasDevice(before) !== hasDevice(after)) return hasDevice(after) ? 'made' : 'deleted';
    if (!hasSameTags(before, after)) return 'retagged';
    // A device that is merged with its exact duplicate gains no tag.
    return hasDevice(after) ? 'kept' : undefined;
  }
  const isTagged = Object.keys((before ?? after)?.tags ?? {}).length > 0;
  return isTagged ? (after ? 'made' : 'deleted') : undefined;
}

/**
 * The objects of each undo step that took tags from one to another, as a merge or a split does.
 * Half of such a step would lose a device or double it. A step that does the same to all is none.
 * Steps that share an object count as one, since that object may be gone before the upload.
 */
export function tagTransfers(saved: SavedHistory, loaded: Lookup): string[][] {
  const steps = stepsOf(saved, loaded).flatMap((changes) => {
    const effects = changes.map(({ base, head }) => ({
      id: (base ?? head)!.id,
      effect: effectOn(base, head),
      // A relation's members follow the device.
      follows: base?.members && head && !hasSameChildren(base, head),
    }));
    const sorts = new Set(effects.flatMap(({ effect }) => effect ?? []));
    if (!sorts.has('deleted')) sorts.delete('kept');
    const involved = effects.filter(({ effect, follows }) => effect ?? follows);
    return sorts.size > 1 ? [involved.map(({ id }) => id)] : [];
  });
  return linkedGroups(steps, (ids) => ids).map((group) => group.flat());
}
