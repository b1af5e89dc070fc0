import type { SavedHistory } from '../id/types/index.js';
import type { Thing, ThingChange } from './map-view.js';

/** What each undo step did, the first step first. `loaded` gives an object as it came from the server. */
export function stepsOf(
  { stack, index, entities }: SavedHistory,
  loaded: (id: string) => Thing | undefined,
): ThingChange[][] {
  const byKey = new Map(entities.map((entity) => [`${entity.id}v${entity.v ?? 0}`, entity]));
  const states = stack
    .filter(({ annotation }, place) => place === 0 || (annotation && place <= index))
    .map(
      ({ modified = [], deleted = [] }) =>
        new Map<string, Thing | undefined>([
          ...modified.map((key) => [byKey.get(key)!.id, byKey.get(key)] as const),
          ...deleted.map((id) => [id, undefined] as const),
        ]),
    );
  return states.slice(1).map((state, place) => {
    const previous = states[place]!;
    return [...state]
      .map(([id, head]) => ({ base: previous.has(id) ? previous.get(id) : loaded(id), head }))
      .filter(({ base, head }) => base !== head);
  });
}
