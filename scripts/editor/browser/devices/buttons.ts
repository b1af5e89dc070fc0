// What a mapper can say of a device with one click.
import { html } from '../../../support/browser/elements.js';
import { checkedOn, deviceAlone, inState, stateOf } from '../../../tagging/index.js';
import { setDevice } from '../edits/actions.js';
import { commit } from '../edits/commit.js';
import { unsavedFates } from '../edits/fates.js';
import { isNew } from '../id/new-objects.js';
import type { Entity } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasKeyboard } from '../page/keyboard.js';
import { showNotice } from '../page/notice.js';
import { DEVICE_MESSAGES } from './messages.js';
import { ANOTHER_KEY, placeAnother } from './tool.js';

/** By the mapper's clock, which may be a day off UTC's. */
function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

function stillThere(editor: Editor, { id, tags }: Entity): void {
  const t = editor.translator(DEVICE_MESSAGES);
  const date = today();
  const checked = checkedOn(tags, date);
  if (Object.keys(checked).some((key) => checked[key] !== tags[key])) {
    commit(editor, {
      action: editor.iD.actionChangeTags(id, checked),
      annotation: t('device.still-there.done'),
    });
  }
  showNotice(editor, t('device.still-there.notice', { date }));
}

function gone(editor: Editor, device: Entity): void {
  const { context, iD } = editor;
  const operation = iD.operationDelete(context, [device.id]);
  // iD deletes nothing that is out of sight.
  if (operation.disabled() === 'too_large') context.map().zoomTo(device);
  if (operation.disabled()) context.ui().flash.duration(4000).label(operation.tooltip())();
  else operation();
}

function setState(editor: Editor, { id, tags }: Entity, state: 'in-use' | 'disused'): void {
  const annotation = editor.translator(DEVICE_MESSAGES)(`device.${state}.done`);
  const { action, deviceId } = setDevice(
    editor,
    id,
    inState(deviceAlone(tags, editor.vocabulary), state),
  );
  commit(editor, { action, annotation, select: deviceId === id ? undefined : [deviceId] });
}

/** A device that has left its host or its way has a new node, but is no new device. */
const wasMapped = (editor: Editor, id: string): boolean =>
  !isNew(id) ||
  [...unsavedFates(editor)].some(
    ([first, fate]) => !isNew(first) && !fate.isMerged && fate.id === id,
  );

/** The buttons stay in the page while they are updated, so that one keeps the keyboard's focus. */
export function deviceButtons(editor: Editor): { element: HTMLElement; show(id: string): void } {
  const { context } = editor;
  const t = editor.translator(DEVICE_MESSAGES);
  let shownId = '';
  let isJustAdded = false;
  const button = (name: string, act: (device: Entity) => void): HTMLElement => {
    const element = html('button', { class: `secondary-action device-${name}` });
    element.addEventListener('click', () => act(context.entity(shownId)));
    return element;
  };
  const isOff = ({ tags }: Entity): boolean => stateOf(tags) === 'disused';
  const seen = button('still-there', (device) => stillThere(editor, device));
  const away = button('gone', (device) => gone(editor, device));
  const off = button('switch', (each) =>
    setState(editor, each, isOff(each) ? 'in-use' : 'disused'),
  );
  const another = button('another', ({ tags }) => placeAnother(editor, tags));

  const element = html('div', { class: 'device-buttons' }, seen, away, off, another);
  // iD takes the space bar for a click on the map.
  element.addEventListener('keydown', (event) => event.key === ' ' && event.stopPropagation());
  return {
    element,
    show(id) {
      if (id !== shownId) isJustAdded = !wasMapped(editor, id);
      shownId = id;
      const device = context.entity(id);
      // A device's tags on a way can only go, or move to a node.
      seen.hidden = isJustAdded || !device.loc;
      away.hidden = isJustAdded;
      off.hidden = another.hidden = !device.loc;
      const state = isOff(device) ? 'in-use' : 'disused';
      const names = [
        [seen, 'still-there'],
        [away, 'gone'],
        [off, state],
        [another, 'another'],
      ] as const;
      for (const [each, name] of names) {
        // A new text between the press and the release would cost the click.
        if (each.textContent !== t(`device.${name}`)) each.textContent = t(`device.${name}`);
        each.title = t(`device.${name}.tip`, { key: ANOTHER_KEY });
      }
      // An older translation has the key in its text.
      const namesKey = another.title !== t('device.another.tip', { key: '' });
      if (hasKeyboard && !namesKey) another.title += ` (${ANOTHER_KEY})`;
    },
  };
}
