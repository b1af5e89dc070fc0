import { DEVICE_HINT_KEYS } from '../device/candidates.js';
import { possibleFix } from '../findings/fixes.js';
import { eachFault, type Rule } from '../findings/rule.js';
import { DEVICE_KEY } from '../tags.js';

export const surveillanceDenied: Rule = {
  id: 'surveillance-denied',
  severity: 'warning',
  title: 'Device that says there is no surveillance',
  explanation:
    'The tag surveillance=no is for a place that is not watched. On a device, that key says what sort of place it watches.',
  messages: { message: '{key}={value} contradicts man_made=surveillance.' },
  example: { 'surveillance:type': 'camera', surveillance: 'no' },
  check: eachFault('denial', ({ key, remaining }, { tags, shared }) => {
    if (remaining) return { fixes: [possibleFix({ [key]: remaining })] };
    // A host may have been marked as a device by mistake, unless other tags describe one.
    const isDescribed = DEVICE_HINT_KEYS.some((each) => each !== key && tags[each] !== undefined);
    const wrong = shared && !isDescribed ? [key, DEVICE_KEY] : [key];
    return { fixes: wrong.map((each) => possibleFix({ [each]: undefined })) };
  }),
};
