import { stateOf, type Tags } from '../../../tagging/index.js';

/** Whether a device is there, in use or switched off. `isDevice` is only for one in use. */
export function hasDevice(thing: { tags: Tags }): boolean;
export function hasDevice<T extends { tags: Tags }>(thing: T | undefined): thing is T;
export function hasDevice(thing: { tags: Tags } | undefined): boolean {
  const state = thing && stateOf(thing.tags);
  return state === 'in-use' || state === 'disused';
}
