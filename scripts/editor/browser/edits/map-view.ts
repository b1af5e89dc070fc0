// The map as plain data, which iD's graph and an upload's edits both are, and a device's ties in it.
import { isDevicesRole, isFeature, separate, type Vocabulary } from '../../../tagging/index.js';
import type { Entity, Member } from '../id/types/index.js';
import { hasDevice } from '../page/has-device.js';

export type Thing = Pick<Entity, 'id' | 'type' | 'tags' | 'loc' | 'nodes' | 'members'>;

/** `base` is absent for a new object, and `head` for a deleted one. */
export interface ThingChange {
  base?: Thing;
  head?: Thing;
}

export interface MapView {
  hasEntity(id: string): Thing | undefined;
  parentWays(thing: Thing): Thing[];
  parentRelations(thing: Thing): Thing[];
}

export const isVertex = (thing: Thing, map: MapView): boolean => map.parentWays(thing).length > 0;

/** Whether the object is a node that is a device and nothing else: no host, address or vertex. */
export const isDeviceOnly = (thing: Thing, map: MapView, vocabulary: Vocabulary): boolean =>
  thing.type === 'node' &&
  hasDevice(thing) &&
  !isVertex(thing, map) &&
  !isFeature(separate(thing, vocabulary).rest);

/** Whether this place in a relation is a device's, and so goes wherever the device goes. */
export function isDevicesPlace(
  { id, role }: Member,
  relation: Thing,
  map: MapView,
  vocabulary: Vocabulary,
): boolean {
  const thing = map.hasEntity(id);
  if (!hasDevice(thing)) return false;
  return (
    isDeviceOnly(thing, map, vocabulary) ||
    isDevicesRole(role, relation.tags, separate(thing, vocabulary).rest)
  );
}
