// The pane and its button, made as iD makes its own. iD does not export the code for that.
import { html, svg } from '../../../../support/browser/elements.js';
import { SELECTORS } from '../../id/selectors.js';
import type { Editor } from '../../page/editor.js';
import { icon } from '../../page/icons.js';
import { whenInterfaceIsBuilt } from '../../page/rebuilds.js';
import { TODO_MESSAGES } from './messages.js';
import './pane.css';

/** The value of `pane` in the address while the pane is open. */
export const PANE_ID = 'devices';

/** None of iD's languages uses these. Next also opens the pane. */
export const KEYS = { next: 'J', skip: '⇧J', fix: '.' } as const;

export interface PaneFrame {
  /** A new element whenever iD has built its interface anew. */
  content(): HTMLElement;
  isShown(): boolean;
  show(): void;
  onShown(listener: () => void): void;
}

export function addPaneFrame(editor: Editor): PaneFrame {
  const { context, iD } = editor;
  const t = editor.translator(TODO_MESSAGES);
  const container = context.container();
  const listeners: (() => void)[] = [];
  let pane: HTMLElement | undefined;

  const isShown = (): boolean => pane?.matches(SELECTORS.openPane) ?? false;
  const setShown = (shown: boolean): void =>
    context.ui().togglePanes(shown ? container.select(`.${PANE_ID}-pane`) : undefined);

  function addPane(): HTMLElement {
    const close = html('button', { title: iD.t('icons.close') }, icon('icon-close'));
    close.onclick = () => setShown(false);
    const element = html(
      'div',
      { class: `fillL map-pane hide ${PANE_ID}-pane`, pane: PANE_ID },
      html('div', { class: 'pane-heading' }, html('h2', {}, t('todo.title')), close),
      html('div', { class: 'pane-content' }),
    );
    container.select(SELECTORS.panes).node().append(element);
    // iD's other panes shut this one without telling it.
    let wasShown = false;
    new MutationObserver(() => {
      if (wasShown === (wasShown = isShown())) return;
      iD.patchHash({ pane: wasShown ? PANE_ID : null });
      if (wasShown) for (const listener of listeners) listener();
    }).observe(element, { attributeFilter: ['class'] });
    return element;
  }

  function addButton(): void {
    const button = html(
      'button',
      { 'aria-label': t('todo.title') },
      svg('svg', { class: 'icon light' }, svg('use', { href: '#temaki-security_camera' })),
    );
    button.onclick = () => setShown(!isShown());
    const control = html(
      'div',
      { class: `map-control map-pane-control ${PANE_ID}-control` },
      button,
    );
    container.select(SELECTORS.paneButton).node().before(control);
    const addTooltip = iD
      .uiTooltip()
      .scrollContainer(container.select(SELECTORS.overMap))
      .placement(iD.localizer.textDirection() === 'rtl' ? 'right' : 'left')
      .title(() => (selection) => selection.node().append(t('todo.title')))
      .keys([KEYS.next]);
    addTooltip(container.select(`.${PANE_ID}-control button`));
  }

  whenInterfaceIsBuilt(editor, () => {
    const wasShown = isShown();
    pane = addPane();
    addButton();
    if (wasShown) setShown(true);
  });

  return {
    content: () => pane!.querySelector(SELECTORS.paneContent)!,
    isShown,
    // By its button, which on a phone also raises the sheet.
    show: () => void (isShown() || container.select(`.${PANE_ID}-control button`).node().click()),
    onShown: (listener) => void listeners.push(listener),
  };
}
