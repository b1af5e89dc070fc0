// Tells the edits that an upload held from those made since. While an upload is in doubt the guard
// lets only new nodes through, but an older release's backup can hold anything.
import { linkedGroups, linksOf } from './groups.js';
import { childIds, isSame, objectsIn, type Changes, type Edit, type MapObject } from './objects.js';

export interface LaterEdits {
  /** Groups of edits that have nothing to do with the upload, and so hold after it too. */
  independent: Edit[][];
  /** Edits that build on the upload, or may. What the mapper meant by them would be a guess. */
  entangled: Edit[];
  /** Objects that the upload changed, and that have no edit any more. As they were listed. */
  undone: MapObject[];
}

export function laterEdits(listed: Changes, edits: Edit[]): LaterEdits {
  const uploaded = new Map<string, MapObject | undefined>([
    ...[...listed.created, ...listed.modified].map((object) => [object.id, object] as const),
    ...listed.deleted.map(({ id }) => [id, undefined] as const),
  ]);
  const later = edits.filter(
    ({ id, after }) => !uploaded.has(id) || !isSame(uploaded.get(id), after),
  );

  const isEntangled = ({ id, before, after }: Edit): boolean =>
    [id, ...childIds(before), ...childIds(after)].some((one) => uploaded.has(one)) ||
    // The map may have loaded the server's copy of a new object, and that looks like a duplicate.
    (!after && listed.created.length > 0);
  const groups = linkedGroups(later, (edit) => [edit.id, ...linksOf(edit)]);

  const edited = new Set(edits.map(({ id }) => id));
  return {
    independent: groups.filter((group) => !group.some(isEntangled)),
    entangled: groups.filter((group) => group.some(isEntangled)).flat(),
    undone: objectsIn(listed).filter(({ id }) => !edited.has(id)),
  };
}

export const isEmpty = (later: LaterEdits): boolean =>
  Object.values(later).every((list) => list.length === 0);
