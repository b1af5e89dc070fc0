// Adding a device, always on a node of its own.
import { devicePresetIds } from '../../../pack/device-presets.js';
import { DEVICE_KEY, DEVICE_VALUE, type Tags } from '../../../tagging/index.js';
import { commit } from '../edits/commit.js';
import type { Vec2 } from '../id/types/index.js';
import { wrap } from '../id/wrap.js';
import type { Editor } from '../page/editor.js';
import { DEVICE_MESSAGES } from './messages.js';

const UNCHOSEN: Tags = { [DEVICE_KEY]: DEVICE_VALUE };
const RECENT_SHOWN = 3;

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

/** For a device that has only been placed, the list of presets is the pack's, with no category. */
export function offerDevicePresets(editor: Editor): void {
  const { context, iD } = editor;
  const { presetManager } = iD;
  wrap(editor, 'presetManager.defaults', (defaults) => (...args) => {
    const [id = '', ...others] = context.selectedIDs();
    const isUnchosen = others.length === 0 && context.hasEntity(id)?.tags === UNCHOSEN;
    if (!isUnchosen) return defaults(...args);
    const ids = devicePresetIds(editor.pack);
    const recent = presetManager.getRecents().filter(({ preset }) => ids.includes(preset.id));
    const first = recent.slice(0, RECENT_SHOWN).map(({ preset }) => preset.id);
    return iD.presetCollection(
      [...new Set([...first, ...ids])].flatMap((each) => presetManager.item(each) ?? []),
    );
  });
}
