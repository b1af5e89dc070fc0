// Tells the mapper what an action did beyond the obvious. Unlike iD's flash, it stays to be read.
import { html } from '../../../support/browser/elements.js';
import { SELECTORS } from '../id/selectors.js';
import type { Editor } from './editor.js';
import { icon } from './icons.js';
import './notice.css';

export interface NoticeChoice {
  label: string;
  choose(): void;
}

const region = html('div', { class: 'map-notice', role: 'status' });

export function clearNotice(): void {
  region.replaceChildren();
}

/** Shows `text` over the map until the selection changes, an edit is undone, or it is closed. */
export function showNotice({ context, iD }: Editor, text: string, choice?: NoticeChoice): void {
  const close = html('button', { class: 'close', title: iD.t('icons.close') }, icon('icon-close'));
  close.addEventListener('click', clearNotice);
  const body = html('div', {}, html('p', {}, text));
  if (choice) {
    const button = html('button', { class: 'secondary-action' }, choice.label);
    button.addEventListener('click', choice.choose);
    body.append(button);
  }
  const overMap = context.container().node().querySelector(SELECTORS.overMap);
  if (region.parentNode !== overMap) overMap?.append(region);
  region.replaceChildren(body, close);

  const about = context.selectedIDs().join();
  context.history().on('undone.notice', clearNotice).on('redone.notice', clearNotice);
  context.on('enter.notice', () => {
    if (about === '' || context.selectedIDs().join() !== about) clearNotice();
  });
}
