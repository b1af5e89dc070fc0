// Gets the edits to the server once. API 0.6 applies an upload whole or not at all, and cannot tell
// a repeated one from a new one. So only one upload ever succeeds in a changeset, and the
// changeset's count says whether it has.
import type { Changeset } from '../id/types/index.js';
import type { Backup } from './backup.js';
import { isEmpty, laterEdits } from './later-edits.js';
import type { LocalEdits } from './local-edits.js';
import { changesOf, type Edit, type MapObject } from './objects.js';
import { hasStatus, Refusal, replication, type OsmApi } from './osm-api.js';
import { reconcile, type Conflict, type Plan, type Side } from './reconcile.js';
import type { ChangesetState } from './replies.js';
import type { SentUpload } from './sent-upload.js';

/** What is known of other mappers' work, from a press of Upload to its end. */
export interface Attempt {
  latest: Map<string, MapObject>;
  choices: Map<string, Side>;
  isCommentSuggested: boolean;
  /** The changeset for a plan, which may differ from what the save screen listed. */
  describe(plan: Plan): Changeset;
}

export type Outcome =
  | { kind: 'arrived'; upload: SentUpload }
  | { kind: 'conflicts'; conflicts: Conflict[] }
  | { kind: 'nothing-left' };

/** The server reports another mapper's change, but its read-only copies do not show it yet. */
export class HiddenChange extends Error {}

/** The upload can still land, since its changeset would not close. It may be another login's. */
export class StillOpen extends Error {}

const MOST_UPLOADS = 3;
const MOST_LOOKS = 3;

const isStale = (error: unknown): boolean =>
  hasStatus(error, 409) && error.message.includes('Version mismatch');
/** Another mapper's work may be the cause. */
const isAboutOthers = (error: unknown): boolean => isStale(error) || hasStatus(error, 410, 412);
/** If the browser sent the request twice, the other one fails for the same reason, or has caused it. */
const isAboutContent = (error: unknown): boolean =>
  isAboutOthers(error) || hasStatus(error, 400, 404, 413);
const isAboutMapper = (error: unknown): boolean => hasStatus(error, 401, 403, 429);

export class Sender {
  readonly #api: OsmApi;
  readonly #local: LocalEdits;
  readonly #backup: Backup;
  /** An empty changeset that a refusal left open, for the next try. */
  #spare?: string;

  constructor(api: OsmApi, local: LocalEdits, backup: Backup) {
    this.#api = api;
    this.#local = local;
    this.#backup = backup;
  }

  /** Finds out about the last upload, and returns it if it arrived. Throws if there is no telling. */
  async settle(): Promise<SentUpload | undefined> {
    const { upload } = this.#backup;
    if (!upload) return undefined;
    const { changeset: id, refused, listed } = upload;
    let state = await this.#api.read(id, upload.time);
    // If a refused upload does land beside the same edits again, it is like any other repeat.
    const mayGoOn =
      refused && id === this.#spare && isEmpty(laterEdits(listed, this.#local.read()));
    if (state.changes_count === 0 && mayGoOn) return undefined;

    this.#spare = undefined;
    if (state.changes_count === 0) state = await this.#seal(upload, state);
    if (state.changes_count > 0) return upload;
    if (state.open && !refused) throw new StillOpen();
    await this.#backup.forgetUpload();
    return undefined;
  }

  /** Opens one changeset at most. The last upload must be settled. */
  async send(attempt: Attempt): Promise<Outcome> {
    const edits = this.#local.read();
    let plan = reconcile(edits, this.#local, attempt);
    for (let uploads = 1; ; uploads++) {
      if (plan.conflicts.length > 0) return { kind: 'conflicts', conflicts: plan.conflicts };
      if (plan.edits.length === 0) return this.#giveUpChangeset();

      const changeset = attempt.describe(plan);
      const id = await this.#open(changeset, uploads === 1);
      const result = await this.#upload({
        version: 2,
        changeset: id,
        comment: changeset.tags.comment,
        isCommentSuggested: attempt.isCommentSuggested,
        time: Date.now(),
        listed: changesOf(edits),
        sent: changesOf(plan.edits),
        step: this.#local.markStep(),
      });
      if (!(result instanceof Refusal)) return result;
      if (!isAboutOthers(result) || uploads === MOST_UPLOADS) throw result;

      const next = await this.#replan(edits, plan, attempt);
      if (!next) throw isStale(result) ? new HiddenChange() : result;
      plan = next;
    }
  }

  async #open(changeset: Changeset, mayCreate: boolean): Promise<string> {
    const spare = this.#spare;
    try {
      if (spare) return await this.#api.retag(spare, changeset).then(() => spare);
    } catch (error) {
      // It has closed by itself, or someone else has logged in.
      if (!mayCreate || !hasStatus(error, 404, 409)) throw error;
    }
    return (this.#spare = await this.#api.create(changeset));
  }

  /** Returns a refusal only if the upload is known not to have arrived. */
  async #upload(upload: SentUpload): Promise<Outcome | Refusal> {
    const { changeset: id } = upload;
    await this.#backup.remember(upload);
    this.#spare = undefined;
    try {
      await this.#api.upload(id, upload.sent);
      return { kind: 'arrived', upload };
    } catch (error) {
      if (!isAboutContent(error) && !isAboutMapper(error)) {
        if (await this.settle()) return { kind: 'arrived', upload };
        throw error;
      }
      // It may answer the browser's own repeat of an upload that was applied.
      if ((await this.#api.read(id)).changes_count > 0) return { kind: 'arrived', upload };
      if (isAboutContent(error)) await this.#backup.forgetUpload();
      else await this.#backup.remember({ ...upload, refused: true });
      this.#spare = id;
      return error as Refusal;
    }
  }

  /** Closing takes no lock, so an upload that began just before can still land. */
  async #seal(
    { changeset: id, time }: SentUpload,
    { open }: ChangesetState,
  ): Promise<ChangesetState> {
    if (open) await this.#api.close(id);
    const state = await this.#api.read(id, time);
    if (state.changes_count > 0) return state;
    await replication();
    return this.#api.read(id, time);
  }

  /** Fetches what others have done. Undefined if that does not change the plan. */
  async #replan(edits: Edit[], refused: Plan, attempt: Attempt): Promise<Plan | undefined> {
    const ids = edits.flatMap(({ id, after }) => [id, ...(after?.nodes ?? [])]);
    const versionsIn = (plan: Plan): string =>
      plan.edits.map(({ id, before }) => `${id}v${before?.version}`).join();
    for (let looks = 1; looks <= MOST_LOOKS; looks++) {
      if (looks > 1) await replication();
      for (const [id, object] of await this.#api.latest(ids)) {
        const known = Number(attempt.latest.get(id)?.version ?? 0);
        if (Number(object.version) > known) attempt.latest.set(id, object);
      }
      const plan = reconcile(edits, this.#local, attempt);
      if (plan.conflicts.length > 0 || versionsIn(plan) !== versionsIn(refused)) return plan;
    }
    return undefined;
  }

  #giveUpChangeset(): Outcome {
    // It closes by itself within an hour if this fails.
    if (this.#spare) this.#api.close(this.#spare).catch(() => {});
    this.#spare = undefined;
    return { kind: 'nothing-left' };
  }
}
