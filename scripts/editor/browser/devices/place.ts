// Adding a device, always on a node of its own.
import { devicePresetIds } from '../../../pack/device-presets.js';
import { DEVICE_KEY, DEVICE_VALUE, type Tags } from '../../../tagging/index.js';
import { commit } from '../edits/commit.js';
import type { Vec2 } from '../id/types/index.js';
import { wrap } from '../id/wrap.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import { DEVICE_MESSAGES } from './messages.js';

const UNCHOSEN: Tags = { [DEVICE_KEY]: DEVICE_VALUE };

/** Adds and selects a device. Without `tags`, the mapper is offered the pack's presets. */
export function placeDevice(editor: Editor, loc: Vec2, tags?: Tags): string {
  const { context, iD } = editor;
  const node = new iD.osmNode({ loc, tags: tags ?? UNCHOSEN });
  commit(editor, {
    action: iD.actionAddEntity(node),
    annotation: editor.translator(DEVICE_MESSAGES)('device.added'),
    select() {
      context.enter(iD.modeSelect(context, [node.id]).newFeature(true));
      if (!tags) context.ui().sidebar.showPresetList();
    },
  });
  return node.id;
}

/** For a device that has only been placed, the list is the pack's presets, always in one order. */
export function offerDevicePresets(editor: Editor): void {
  const { context, iD } = editor;
  const { presetManager } = iD;
  wrap(editor, 'presetManager.defaults', (defaults) => (...args) => {
    const [id = '', ...others] = context.selectedIDs();
    const isUnchosen = others.length === 0 && context.hasEntity(id)?.tags === UNCHOSEN;
    if (!isUnchosen) return defaults(...args);
    return iD.presetCollection(
      devicePresetIds(editor.pack).flatMap((each) => presetManager.item(each) ?? []),
    );
  });
}

/** name-suggestion-index has a preset for each operator. It names no kind, and reads like a shop's. */
export function hideOperatorPresets(editor: Editor): void {
  wrap(
    editor,
    'presetManager.matchAllGeometry',
    (stock) => (geometries) =>
      editor.iD.presetCollection(
        stock(geometries).collection.filter((preset) => !(preset.suggestion && hasDevice(preset))),
      ),
  );
}
