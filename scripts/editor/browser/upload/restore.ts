import { wrap } from '../id/wrap.js';
import type { Editor } from '../page/editor.js';
import { showNotice } from '../page/notice.js';
import type { Backup } from './backup.js';
import { whenFree } from './dialogs.js';
import type { FollowUps } from './follow-ups.js';
import { forgetComment } from './local-edits.js';
import { UPLOAD_MESSAGES } from './messages.js';
import { COOKIE_LAPSE, migrateBackup } from './migration.js';
import type { BackupContent } from './sent-upload.js';
import { backupPrefix } from './storage-keys.js';
import { claimAbandoned, store, type Claimed } from './storage.js';

/** Offers the backups of tabs that are gone in iD's own dialog, one at a time, the newest first. */
export class Restorer {
  readonly #editor: Editor;
  #offered?: Claimed<BackupContent>;
  #isLooking = false;

  constructor(editor: Editor, backup: Backup, followUps: FollowUps) {
    this.#editor = editor;
    editor.onInit(() => {
      const history = editor.context.history();
      wrap(editor, 'history.hasRestorableChanges', () => () => this.#offered !== undefined);
      wrap(editor, 'history.restore', () => async () => {
        const offered = this.#takeOffered();
        if (offered) backup.adopt(offered);
      });
      wrap(editor, 'history.clearSaved', () => () => {
        const offered = this.#takeOffered();
        if (offered) void this.#discard(offered, followUps);
        return history;
      });
    });
  }

  async start(): Promise<void> {
    const editor = this.#editor;
    const tell = (): void =>
      showNotice(editor, editor.translator(UPLOAD_MESSAGES)('upload.other-tab'));
    const isMigrated = await migrateBackup(editor);
    if ((await this.offer()) > 0) tell();
    if (isMigrated) return;
    await new Promise((resolve) => setTimeout(resolve, COOKIE_LAPSE));
    if (await migrateBackup(editor)) await this.offer();
    else tell();
  }

  /** Does nothing while there are edits. Returns how many backups belong to tabs that are open. */
  async offer(): Promise<number> {
    const { context, iD, settings } = this.#editor;
    if (this.#isLooking || this.#offered || context.history().hasChanges()) return 0;
    this.#isLooking = true;
    const { claimed, held } = await claimAbandoned<BackupContent>(
      backupPrefix(settings.mapId),
    ).catch(() => ({ claimed: [], held: [] }));
    const [newest, ...older] = claimed.sort((a, b) => b.content.timestamp - a.content.timestamp);
    for (const { release } of older) release();
    if (newest) {
      await whenFree(this.#editor, () => {
        if (context.history().hasChanges()) return newest.release();
        this.#offered = newest;
        iD.uiRestore(context)(context.container());
      });
    }
    this.#isLooking = false;
    return newest ? 0 : held.length;
  }

  #takeOffered(): Claimed<BackupContent> | undefined {
    const offered = this.#offered;
    this.#offered = undefined;
    return offered;
  }

  async #discard({ key, content }: Claimed<BackupContent>, followUps: FollowUps): Promise<void> {
    forgetComment(this.#editor);
    if (content.unconfirmedUpload) await followUps.oweCheck(content.unconfirmedUpload);
    await store(key, undefined);
    await this.offer();
  }
}
