// "Add at my position".
import { html } from '../../../support/browser/elements.js';
import { placeDevice, tagsBeingPlaced } from '../devices/index.js';
import { SELECTORS } from '../id/selectors.js';
import type { Mode, Vec2 } from '../id/types/index.js';
import type { Editor, Install } from '../page/editor.js';
import { icon } from '../page/icons.js';
import { showNotice } from '../page/notice.js';
import { openPrompt } from '../page/prompt.js';
import { PHONE_MESSAGES, type PhoneTexts } from './messages.js';
import './position.css';

/** In metres. A phone's first answer often comes from masts or Wi-Fi, and may be streets away. */
const GOOD_ENOUGH = 20;
/** Close enough to tell one side of a road from the other. */
const ZOOM = 19;
const NOW_AND_EXACT = { enableHighAccuracy: true, maximumAge: 0, timeout: 20_000 };

const metresOf = ({ coords }: GeolocationPosition): number => Math.ceil(coords.accuracy);

export const installPosition: Install = (editor) => {
  const { context } = editor;
  const t = editor.translator(PHONE_MESSAGES);
  const button = html('button', { class: 'position-tool bar-button' });
  button.addEventListener('click', () => locate(editor, t));

  void editor.started.then(() => {
    // iD draws its toolbar anew, and then enters a mode, when the language changes.
    const update = (): void => {
      button.disabled = context.inIntro() || context.mode()?.id === 'save';
      button.classList.toggle('disabled', button.disabled);
      if (button.isConnected) return;
      const label = html('span', { class: 'label' }, t('position.add'));
      button.replaceChildren(icon('icon-geolocate'), label);
      context.container().node().querySelector(`${SELECTORS.tools} .add-device`)?.after(button);
    };
    update();
    context.on('enter.position-tool', update);
  });
};

/** Waits for a good position, or for the mapper to settle for a rough one. */
function locate(editor: Editor, t: PhoneTexts): void {
  const status = html('p', { role: 'status' }, t('position.waiting'));
  const anyway = html('button', { class: 'action', disabled: '' }, t('position.anyway'));
  const prompt = openPrompt(editor, {
    title: t('position.add'),
    content: [status],
    buttons: [anyway],
  });
  const fail = (problem: 'insecure' | 'refused' | 'missing'): void => {
    status.textContent = t(`position.${problem}`);
    status.classList.add('problem');
    anyway.disabled = true;
  };
  if (!isSecureContext) return fail('insecure');

  const found = (position: GeolocationPosition): void => {
    const accept = (): void => {
      prompt.close();
      place(editor, t, position);
    };
    if (position.coords.accuracy <= GOOD_ENOUGH) return accept();
    status.textContent = t('position.rough', { metres: metresOf(position) });
    status.classList.remove('problem');
    anyway.disabled = false;
    anyway.onclick = accept;
  };
  const notFound = ({ code, PERMISSION_DENIED, TIMEOUT }: GeolocationPositionError): void => {
    // A phone that stands still may have nothing new to say.
    if (code === TIMEOUT && !anyway.disabled) return;
    fail(code === PERMISSION_DENIED ? 'refused' : 'missing');
  };
  const watch = navigator.geolocation.watchPosition(found, notFound, NOW_AND_EXACT);
  prompt.closed.addEventListener('abort', () => navigator.geolocation.clearWatch(watch));
}

/** Adds the device, and shows the position's accuracy for as long as it is selected. */
function place(editor: Editor, t: PhoneTexts, position: GeolocationPosition): void {
  const { context, iD } = editor;
  const like = tagsBeingPlaced(editor);
  // A line that is being drawn would take the new node with it as it is given up.
  context.enter(iD.modeBrowse(context));
  const loc: Vec2 = [position.coords.longitude, position.coords.latitude];
  const circle = context.layers().layer('geolocate');
  circle.enabled(position, true);
  context.map().centerZoom(loc, Math.max(context.map().zoom(), ZOOM));
  const id = placeDevice(editor, loc, like);
  showNotice(editor, t('position.placed', { metres: metresOf(position) }));
  const { tags } = context.entity(id);
  context.on('enter.position', (mode: Mode) => {
    if (context.selectedIDs().includes(id)) {
      // After a drag iD shows the form, although the kind of device is still to be chosen.
      const isUnchosen = !like && mode.id === 'select' && context.hasEntity(id)?.tags === tags;
      if (isUnchosen) context.ui().sidebar.showPresetList();
      return;
    }
    circle.enabled(position, false);
    context.on('enter.position', null);
  });
}
