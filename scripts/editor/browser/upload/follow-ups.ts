// What is still owed to the mapper after an upload has arrived. It is stored until it is done.
import { html } from '../../../support/browser/elements.js';
import type { Editor } from '../page/editor.js';
import type { Backup } from './backup.js';
import { checkChangeset, type Expected } from './changeset-check.js';
import { showDialog, whenFree, type Message } from './dialogs.js';
import { UPLOAD_MESSAGES } from './messages.js';
import type { Edit } from './objects.js';
import { hasStatus, type OsmApi } from './osm-api.js';
import { offerRemoval } from './remove-copies.js';
import { isInDoubt, type SentUpload } from './sent-upload.js';
import { followUpPrefix } from './storage-keys.js';
import { claim, claimAbandoned, store, type Claimed } from './storage.js';

interface Check extends Expected {
  kind: 'check';
  /** False if the mapper discarded the upload while it was in doubt. */
  isKnownToHaveArrived: boolean;
}

/** Edits that could not be carried over, as an osmChange document. */
interface SetAside {
  kind: 'set-aside';
  xml: string;
}

type Owed = { version: 1; changeset: string } & (Check | SetAside);

const RETRY_MS = 30_000;

export class FollowUps {
  readonly #editor: Editor;
  readonly #api: OsmApi;
  readonly #backup: Backup;
  readonly #prefix: string;
  /** One that the mapper puts off leaves this, and comes back with the next visit. */
  readonly #waiting = new Set<Claimed<Owed>>();
  #timer?: number;

  constructor(editor: Editor, api: OsmApi, backup: Backup) {
    this.#editor = editor;
    this.#api = api;
    this.#backup = backup;
    this.#prefix = followUpPrefix(editor.settings.mapId);
  }

  /** `edits` are the mapper's own in an upload that has arrived, and absent for a discarded one. */
  oweCheck({ changeset, sent, isCommentSuggested }: SentUpload, edits?: Edit[]): Promise<void> {
    return this.#owe({
      version: 1,
      kind: 'check',
      changeset,
      created: sent.created.length,
      others: sent.modified.length + sent.deleted.length,
      edits: isCommentSuggested && sent.deleted.length > 0 ? edits : undefined,
      isKnownToHaveArrived: edits !== undefined,
    });
  }

  setAside(changeset: string, xml: string): Promise<void> {
    return this.#owe({ version: 1, kind: 'set-aside', changeset, xml });
  }

  /** Takes up what tabs that are gone have left undone. */
  async resume(): Promise<void> {
    const { claimed } = await claimAbandoned<Owed>(this.#prefix).catch(() => ({ claimed: [] }));
    for (const entry of claimed) this.#waiting.add(entry);
    this.#attend();
  }

  async #owe(owed: Owed): Promise<void> {
    const key = `${this.#prefix}${owed.kind} ${owed.changeset}`;
    // Without storage, it is owed for as long as the page lives.
    const release = await claim(key).catch(() => () => {});
    if (!release) return;
    await store(key, owed).catch(() => {});
    this.#waiting.add({ key, content: owed, release });
    this.#attend();
  }

  #attend(): void {
    for (const entry of [...this.#waiting]) {
      this.#waiting.delete(entry);
      const { key, content: owed, release } = entry;
      const done = (): void => void store(key, undefined).then(release, () => {});
      const work = owed.kind === 'check' ? this.#check(owed, done) : this.#offerFile(owed, done);
      work.catch((error) => {
        // A test server can be wiped.
        if (hasStatus(error, 404)) return done();
        this.#waiting.add(entry);
        clearTimeout(this.#timer);
        this.#timer = window.setTimeout(() => this.#attend(), RETRY_MS);
      });
    }
  }

  async #check(owed: Owed & Check, done: () => void): Promise<void> {
    const { changeset: id, created } = owed;
    const t = this.#editor.translator(UPLOAD_MESSAGES);
    const { count, hasCopies, hasSkipped } = await checkChangeset(this.#editor, this.#api, owed);
    if (hasSkipped && (count > 0 || owed.isKnownToHaveArrived)) {
      await this.#show({ lines: [t('upload.skipped', { id }), t('upload.skipped.why')] });
    }
    if (!hasCopies) return done();
    const tell = (message: Message): Promise<void> => this.#show(message);
    await offerRemoval(this.#editor, this.#api, { id, count, sent: created }, { tell, done });
  }

  #offerFile({ changeset: id, xml }: Owed & SetAside, done: () => void): Promise<void> {
    const t = this.#editor.translator(UPLOAD_MESSAGES);
    const href = URL.createObjectURL(new Blob([xml], { type: 'text/xml' }));
    const label = this.#editor.iD.t('commit.download_changes');
    return this.#show({
      lines: [
        t('upload.aside'),
        t('upload.aside.why', { id }),
        html('a', { href, download: `edits-after-${id}.osc` }, label),
      ],
      dismiss: t('upload.later'),
      actions: [{ label: t('upload.aside.discard'), run: done }],
    });
  }

  #show(message: Message): Promise<void> {
    const isReady = (): boolean => !isInDoubt(this.#backup.upload);
    return whenFree(this.#editor, () => showDialog(this.#editor, message), isReady);
  }
}
