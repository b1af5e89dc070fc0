import { html } from '../../../support/browser/elements.js';
import { addStrip } from '../page/banner.js';
import type { Editor } from '../page/editor.js';
import type { Backup } from './backup.js';
import { UPLOAD_MESSAGES } from './messages.js';
import { isInDoubt } from './sent-upload.js';
import type { SafeUploader } from './uploader.js';

/** Says above the editor, for as long as it holds, that an upload is in doubt or nothing is kept. */
export function showStrips(editor: Editor, backup: Backup, uploader: SafeUploader): void {
  const t = editor.translator(UPLOAD_MESSAGES);

  function strip(name: string, holds: () => boolean, content: () => (Node | string)[]): void {
    let element: HTMLElement | undefined;
    const update = (): void => {
      // Every upload is in doubt while it is on its way.
      if (uploader.isSaving()) return;
      if (!holds()) return element?.replaceChildren();
      element ??= Object.assign(addStrip(editor, `upload-strip ${name}`), { role: 'alert' });
      const parts = html('div', {}, ...content());
      // A screen reader would read the same text out again.
      if (parts.textContent !== element.textContent) element.replaceChildren(...parts.childNodes);
    };
    // iD enters a mode when the language changes.
    editor.context.on(`enter.${name}`, update);
    backup.onChange(update);
    uploader.on(`idle.${name}`, update);
  }

  strip(
    'upload-doubt',
    () => isInDoubt(backup.upload),
    () => {
      const button = html('button', {}, t('upload.check'));
      button.addEventListener('click', () => void uploader.check());
      return [html('span', {}, t('upload.unknown'), ' ', t('upload.only-points')), button];
    },
  );
  strip(
    'no-backup',
    () => !backup.isKept,
    () => [t('upload.not-kept')],
  );
}
