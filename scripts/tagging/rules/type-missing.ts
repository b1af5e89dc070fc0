import type { Subject } from '../device/device.js';
import { possibleFix } from '../findings/fixes.js';
import { NOTHING, type Rule } from '../findings/rule.js';
import { KIND_KEY } from '../tags.js';

/** Another rule reports where the type went. */
function isElsewhere({ faults }: Subject): boolean {
  return faults.some(
    ({ diagnosis }) =>
      diagnosis?.is === 'misplacedKind' ||
      (diagnosis?.is === 'keySpelling' && diagnosis.intended === KIND_KEY) ||
      (diagnosis?.is === 'pasted' && diagnosis.tags.some(([key]) => key === KIND_KEY)),
  );
}

export const typeMissing: Rule = {
  id: 'type-missing',
  severity: 'warning',
  title: 'Missing device type',
  explanation:
    'Without surveillance:type, nobody can tell a camera from a plate reader or a guard.',
  messages: { message: 'This device has no {key}.' },
  example: { 'camera:type': 'dome' },
  check: (device) => {
    if (device.tags[KIND_KEY] !== undefined || isElsewhere(device)) return NOTHING;
    const hasLens = Object.keys(device.tags).some((key) => key.startsWith('camera:'));
    const kinds = device.lexicon.kinds.filter(
      (kind) => !hasLens || !device.lexicon.lacksLens(kind),
    );
    return [{ key: KIND_KEY, fixes: kinds.map((kind) => possibleFix({ [KIND_KEY]: kind })) }];
  },
};
