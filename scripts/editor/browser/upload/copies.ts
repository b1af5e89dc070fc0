// A browser repeats a request by itself if a connection that it had kept open breaks. The server
// refuses a second change to the same version, but creates new objects again.
import { hasSameTags, isAtSamePlace, type MapObject } from './objects.js';

export interface Copy {
  id: string;
  original: string;
}

/**
 * The copies among all that a changeset created from `sent` new objects, each before its nodes and
 * members. Every repeat gets the next ids, in the same order.
 */
export function copiesAmong(created: MapObject[], sent: number): Copy[] {
  return ['relation', 'way', 'node'].flatMap((type) => {
    const objects = created
      .filter((object) => object.type === type)
      .sort((a, b) => Number(a.id.slice(1)) - Number(b.id.slice(1)));
    const originals = (objects.length * sent) / created.length;
    if (!Number.isInteger(originals)) return [];
    const copies = objects.slice(originals).flatMap((copy, place) => {
      const original = objects[place % originals]!;
      const isAlike = isAtSamePlace(copy, original) && hasSameTags(copy, original);
      return isAlike ? { id: copy.id, original: original.id } : [];
    });
    return copies.reverse();
  });
}
