import { possibleFix } from '../findings/fixes.js';
import { eachFault, type Rule } from '../findings/rule.js';

export const photoSource: Rule = {
  id: 'photo-source',
  severity: 'warning',
  title: 'Photo from a source that may not be used',
  explanation:
    'The terms of some maps forbid copying from them, and a link to one is no image. If the device was mapped from there, it needs a survey or an open photo.',
  messages: {
    message: '{key} leads to {source}, which may not be used as a source for OpenStreetMap.',
  },
  example: { 'surveillance:type': 'camera', image: 'https://maps.app.goo.gl/example' },
  check: eachFault('barredSource', ({ key, source, remaining }) => ({
    params: { source },
    fixes: [possibleFix({ [key]: remaining || undefined })],
  })),
};
