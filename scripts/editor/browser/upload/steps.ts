import type { SavedHistory } from '../id/types/index.js';
import { hasDevice } from '../page/has-device.js';
import { linkedGroups } from './groups.js';
import { hasSameTags, type Lookup, type MapObject } from './objects.js';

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
export function tagTransfers({ stack, index, entities }: SavedHistory, loaded: Lookup): string[][] {
  const byKey = new Map(entities.map((entity) => [`${entity.id}v${entity.v ?? 0}`, entity]));
  const states = stack
    .filter(({ annotation }, place) => place === 0 || (annotation && place <= index))
    .map(
      ({ modified = [], deleted = [] }) =>
        new Map<string, MapObject | undefined>([
          ...modified.map((key) => [byKey.get(key)!.id, byKey.get(key)] as const),
          ...deleted.map((id) => [id, undefined] as const),
        ]),
    );

  const steps = states.slice(1).flatMap((state, place) => {
    const previous = states[place]!;
    const effects = [...state].flatMap(([id, after]) => {
      const before = previous.has(id) ? previous.get(id) : loaded(id);
      const effect = before === after ? undefined : effectOn(before, after);
      return effect ? { id, effect } : [];
    });
    const sorts = new Set(effects.map(({ effect }) => effect));
    if (!sorts.has('deleted')) sorts.delete('kept');
    return sorts.size > 1 ? [effects.map(({ id }) => id)] : [];
  });
  return linkedGroups(steps, (ids) => ids).map((group) => group.flat());
}
