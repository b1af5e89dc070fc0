import { fold, readDevice } from '../../../tagging/index.js';
import { devicePresetOf } from '../edits/device-preset.js';
import type { Entity } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';

/** Lets feature search find a device by its kind, in any of its presets' words, maker or operator. */
export function installSearch(editor: Editor): void {
  const { iD, hooks } = editor;

  function wordsOf(entity: Entity): string[] {
    const { kind, maker, operator } = readDevice(entity.tags, editor.vocabulary);
    const preset = devicePresetOf(editor, entity);
    // A maker's preset lacks the aliases of its kind.
    const ofKind = iD.presetManager.item(preset.id.replace(/\/[^/]+$/, ''));
    const presets = ofKind && hasDevice(ofKind) ? [preset, ofKind] : [preset];
    const names = presets.flatMap((each) => [each.name(), ...each.aliases()]);
    return [...names, kind ?? '', maker ?? '', operator ?? ''].map(fold);
  }

  hooks.featureMatches = (entity, typed) => {
    if (!hasDevice(entity)) return false;
    const words = typed.split(/\s+/).map(fold).filter(Boolean);
    const texts = wordsOf(entity);
    return words.length > 0 && words.every((word) => texts.some((text) => text.includes(word)));
  };
}
