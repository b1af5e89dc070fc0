import { splitTags } from '../../../tagging/index.js';
import type { Entity, LoadedPreset } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';

/** The preset of the device itself, whatever else its node is. */
export function devicePresetOf({ iD, vocabulary }: Editor, { tags, loc }: Entity): LoadedPreset {
  return iD.presetManager.matchTags(splitTags(tags, vocabulary).device, 'point', loc);
}
