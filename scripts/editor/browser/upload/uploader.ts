import { dispatch } from 'd3-dispatch';
import { SELECTORS } from '../id/selectors.js';
import type { Changeset, Uploader } from '../id/types/index.js';
import { showNotice } from '../page/notice.js';
import { startAfresh, type Parts } from './arrival.js';
import { commenterOf } from './comment.js';
import { ConflictScreen } from './conflict-screen.js';
import { blockedBy, blockKeys, fillDialog, showDialog, type Message } from './dialogs.js';
import { failureMessage } from './failure.js';
import { forgetComment } from './local-edits.js';
import { UPLOAD_MESSAGES } from './messages.js';
import { changesOf } from './objects.js';
import { entitiesOf } from './osm-change.js';
import type { Plan } from './reconcile.js';
import { Sender, type Attempt } from './sender.js';
import { isInDoubt, type SentUpload } from './sent-upload.js';

/** iD's own, which its save mode listens to, and two of ours. */
const EVENTS = [
  ...['saveStarted', 'saveEnded', 'willAttemptUpload', 'progressChanged'],
  ...['resultNoChanges', 'resultErrors', 'resultConflicts', 'resultSuccess'],
  // With the `Changes` that reached the server, however that became known.
  'arrived',
  // An upload or a check is over.
  'idle',
];

/**
 * Stands in for iD's uploader, behind the same screens. That one retries a conflict without end,
 * overlooks deletions (openstreetmap/iD#7199), and sends an upload again when its reply is lost.
 */
