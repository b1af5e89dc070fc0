import type { Translate } from '../page/editor.js';

/** The English texts that the editor adds to those of the rules. */
export const CHECK_MESSAGES = {
  'checks.title': 'Surveillance Devices',
  'checks.tip': 'Find cameras, plate readers and other devices with wrong or unclear tags',
  'checks.issue': '{feature}: {message}',
  'checks.annotation': 'Fixed the tags of a device.',
  'checks.duplicate.delete': 'Delete the new device',
  'checks.duplicate.tell-apart': 'If both exist, give each its own direction or position',
  'checks.speed-camera.delete': 'It is the speed camera: delete the new device',
  'rule.device-nearby.message':
    'Is this the same device as {other}, which is {metres} m away and faces the same way?',
  'rule.device-nearby.explanation':
    'A device is often mapped a few metres from where it stands. If you saw two, ignore this.',
  'rule.speed-camera-nearby.message': 'Is this the same thing as {other}, {metres} m away?',
  'rule.speed-camera-nearby.explanation':
    'Speed cameras are often taken for plate readers, and the other way round. If you saw both, ignore this.',
} as const;

/** Translates these texts and the rules' own. */
export type CheckTexts = Translate<string>;
