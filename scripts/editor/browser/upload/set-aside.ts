import { isNew } from '../id/new-objects.js';
import type { LaterEdits } from './later-edits.js';
import type { LocalEdits } from './local-edits.js';
import { mergeEdit } from './merge.js';
import { childIds, isSame, type Changes, type Edit, type MapObject } from './objects.js';
import { hasStatus, type OsmApi } from './osm-api.js';

/**
 * The later edits that cannot be carried over, for a file. They keep their old versions, so that
 * another editor reports a conflict and has the mapper compare.
 */
export async function editsToSetAside(
  { api, local }: { api: OsmApi; local: LocalEdits },
  listed: Changes,
  { entangled, undone }: LaterEdits,
): Promise<Edit[]> {
  /** What the upload replaced. */
  const replacedBy = (sent: MapObject): Promise<MapObject | undefined> =>
    api.version(sent).catch((error) => {
      if (!hasStatus(error, 403, 404)) throw error;
      return undefined;
    });

  const edits = new Map<string, Edit>();
  for (const edit of entangled) {
    // Format 1 lists an object as it was sent, which may be after a merge with another's work.
    const sent = listed.modified.find(({ id }) => id === edit.id);
    const isMerged = sent && edit.after && sent.version !== edit.after.version;
    if (
      isMerged &&
      isSame(sent, mergeEdit(edit, await replacedBy(sent), local.vocabulary).edit?.after)
    )
      continue;
    edits.set(edit.id, edit);
  }
  for (const sent of undone) {
    // iD's backup holds nothing of an object whose edit was undone.
    const wanted = (listed.modified.includes(sent) && (await replacedBy(sent))) || sent;
    edits.set(sent.id, { id: sent.id, before: sent, after: isNew(sent.id) ? undefined : wanted });
  }
  // An editor refuses a file that refers to new objects which it lacks.
  for (const { after } of edits.values()) {
    for (const id of childIds(after).filter((child) => isNew(child) && !edits.has(child))) {
      edits.set(id, { id, after: local.edited(id) });
    }
  }
  return [...edits.values()];
}
