import { wrap } from '../id/wrap.js';
import type { Install } from '../page/editor.js';
import { Backup } from './backup.js';
import { whenFree } from './dialogs.js';
import { FollowUps } from './follow-ups.js';
import { installGuard } from './guard.js';
import { LocalEdits } from './local-edits.js';
import { OsmApi } from './osm-api.js';
import { Restorer } from './restore.js';
import { recheckErrorsAsMapArrives } from './stale-errors.js';
import { reloadWhenRevived } from './storage.js';
import { showStrips } from './strips.js';
import './upload.css';
import { SafeUploader } from './uploader.js';

export { setCommenter } from './comment.js';
export type { Changes } from './objects.js';

/** Saving that harms nothing, whatever goes wrong. docs/saving.md says what it promises, and how. */
export const installSafeUpload: Install = (editor) => {
  const { context } = editor;
  const api = new OsmApi(editor);
  const backup = new Backup(editor);
  const followUps = new FollowUps(editor, api, backup);
  const restorer = new Restorer(editor, backup, followUps);
  const uploader = new SafeUploader({
    editor,
    api,
    backup,
    followUps,
    local: new LocalEdits(editor),
  });
  wrap(editor, 'context.uploader', () => () => uploader);
  editor.onInit(() => installGuard(editor, backup));
  reloadWhenRevived();

  void editor.started.then(() => {
    showStrips(editor, backup, uploader);
    recheckErrorsAsMapArrives(editor);
    const check = (): void => void whenFree(editor, () => void uploader.check());
    context.history().on('restore.upload', () => queueMicrotask(check));
    uploader.on('idle.upload', () => {
      void restorer.offer();
      void followUps.resume();
    });
    void restorer.start();
    void followUps.resume();
  });
};
