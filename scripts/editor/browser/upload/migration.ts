// In format 1 a map had one backup, which belonged to the tab that held iD's cookie.
import { createStore, get, promisifyRequest } from 'idb-keyval';
import type { SavedHistory } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import type { Changes } from './objects.js';
import type { BackupContent } from './sent-upload.js';
import { newBackupKey } from './storage-keys.js';

interface FirstFormat extends SavedHistory {
  unconfirmedUpload?: { version: 1; changeset: string; changes: Changes };
}

/** In milliseconds. The cookie lapses 5 s after its tab has stopped. */
export const COOKIE_LAPSE = 6000;

function upgraded({ unconfirmedUpload: old, ...history }: FirstFormat): BackupContent {
  if (!old) return history;
  const { changeset, changes } = old;
  const step = history.index;
  return {
    ...history,
    unconfirmedUpload: { version: 2, changeset, listed: changes, sent: changes, step },
  };
}

/** Makes it a backup like any other. False if it has to wait, because another tab may be using it. */
export function migrateBackup(editor: Editor): Promise<boolean> {
  return (
    move(editor)
      // Where storage cannot be read, there is nothing to restore.
      .catch(() => true)
      // The cookie now serves only to tell that a tab of an older release is open.
      .finally(() => editor.context.history().unlock())
  );
}

async function move({ context, iD, settings }: Editor): Promise<boolean> {
  const key = `saved_history ${settings.mapId}`;
  if (!(await get(key))) return true;
  if (!context.history().lock()) return false;
  // One transaction, so that the edits are never in both places or in neither.
  await createStore('keyval-store', 'keyval')('readwrite', (store) => {
    const read = store.get(key);
    read.onsuccess = () => {
      if (read.result) store.put(upgraded(read.result), newBackupKey(settings.mapId));
      store.delete(key);
    };
    return promisifyRequest(store.transaction);
  });
  iD.prefs(`has_saved_history ${settings.mapId}`, null);
  return true;
}
