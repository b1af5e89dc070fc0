import { DISUSED_KEY, REMOVED_KEYS } from '../device/lifecycle.js';
import { saysDeviceIsOutOfUse } from '../device/out-of-use.js';
import { possibleFix } from '../findings/fixes.js';
import { NOTHING, type Problem, type Rule } from '../findings/rule.js';
import { DEVICE_KEY, DEVICE_VALUE } from '../tags.js';

const OUT_OF_USE_KEYS = [DISUSED_KEY, ...REMOVED_KEYS];

export const lifecycleConflict: Rule = {
  id: 'lifecycle-conflict',
  severity: 'warning',
  title: 'Both in use and out of use',
  explanation:
    'Maps show whatever has man_made=surveillance. A device that is switched off or gone has that key only with a prefix.',
  messages: {
    message:
      '{key}={value} says that this device is out of use, but it also has man_made=surveillance.',
  },
  example: { 'surveillance:type': 'camera', 'removed:man_made': 'surveillance' },
  check: ({ tags, shared, lexicon }) => {
    let problems: readonly Problem[] = NOTHING;
    for (const key of OUT_OF_USE_KEYS) {
      if (tags[key] !== DEVICE_VALUE) continue;
      const fixes = [DEVICE_KEY, key].map((wrong) => possibleFix({ [wrong]: undefined }));
      problems = [...problems, { key, fixes }];
    }
    for (const { key, values, prefix } of lexicon.facts.outOfUseTags) {
      const value = tags[key];
      if (typeof value !== 'string' || !values.includes(value.toLowerCase())) continue;
      if (shared && !saysDeviceIsOutOfUse(key, value, lexicon.vocabulary)) continue;
      const moved = { [DEVICE_KEY]: undefined, [`${prefix}:${DEVICE_KEY}`]: DEVICE_VALUE };
      const fixes = [moved, {}].map((change) => possibleFix({ ...change, [key]: undefined }));
      problems = [...problems, { key, fixes }];
    }
    return problems;
  },
};
