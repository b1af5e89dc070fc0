// Dragging and pasting.
import { deviceAlone } from '../../../tagging/index.js';
import { inTurn } from '../edits/actions.js';
import { HOST_MESSAGES } from '../edits/messages.js';
import { hostName, isShared } from '../edits/names.js';
import type { Entity } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import { showNotice } from '../page/notice.js';

/** A shared node moves as a whole, by any means, so the mapper is told. */
function tellOfMovedHosts(editor: Editor): void {
  const { context } = editor;
  const t = editor.translator(HOST_MESSAGES);
  let last: Entity | undefined;
  const check = (): void => {
    if (context.mode()?.id !== 'select') return;
    const [id = ''] = context.selectedIDs();
    const entity = context.hasEntity(id);
    const before = last?.id === id ? last : context.history().base().hasEntity(id);
    const saved = context.history().base().hasEntity(id);
    last = entity;
    const place = String(entity?.loc);
    if (!entity || !isShared(entity) || !before) return;
    if (place === String(before.loc) || place === String(saved?.loc)) return;
    showNotice(editor, t('host.moved', { host: hostName(editor, entity, context.graph()) }));
  };
  context.on('enter.moved-hosts', () => queueMicrotask(check));
  context.history().on('change.moved-hosts', check);
}

export function installMoving(editor: Editor): void {
  const { hooks, iD } = editor;
  hooks.mayJoin = (dragged, { entity, nope }) =>
    nope === true || !(hasDevice(dragged) || (entity?.type === 'node' && hasDevice(entity)));

  hooks.copiedGraph = (ids, graph) => {
    const shared = ids.map((id) => graph.entity(id)).filter((each) => each.loc && isShared(each));
    const actions = shared.map(({ id, tags }) => iD.actionChangeTags(id, deviceAlone(tags)));
    return inTurn(...actions)(graph);
  };
  void editor.started.then(() => tellOfMovedHosts(editor));
}
