import { html, setAttributes, svg } from '../../../support/browser/elements.js';
import { SELECTORS } from '../id/selectors.js';
import type { Editor } from '../page/editor.js';
import './contents.css';
import './device-form.css';
import { followWork } from './follow-work.js';
import { watchMapSize } from './map-view.js';
import type { PhoneTexts } from './messages.js';
import './sheet.css';
import { Sheet } from './sheet.js';
import './targets.css';
import './tools.css';

/** Upright, and on its side. banner.css repeats this. */
const PHONE = '(max-width: 600px), (max-width: 1000px) and (max-height: 500px)';

/** On a small screen, gives iD's container the class `phone`, and adds the controls for that. */
export function installLayout(editor: Editor, t: PhoneTexts): void {
  const { context } = editor;
  const container = context.container().node();
  const screen = matchMedia(PHONE);
  const isPhone = (): boolean => screen.matches;
  const sheet = new Sheet(container);
  const more = moreButton(container, sheet);
  const mapSize = watchMapSize(editor, isPhone);
  followWork(editor, sheet, isPhone);

  const fit = (): void => {
    // A phone has no button to bring back a sidebar that was put away in a wider window.
    if (isPhone()) context.ui().sidebar.expand();
    container.classList.toggle('phone', isPhone());
  };
  // When the language changes, iD empties every element, draws anew, and then enters a mode.
  const attach = (): void => {
    const toolbar = container.querySelector(SELECTORS.toolbar);
    if (!toolbar || sheet.grip.isConnected) return;
    setAttributes(sheet.grip, { 'aria-label': t('phone.sheet') });
    setAttributes(more, { 'aria-label': t('phone.more') });
    more.replaceChildren(
      svg('svg', { viewBox: '0 0 20 20' }, svg('path', { d: 'M3,5H17M3,10H17M3,15H17' })),
    );
    container.append(sheet.grip);
    toolbar.prepend(more);
    mapSize.disconnect();
    mapSize.observe(container.querySelector(SELECTORS.mapAndTools)!);
  };
  attach();
  context.on('enter.phone-layout', attach);
  screen.addEventListener('change', fit);
  if (!isPhone()) return;

  // iD has centred its map beside a sidebar.
  const map = context.map();
  const centre = map.center();
  if (container.querySelector('.device-guide') && innerHeight > innerWidth) sheet.open();
  fit();
  context.ui().onResize();
  map.centerZoom(centre, map.zoom());
}

/** Shows the tools for which there is no room, until one of them is used. */
function moreButton(container: HTMLElement, sheet: Sheet): HTMLElement {
  const button = html('button', { type: 'button', class: 'more-tools', 'aria-expanded': false });
  container.addEventListener('click', ({ target }) => {
    const isShown = button.contains(target as Node) && button.ariaExpanded === 'false';
    button.ariaExpanded = String(isShown);
    container.classList.toggle('shows-more-tools', isShown);
    if (isShown && sheet.stop === 'full') sheet.moveTo('half');
  });
  return button;
}
