import type { Editor } from '../page/editor.js';
import type { Backup } from './backup.js';
import type { FollowUps } from './follow-ups.js';
import { laterEdits } from './later-edits.js';
import { forgetComment, forgetSentComment, type LocalEdits } from './local-edits.js';
import { UPLOAD_MESSAGES } from './messages.js';
import { changesOf, objectsIn } from './objects.js';
import { replication, type OsmApi } from './osm-api.js';
import { osmChangeXml } from './osm-change.js';
import type { SentUpload } from './sent-upload.js';
import { editsToSetAside } from './set-aside.js';

export interface Parts {
  editor: Editor;
  api: OsmApi;
  local: LocalEdits;
  backup: Backup;
  followUps: FollowUps;
}

/**
 * Starts again from the server's map once an upload has arrived, and returns whether later edits
 * were kept. `announce` is called while iD still has its old map. Until the backup is replaced it
 * names the upload, so after a reload at any point all this is simply done again.
 */
export async function startAfresh(
  parts: Parts,
  upload: SentUpload,
  announce: (hasRest: boolean) => void,
): Promise<boolean> {
  const { editor, local, backup, followUps } = parts;
  // iD waits twice, so that the map which it loads next shows the upload.
  const halfway = replication();
  const replicated = halfway.then(replication);

  const edits = local.read();
  const sentIds = new Set(objectsIn(upload.sent).map(({ id }) => id));
  await followUps.oweCheck(
    upload,
    edits.filter(({ id }) => sentIds.has(id)),
  );
  const later = laterEdits(upload.listed, edits);
  const aside = await editsToSetAside(parts, upload.listed, later);
  if (aside.length > 0) {
    await followUps.setAside(upload.changeset, osmChangeXml(editor, changesOf(aside)));
  }
  const hasRest = later.independent.length > 0;
  if (hasRest) forgetSentComment(editor, upload.comment ?? '');
  else {
    forgetComment(editor);
    await backup.delete();
  }

  await halfway;
  announce(hasRest);
  await replicated;
  local.restart(later.independent, editor.translator(UPLOAD_MESSAGES)('upload.annotation'));
  await backup.save();
  return hasRest;
}
