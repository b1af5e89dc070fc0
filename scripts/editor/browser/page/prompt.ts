import { html } from '../../../support/browser/elements.js';
import type { Editor } from './editor.js';
import './prompt.css';

interface PromptParts {
  title: string;
  content: HTMLElement[];
  /** Cancel is added to them. */
  buttons: HTMLElement[];
}

export interface Prompt {
  close(): void;
  cancel: HTMLElement;
  /** Aborts when the prompt closes, for whatever reason. */
  closed: AbortSignal;
}

/** Opens a dialog at the foot of the screen, within a thumb's reach. It closes if the page is hidden. */
export function openPrompt({ context, iD }: Editor, parts: PromptParts): Prompt {
  const cancel = html('button', { class: 'secondary-action' }, iD.t('confirm.cancel'));
  const dialog = html(
    'dialog',
    { class: 'editor-prompt', 'aria-label': parts.title },
    ...parts.content,
    html('div', { class: 'editor-prompt-buttons' }, ...parts.buttons, cancel),
  );
  const open = new AbortController();
  const close = (): void => {
    open.abort();
    dialog.close();
    dialog.remove();
  };
  cancel.addEventListener('click', close);
  dialog.addEventListener('close', close);
  // iD's shortcuts would act on the map behind it.
  dialog.addEventListener('keydown', (event) => event.stopPropagation());
  // Sensors rest while the page is hidden, so the last reading would be a stale one.
  document.addEventListener('visibilitychange', close, { signal: open.signal });
  context.container().node().append(dialog);
  dialog.showModal();
  return { close, cancel, closed: open.signal };
}
