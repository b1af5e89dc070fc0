// A shared node is shown as its device or as its host, whatever the order of its tags.
import { isSharedNode, splitTags } from '../../../tagging/index.js';
import { devicePresetOf } from '../edits/device-preset.js';
import { isShared } from '../edits/names.js';
import { redrawForm } from '../id/insides.js';
import type { Entity } from '../id/types/index.js';
import { wrap } from '../id/wrap.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import { redrawSidebar } from '../page/refresh.js';

/** The selected node, while the mapper has turned it to its other side. */
let turned: { id: string; toDevice: boolean } | undefined;

export const isShownAsDevice = ({ context, iD }: Editor, entity: Entity): boolean =>
  hasDevice(iD.presetManager.match(entity, context.graph()));

export function showOtherSide(editor: Editor, entity: Entity): void {
  turned = { id: entity.id, toDevice: !isShownAsDevice(editor, entity) };
  redrawSidebar(editor);
}

export function installSides(editor: Editor): void {
  const { context, iD } = editor;

  // A chain's bank or shop is known by its brand. Any other shared node is shown as its device.
  wrap(
    editor,
    'presetManager.matchTags',
    (matchTags) => (tags, geometry, loc) => {
      if (!hasDevice({ tags }) || !isSharedNode(tags)) return matchTags(tags, geometry, loc);
      const { device, host } = splitTags(tags, editor.vocabulary);
      const [ofDevice, ofHost] = [device, host].map((each) => matchTags(each, geometry, loc));
      const isBrand = ofHost!.suggestion && 'brand:wikidata' in ofHost!.tags;
      return isBrand || !hasDevice(ofDevice) ? ofHost! : ofDevice;
    },
    'side-of-shared-node',
  );

  wrap(editor, 'presetManager.match', (match) => (entity, graph) => {
    if (turned?.id !== entity.id || !isShared(entity)) return match(entity, graph);
    if (turned.toDevice) return devicePresetOf(editor, entity);
    return iD.presetManager.matchTags(
      splitTags(entity.tags, editor.vocabulary).host,
      entity.geometry(graph),
      entity.loc,
    );
  });

  context.on('enter.sides', () => {
    const selected = context.selectedIDs().join();
    if (selected !== turned?.id) turned = undefined;
    // iD keeps the form's preset until it shows another object.
    if (isShared(context.hasEntity(selected))) redrawForm(context);
  });
}
