// The toolbar's Device button, and the mode in which a click or a key places a device.
import { html, svg } from '../../../support/browser/elements.js';
import { applySafeFixes, deviceAlone, likeDevice, type Tags } from '../../../tagging/index.js';
import { SELECTORS } from '../id/selectors.js';
import type { DrawMode, Selection, Vec2 } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';
import { focusCompass, hasKeyboard } from '../page/keyboard.js';
import { showNotice } from '../page/notice.js';
import { DEVICE_MESSAGES } from './messages.js';
import { placeDevice } from './place.js';

export const TOOL_KEY = '4';
export const ANOTHER_KEY = '5';

/** With Shift, an arrow key moves the map by this many pixels. iD's own step is 80. */
const FINE_STEP = 5;
const ARROWS = new Map<string, Vec2>([
  ['ArrowLeft', [FINE_STEP, 0]],
  ['ArrowRight', [-FINE_STEP, 0]],
  ['ArrowUp', [0, FINE_STEP]],
  ['ArrowDown', [0, -FINE_STEP]],
]);

const text = (words: string) => (selection: Selection) => selection.node().append(words);

interface PlacingMode extends DrawMode {
  /** The tags that the new device starts with. */
  like?: Tags;
}

/** The tags for the next device, if the mapper has just pressed Another like this. */
export const tagsBeingPlaced = ({ context }: Editor): Tags | undefined =>
  (context.mode() as PlacingMode | undefined)?.like;

function placingMode(editor: Editor, like?: Tags): PlacingMode {
  const { context, iD } = editor;
  const t = editor.translator(DEVICE_MESSAGES);
  const crosshair = html('div', { class: 'device-crosshair' });
  const map = context.map();

  // The style sheet keeps the pointer from snapping, so there are no clicks on nodes or ways.
  const behavior = iD
    .behaviorDraw(context)
    .on('click', (loc: Vec2) => void placeDevice(editor, loc, like))
    .on('cancel', () => context.enter(iD.modeBrowse(context)))
    .on('finish', () => context.enter(iD.modeBrowse(context)));

  function onKey(event: KeyboardEvent): void {
    if (event.target instanceof Element && event.target.matches('input, textarea, dialog *'))
      return;
    const step = event.shiftKey ? ARROWS.get(event.key) : undefined;
    if (!step && event.key !== 'Enter') return;
    event.preventDefault();
    event.stopPropagation();
    if (step) map.pan(step);
    else if (!event.repeat) {
      placeDevice(editor, map.center(), like);
      if (like) focusCompass(editor);
    }
  }

  return {
    id: 'add-device',
    like,
    button: 'device',
    key: TOOL_KEY,
    title: text(t('device.tool')),
    description: text(t('device.tool.tip')),
    enter() {
      context.install(behavior);
      // Otherwise the arrow keys would go to the form or the button that had the focus.
      if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
      window.addEventListener('keydown', onKey, true);
      context.container().node().querySelector(SELECTORS.map)?.append(crosshair);
      // iD announces the mode after this, which would clear the notice.
      queueMicrotask(() =>
        showNotice(editor, t(hasKeyboard ? 'device.tool.hint' : 'device.tool.hint-touch')),
      );
    },
    exit() {
      context.uninstall(behavior);
      window.removeEventListener('keydown', onKey, true);
      crosshair.remove();
    },
  };
}

/** Lets the mapper place a device of the same kind, maker, operator and mount. */
export function placeAnother(editor: Editor, tags: Tags): void {
  const like = likeDevice(applySafeFixes(deviceAlone(tags, editor.vocabulary), editor.vocabulary));
  if (editor.context.editable()) editor.context.enter(placingMode(editor, like));
}

const ICON = 'M2,3L15,6L13.6,12L9,11V14H4V17H1V9H4V12H7V10.6L0.6,9ZM16,7.5L19,7L17.6,13L15.2,11.4Z';

export function installTool(editor: Editor): void {
  const { context, hooks } = editor;
  const symbol = svg('symbol', { id: 'iD-icon-device', viewBox: '0 0 20 20' });
  symbol.append(svg('path', { d: ICON, fill: 'currentColor' }));
  document.body.append(svg('svg', { display: 'none' }, symbol));

  // Escape is the keyboard's way out of a field, and it also ends the selection.
  let lastSelected: string | undefined;
  context.on('enter.device-tool', () => {
    const [id] = context.selectedIDs();
    if (id) lastSelected = id;
  });

  // iD asks whenever it builds its toolbar, having forgotten all keys.
  hooks.drawModes = () => {
    context.keybinding().on(ANOTHER_KEY, (event) => {
      const device = lastSelected === undefined ? undefined : context.hasEntity(lastSelected);
      if (
        !hasDevice(device) ||
        !device.loc ||
        !/^(?:browse|select)$/.test(context.mode()?.id ?? '')
      )
        return;
      event.preventDefault();
      placeAnother(editor, device.tags);
    });
    return [placingMode(editor)];
  };
}
