import type { SavedHistory } from '../id/types/index.js';
import { hasSameTags, type Lookup, type MapObject } from './objects.js';

/**
 * For each undo step that moved tags to or from an object that it made or deleted, the objects whose
 * tags it changed. Half of such a step, as of a merge or a split, would lose a device or double it.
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
  const isTagged = (object?: MapObject): boolean => Object.keys(object?.tags ?? {}).length > 0;

  return states.slice(1).flatMap((state, place) => {
    const previous = states[place]!;
    const [retagged, madeOrDeleted]: [string[], string[]] = [[], []];
    for (const [id, after] of state) {
      const before = previous.has(id) ? previous.get(id) : loaded(id);
      if (before === after) continue;
      if (before && after) {
        if (!hasSameTags(before, after)) retagged.push(id);
      } else if (isTagged(before ?? after)) madeOrDeleted.push(id);
    }
    return retagged.length > 0 && madeOrDeleted.length > 0 ? [[...retagged, ...madeOrDeleted]] : [];
  });
}