export class SafeUploader implements Uploader {
  readonly #events = dispatch(...EVENTS);
  readonly #parts: Parts;
  readonly #sender: Sender;
  #isBusy = false;
  #waiting?: { screen: ConflictScreen; attempt: Attempt };

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#sender = new Sender(parts.api, parts.local, parts.backup);
    parts.editor.context.on('exit.uploader', () => {
      this.#waiting?.screen.cancel();
      this.cancelConflictResolution();
    });
  }

  on<Args extends unknown[]>(name: string, listener: ((...args: Args) => void) | null): this {
    this.#events.on(name, listener as (() => void) | null);
    return this;
  }

  isSaving(): boolean {
    return this.#isBusy;
  }

  /** A press of Upload. */
  save(changeset: Changeset): void {
    const commenter = commenterOf(this.#parts.editor);
    const isCommentSuggested = commenter?.hasSuggested(changeset.tags.comment ?? '') ?? false;
    const describe = ({ edits, resolved }: Plan): Changeset => {
      if (!resolved) return changeset;
      const revised = commenter && isCommentSuggested && { comment: commenter.describe(edits) };
      return changeset.update({
        tags: { ...changeset.tags, merge_conflict_resolved: resolved, ...revised },
      });
    };
    void this.#press(changeset, {
      latest: new Map(),
      choices: new Map(),
      isCommentSuggested,
      describe,
    });
  }

  /** A press of Save on the conflict screen. */
  processResolvedConflicts(changeset: Changeset): void {
    if (!this.#waiting) return;
    const { screen, attempt } = this.#waiting;
    this.cancelConflictResolution();
    for (const [key, side] of screen.choices) attempt.choices.set(key, side);
    void this.#press(changeset, attempt);
  }

  cancelConflictResolution(): void {
    const screen = this.#waiting?.screen;
    this.#waiting = undefined;
    screen?.close();
  }

  /** Finds out what became of the last upload, and sends nothing. */
  async check(): Promise<void> {
    const { editor, backup } = this.#parts;
    const { context, iD } = editor;
    if (this.#isBusy || context.inIntro() || !backup.upload) return;
    const t = editor.translator(UPLOAD_MESSAGES);
    const wasInDoubt = isInDoubt(backup.upload);
    this.#isBusy = true;
    const message = await blockedBy(editor, t('upload.checking'), async () => {
      context.enter(iD.modeBrowse(context));
      const upload = await this.#sender.settle();
      if (upload) return this.#tellOfArrival(upload, await this.#arrive(upload));
      return wasInDoubt ? { lines: [t('upload.not-arrived'), t('upload.unsent')] } : undefined;
    }).catch(async (error) => {
      await backup.save();
      return wasInDoubt
        ? failureMessage(editor, backup, error, () => void this.check())
        : undefined;
    });
    this.#isBusy = false;
    if (message) showDialog(editor, message);
    this.#emit('idle');
  }

  async #press(changeset: Changeset, attempt: Attempt): Promise<void> {
    if (this.#isBusy || this.#waiting) return;
    const { context } = this.#parts.editor;
    const screen = context.mode();
    // A login can take a while, and by then the mapper may have left the screen and edited on.
    const retry = (): void => {
      if (context.mode() === screen) this.save(context.changeset ?? changeset);
    };
    this.#isBusy = true;
    const unblockKeys = blockKeys();
    this.#emit('saveStarted');
    const conclude = await this.#upload(changeset, attempt).catch(async (error) => {
      await this.#parts.backup.save();
      return () => this.#fail(error, retry);
    });
    unblockKeys();
    this.#isBusy = false;
    this.#emit('saveEnded');
    conclude?.();
    this.#emit('idle');
  }

  /** Returns what to show once the mapper can act again. */
  async #upload(changeset: Changeset, attempt: Attempt): Promise<(() => void) | undefined> {
    const { editor, local, backup } = this.#parts;
    this.#emit('willAttemptUpload');
    const earlier = await this.#sender.settle();
    const outcome = earlier
      ? { kind: 'arrived' as const, upload: earlier }
      : await this.#sender.send(attempt);

    if (outcome.kind === 'conflicts') {
      return () => {
        const own = entitiesOf(editor.iD, changesOf(local.read()));
        const screen = new ConflictScreen(editor, outcome.conflicts, attempt.latest);
        this.#waiting = { screen, attempt };
        this.#emit('resultConflicts', changeset, screen.list, own);
      };
    }
    if (outcome.kind === 'nothing-left') {
      await backup.delete();
      this.#emit('resultNoChanges');
      local.restart([], '');
      forgetComment(editor);
      return () => showNotice(editor, editor.translator(UPLOAD_MESSAGES)('upload.nothing-left'));
    }

    const { upload } = outcome;
    // The screen listed later edits too, and its comment may speak of them, so they get their own.
    const hasRest = await this.#arrive(upload, () => {
      this.#emit('resultSuccess', changeset.update({ id: upload.changeset }));
    });
    return hasRest ? () => showDialog(editor, this.#tellOfArrival(upload, true)) : undefined;
  }

  #arrive(upload: SentUpload, succeed?: () => void): Promise<boolean> {
    return startAfresh(this.#parts, upload, (hasRest) => {
      this.#emit('arrived', upload.sent);
      if (!hasRest) succeed?.();
    });
  }

  #tellOfArrival({ changeset: id }: SentUpload, hasRest: boolean): Message {
    const t = this.#parts.editor.translator(UPLOAD_MESSAGES);
    return { lines: [t('upload.arrived', { id }), ...(hasRest ? [t('upload.rest')] : [])] };
  }

  #fail(error: unknown, retry: () => void): void {
    const { editor, backup } = this.#parts;
    // Given no errors of its own kind, iD opens an empty dialog.
    this.#emit('resultErrors', []);
    const dialogs = editor.context.container().node().querySelectorAll(SELECTORS.alertDialog);
    const message = failureMessage(editor, backup, error, retry);
    const dialog = [...dialogs].at(-1);
    if (dialog) fillDialog(dialog, message);
    else showDialog(editor, message);
  }

  #emit(event: string, ...args: unknown[]): void {
    try {
      this.#events.apply(event, this, args);
    } catch (error) {
      // A fault in drawing a screen must not stop a save halfway.
      reportError(error);
    }
  }
}
