import type { Translate } from '../page/editor.js';

export const PHONE_MESSAGES = {
  'phone.more': 'More tools',
  'phone.sheet': 'Raise or lower the form',
  'position.add': 'Add at my position',
  'position.waiting': 'Finding your position…',
  'position.rough':
    'Your position is only accurate to {metres} m so far. Waiting for a better one…',
  'position.anyway': 'Add it there anyway',
  'position.placed': 'Accurate to {metres} m. Drag the point on to the device.',
  'position.insecure': 'Browsers give the location only to pages that are opened over HTTPS.',
  'position.refused':
    'This page may not use your location. Allow it in the browser, or place the device by hand.',
  'position.missing': 'The phone cannot find its position. Wait, or place the device by hand.',
} as const;

export type PhoneTexts = Translate<keyof typeof PHONE_MESSAGES>;
