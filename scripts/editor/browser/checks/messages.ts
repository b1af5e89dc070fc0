import type { Translate } from '../editor.js';

/** The English texts that the editor adds to those of the rules. */
export const CHECK_MESSAGES = {
  'checks.title': 'Surveillance Devices',
  'checks.tip': 'Find cameras, plate readers and other devices with wrong or unclear tags',
  'checks.issue': '{feature}: {message}',
  'checks.annotation': 'Fixed the tags of a device.',
  'checks.duplicate.merge': 'Merge them into the earlier device',
  'checks.duplicate.merged': 'Merged two devices.',
  'checks.duplicate.delete': 'Delete the new device',
  'checks.duplicate.deleted': 'Deleted a duplicate device.',
  'checks.duplicate.tell-apart': 'If both exist, give each its own direction or position',
} as const;

/** Translates these texts and the rules' own. */
export type CheckTexts = Translate<string>;
