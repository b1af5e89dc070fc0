// Compares what a changeset holds with what was sent, and closes it.
import type { Editor } from '../page/editor.js';
import { commenterOf } from './comment.js';
import type { Edit } from './objects.js';
import { hasStatus, replication, type OsmApi } from './osm-api.js';
import type { ChangesetState } from './replies.js';

export interface Expected {
  changeset: string;
  created: number;
  /** Modified and deleted. */
  others: number;
  /** The edits themselves, if a suggested comment counts deletions that the server may skip. */
  edits?: Edit[];
}

export interface Found {
  count: number;
  hasCopies: boolean;
  hasSkipped: boolean;
}

function compare(state: ChangesetState, { created, others }: Expected): Found {
  const { changes_count: count } = state;
  // Without that count, skipped deletions can hide a few copies.
  const madeNew = state.created_count ?? Math.max(count - others, Math.min(count, created));
  return {
    count,
    hasCopies: created > 0 && madeNew > created,
    hasSkipped: count - madeNew < others,
  };
}

/** A suggested comment must not count a deletion that the server skipped. */
async function correctComment(editor: Editor, api: OsmApi, expected: Expected): Promise<void> {
  const { changeset: id, edits } = expected;
  const commenter = commenterOf(editor);
  if (!edits || !commenter) return;
  const state = await api.read(id);
  const { count, hasSkipped } = compare(state, expected);
  if (!state.open || count === 0 || !hasSkipped) return;

  await replication();
  const written = await api.download(id, count);
  if (!written) throw new Error(`The download of changeset ${id} is not whole yet.`);
  const made = edits.filter((edit) => edit.after || written.deleted.includes(edit.id));
  const tags = { ...state.tags, comment: commenter.describe(made) };
  await api.retag(id, new editor.iD.osmChangeset().update({ tags })).catch((error) => {
    // It has closed, or someone else has logged in.
    if (!hasStatus(error, 409)) throw error;
  });
}

/** Throws if the answer is not final yet. */
export async function checkChangeset(
  editor: Editor,
  api: OsmApi,
  expected: Expected,
): Promise<Found> {
  const { changeset: id } = expected;
  const isCorrected = await correctComment(editor, api, expected).then(
    () => true,
    () => false,
  );
  if (isCorrected) await api.close(id).catch(() => {});
  await replication();
  const state = await api.read(id);
  const found = compare(state, expected);
  // While it is open, a repeat can still land. Copies that are there are told of at once.
  if (state.open && !found.hasCopies) throw new Error(`Changeset ${id} is still open.`);
  return found;
}
