import { NOTHING, type Rule } from '../findings/rule.js';
import { DEVICE_KEY } from '../tags.js';
import type { Position } from '../vocabulary/regions.js';

/** About ten metres, since editors nudge a node. */
const NEAR_ZERO = 1e-4;

export const isUnset = ({ lat, lon }: Position): boolean =>
  Math.abs(lat) < NEAR_ZERO && Math.abs(lon) < NEAR_ZERO;

export const positionUnset: Rule = {
  id: 'position-unset',
  severity: 'warning',
  title: 'Position of 0, 0',
  explanation:
    'An app that has no position writes zeros, which puts the device in the Atlantic. Move it to where it stands.',
  messages: { message: 'This device is at latitude 0 and longitude 0, in the open sea.' },
  example: { 'surveillance:type': 'camera' },
  exampleOptions: { position: { lat: 0, lon: 0 } },
  check: ({ position }) =>
    position && isUnset(position) ? [{ key: DEVICE_KEY, fixes: [] }] : NOTHING,
};
