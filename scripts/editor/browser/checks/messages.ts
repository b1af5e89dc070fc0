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
  'checks.road.split': 'Take the device off the road',
  'rule.device-on-road.message': 'This device is a node of {other}.',
  'rule.device-on-road.explanation':
    'A device stands beside or above a road, and has a node of its own. As part of the road it moves whenever someone redraws that.',
  'rule.disused-nearby.message':
    'Is this the same device as {other}, which is {metres} m away and switched off?',
  'rule.disused-nearby.explanation':
    'A device that works again keeps its node, and with it its history. If you saw both, ignore this.',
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
