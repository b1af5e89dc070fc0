import { html } from '../../../support/browser/elements.js';
import { SELECTORS } from '../id/selectors.js';
import type { Editor } from '../page/editor.js';

export interface Message {
  /** The first is the heading, unless the dialog has one. */
  lines: (string | Node)[];
  /** What the button that only closes it says, in place of OK. */
  dismiss?: string;
  /** Buttons beside that one. Each closes the dialog. */
  actions?: { label: string; run(): void }[];
}

const POLL_MS = 200;

/** Runs `show` as soon as a dialog would interrupt no save, no gesture and no other dialog. */
export async function whenFree(
  editor: Editor,
  show: () => void,
  isReady = () => true,
): Promise<void> {
  const { context } = editor;
  const isFree = (): boolean =>
    ['browse', 'select'].includes(context.mode()?.id ?? '') &&
    !context.inIntro() &&
    !context.uploader().isSaving() &&
    !context.container().node().querySelector(SELECTORS.anyDialog) &&
    !document.querySelector('dialog[open]');
  while (!isFree() || !isReady()) await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  // iD makes no backup while a dialog is open.
  context.save();
  show();
}

/** Fills one of iD's dialogs that has only its OK button, and perhaps a heading. */
export function fillDialog(dialog: Element, { lines, dismiss, actions = [] }: Message): void {
  const header = dialog.querySelector(SELECTORS.dialogHeader)!;
  const rest = [...lines];
  if (!header.hasChildNodes()) header.append(html('h3', {}, rest.shift() ?? ''));
  const body = dialog.querySelector(SELECTORS.dialogText)!;
  body.append(...rest.map((line) => html('p', {}, line)));
  if (rest.length === 0) body.remove();
  dialog.querySelector(SELECTORS.dialogBox)?.classList.add('upload-dialog');
  if (dismiss) dialog.querySelector(SELECTORS.dialogOk)!.textContent = dismiss;
  for (const { label, run } of actions) {
    const button = html('button', { class: 'button action' }, label);
    button.addEventListener('click', () => {
      dialog.remove();
      run();
    });
    dialog.querySelector(SELECTORS.dialogButtons)!.append(button);
  }
}

export function showDialog({ context, iD }: Editor, message: Message): void {
  const dialog = iD.uiConfirm(context.container());
  dialog.okButton();
  fillDialog(dialog.node(), message);
}

/** Keeps the mapper from editing until `work` is done. */
export async function blockedBy<Result>(
  { context, iD }: Editor,
  text: string,
  work: () => Promise<Result>,
): Promise<Result> {
  // The strips lie outside any dialog's shade, which iD leaves for good if another opens over it.
  for (const open of context.container().node().querySelectorAll(SELECTORS.anyDialog))
    open.remove();
  const loading = iD.uiLoading(context).message(text).blocking(true);
  loading(context.container());
  const unblockKeys = blockKeys();
  try {
    return await work();
  } finally {
    unblockKeys();
    loading.close();
  }
}

/** iD's dialogs keep the pointer from the map, but its shortcuts still work behind them. */
export function blockKeys(): () => void {
  const swallow = (event: Event): void => event.stopImmediatePropagation();
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  window.addEventListener('keydown', swallow, true);
  return () => window.removeEventListener('keydown', swallow, true);
}
