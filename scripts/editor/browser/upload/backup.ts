import type { Entity, Mode, SavedHistory } from '../id/types/index.js';
import { wrap } from '../id/wrap.js';
import type { Editor } from '../page/editor.js';
import type { BackupContent, SentUpload } from './sent-upload.js';
import { newBackupKey } from './storage-keys.js';
import { claim, store, type Claimed } from './storage.js';

/** A backup that cannot be changed would bring its edits back after they were uploaded. */
export class FrozenBackup extends Error {}

/**
 * This tab's backup of its unsaved edits. iD keeps one for all tabs, so that a second tab has none,
 * and lets a new tab take over the edits of one that only sleeps.
 */
export class Backup {
  /** False if the latest edits could not be stored. */
  isKept = true;
  readonly #editor: Editor;
  readonly #listeners: (() => void)[] = [];
  #upload?: SentUpload;
  /** `isStored` is false only if nothing is under the key. */
  #entry?: { key: Promise<string>; isStored: boolean };

  constructor(editor: Editor) {
    this.#editor = editor;
    editor.onInit(() => this.#replaceStockBackup());
  }

  get upload(): SentUpload | undefined {
    return this.#upload;
  }

  /** Calls `listener` when `upload` or `isKept` may have changed. */
  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Resolves once the backup holds the edits and `upload`, or else does not exist. */
  async remember(upload: SentUpload): Promise<void> {
    const earlier = this.#upload;
    this.#upload = upload;
    await this.save();
    if (this.isKept || !this.#entry?.isStored) return;
    await this.#write(undefined).catch((cause) => {
      this.#upload = earlier;
      throw new FrozenBackup('The backup can be neither replaced nor deleted.', { cause });
    });
  }

  async forgetUpload(): Promise<void> {
    this.#upload = undefined;
    await this.save();
  }

  async save(): Promise<void> {
    const saved = this.#editor.context.history().toJSON();
    this.isKept = await this.#write(saved).then(
      () => true,
      () => !saved,
    );
    this.#announce();
  }

  /** If this fails, the backup still names its upload, and so restoring it sends nothing twice. */
  async delete(): Promise<void> {
    this.#editor.context.debouncedSave.cancel();
    await this.#write(undefined).catch(() => {});
  }

  /** Goes on with the edits of a tab that is gone. This one must have none. */
  adopt({ key, content }: Claimed<BackupContent>): void {
    // What is left under the present key, if anything, has been undone.
    void this.delete();
    const { context, iD } = this.#editor;
    // iD would lay old versions over newer ones that it has loaded, and keep those ones' links.
    context.enter(iD.modeBrowse(context));
    context.flush();
    context.history().fromJSON(content, true);
    this.#entry = { key: Promise.resolve(key), isStored: true };
    void this.save();
  }

  async #write(saved: SavedHistory | undefined): Promise<void> {
    if (!saved && !this.#entry) return;
    const entry = (this.#entry ??= { key: this.#newKey(), isStored: false });
    await store(await entry.key, saved);
    entry.isStored = saved !== undefined;
  }

  async #newKey(): Promise<string> {
    const key = newBackupKey(this.#editor.settings.mapId);
    await claim(key);
    return key;
  }

  #announce(): void {
    for (const listener of this.#listeners) listener();
  }

  #replaceStockBackup(): void {
    const { context } = this.#editor;
    const history = context.history();
    wrap(this.#editor, 'history.save', () => () => (void this.save(), history));
    // The walkthrough puts the edits aside through these two as well.
    wrap(this.#editor, 'history.toJSON', (toJSON) => (): BackupContent | undefined => {
      const saved = toJSON();
      if (!saved) return undefined;
      return { ...saved, baseEntities: this.#withNodes(saved), unconfirmedUpload: this.#upload };
    });
    wrap(this.#editor, 'history.fromJSON', (fromJSON) => (saved: BackupContent, loadChildNodes) => {
      this.#upload = saved.unconfirmedUpload;
      this.#announce();
      return fromJSON(saved, loadChildNodes);
    });
    history.on('reset.backup', () => {
      this.#upload = undefined;
      this.#announce();
    });
    // iD lets a tab close unasked while a dialog is open, such as the one of a failed upload.
    window.addEventListener('beforeunload', (event) => {
      if (!this.isKept && history.hasChanges()) event.preventDefault();
    });
    // iD makes no backup from the save screen, and so misses an edit made just before.
    context.on('enter.backup', ({ id }: Mode) => id === 'save' && void this.save());
  }

  /** iD leaves some nodes of ways out, and cannot draw the map if it then fails to fetch them. */
  #withNodes({ baseEntities }: SavedHistory): Entity[] {
    const base = this.#editor.context.history().base();
    const nodes = baseEntities.flatMap(({ nodes = [] }) =>
      nodes.flatMap((id) => base.hasEntity(id) ?? []),
    );
    return [...new Set([...baseEntities, ...nodes])];
  }
}
