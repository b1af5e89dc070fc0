import {
  DIRECTION_KEYS,
  directionKeyOf,
  KIND_KEY,
  lacksLens,
  ownDirectionKeys,
} from '../../../tagging/index.js';
import type { Entity } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import type { Slot } from './edit.js';

/** Where to edit a device's direction. Clearing it and aiming again does not move it to another key. */
export function slotOf({ id, tags }: Entity, { context, vocabulary }: Editor): Slot {
  const saved = context.history().base().hasEntity(id);
  if (ownDirectionKeys(tags).length > 0 || !hasDevice(saved))
    return { id, key: directionKeyOf(tags, vocabulary) };
  const formerKeys = DIRECTION_KEYS.filter((key) => saved.tags[key] !== undefined);
  const former = Object.fromEntries(formerKeys.map((key) => [key, '']));
  return { id, key: directionKeyOf({ ...tags, ...former }, vocabulary) };
}

/** Whether it is worth asking which way a device faces: it may be a camera, or says so itself. */
export function hasLens({ tags }: Entity, { vocabulary }: Editor): boolean {
  const kind = tags[KIND_KEY];
  return ownDirectionKeys(tags).length > 0 || (!!kind && !lacksLens(kind, vocabulary));
}
