import type { Editor } from '../page/editor.js';
import { FrozenBackup, type Backup } from './backup.js';
import type { Message } from './dialogs.js';
import { UPLOAD_MESSAGES } from './messages.js';
import { hasStatus, NoAnswer, Refusal } from './osm-api.js';
import { HiddenChange, StillOpen } from './sender.js';
import { isInDoubt } from './sent-upload.js';

export function reasonOf(editor: Editor, error: unknown): string {
  const t = editor.translator(UPLOAD_MESSAGES);
  if (error instanceof NoAnswer) return t('upload.no-answer');
  if (error instanceof HiddenChange) return t('upload.hidden-change');
  if (error instanceof StillOpen) return t('upload.still-open');
  if (error instanceof FrozenBackup) return t('upload.frozen-backup');
  if (hasStatus(error, 401)) return t('upload.logged-out');
  if (error instanceof Refusal) {
    return t('upload.refused', { reason: `${error.message} (HTTP ${error.status})`.trim() });
  }
  reportError(error);
  return String(error);
}

/** Says why saving stopped, what became of the edits, and how to go on. */
export function failureMessage(
  editor: Editor,
  backup: Backup,
  error: unknown,
  retry: () => void,
): Message {
  const t = editor.translator(UPLOAD_MESSAGES);
  const osm = editor.context.connection();
  const logIn = (): void => {
    osm.logout();
    osm.authenticate((failure) => failure || retry());
  };
  return {
    lines: [
      reasonOf(editor, error),
      t(isInDoubt(backup.upload) ? 'upload.unknown' : 'upload.unsent'),
      t(backup.isKept ? 'upload.kept' : 'upload.not-kept'),
    ],
    actions: [
      hasStatus(error, 401)
        ? { label: t('upload.log-in'), run: logIn }
        : { label: t('upload.try-again'), run: retry },
    ],
  };
}
