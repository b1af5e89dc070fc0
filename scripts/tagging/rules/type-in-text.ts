import type { Subject } from '../device/device.js';
import { possibleFix } from '../findings/fixes.js';
import { NOTHING, type Rule } from '../findings/rule.js';
import { KIND_KEY } from '../tags.js';
import { kindReaderOf } from '../vocabulary/free-text.js';
import { nameIsDescription } from './name-is-description.js';
import { tagsInValue } from './tags-in-value.js';
import { typeInWrongKey } from './type-in-wrong-key.js';

/** These find the kind in other keys, and one finding that offers it is enough. */
const RIVALS = [typeInWrongKey, tagsInValue, nameIsDescription];

const isOffered = (kind: string, device: Subject): boolean =>
  RIVALS.flatMap((rule) => rule.check(device)).some(({ fixes }) =>
    fixes.some(({ change }) => change[KIND_KEY] === kind),
  );

export const typeInText: Rule = {
  id: 'type-in-text',
  severity: 'warning',
  title: 'Device type only in free text',
  explanation:
    'Maps read the kind of device only from surveillance:type. A plate reader that is tagged as a camera is on no map of plate readers.',
  messages: { message: '{key}={value} suggests that this is {suggestion}.' },
  example: { 'surveillance:type': 'camera', note: 'ANPR camera for parking charges' },
  check: (device) => {
    const { tags, kind: tagged, maker, shared, lexicon } = device;
    const kindsIn = kindReaderOf(lexicon);
    for (const key in tags) {
      for (const { kind, maker: needed = maker } of kindsIn(key, tags[key] as string)) {
        const mistakenFor = lexicon.describedKinds.get(kind)?.mistakenFor;
        const isHidden = tagged === undefined || mistakenFor?.includes(tagged);
        const isHosts = shared && key.startsWith('name');
        if (!isHidden || isHosts || needed !== maker || isOffered(kind, device)) continue;
        const params = { suggestion: `${KIND_KEY}=${kind}` };
        return [{ key, params, fixes: [possibleFix({ [KIND_KEY]: kind })] }];
      }
    }
    return NOTHING;
  },
};
