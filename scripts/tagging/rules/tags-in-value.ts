import type { Subject } from '../device/device.js';
import { DEVICE_ONLY_KEY, keyOnNode } from '../device/ownership.js';
import { possibleFix } from '../findings/fixes.js';
import { eachFault, type Rule } from '../findings/rule.js';
import { DEVICE_KEY, valueOf } from '../tags.js';

type Tag = [key: string, value: string];

/** The tags under the device's keys on a shared node. None, if one of them would change the host. */
function besideHost(pasted: Tag[], holder: string, { tags, lexicon }: Subject): Tag[] {
  const placed: Tag[] = [];
  for (const [name, value] of pasted) {
    const isSettled = name === holder || name === DEVICE_KEY || valueOf(tags, name) === value;
    const key = isSettled ? name : keyOnNode(name, tags, lexicon.vocabulary);
    // An operator that was pasted into the host's name may be either's.
    if (key === undefined || (key !== name && !DEVICE_ONLY_KEY.test(holder))) return [];
    placed.push([key, value]);
  }
  return placed;
}

export const tagsInValue: Rule = {
  id: 'tags-in-value',
  severity: 'error',
  title: 'Tags pasted into a value',
  explanation:
    'Each tag needs a key and a value of its own. Pasted into one field, none of them can be read.',
  messages: { message: 'The value of {key} holds other tags: {value}' },
  example: { surveillance: 'surveillance:type=camera camera:mount=pole' },
  check: eachFault('pasted', ({ key, tags: found }, device) => {
    const { tags, settled, shared } = device;
    const pasted = shared ? besideHost(found, key, device) : found;
    if (pasted.length === 0) return { fixes: [] };
    // What the mapper has since entered properly is likelier, but the pasted text may be what is right.
    const added = pasted.filter(([name]) => name === key || valueOf(tags, name) === undefined);
    const differing = pasted.filter(
      ([name, value]) => name !== DEVICE_KEY && value !== settled(name),
    );
    const choices = differing.every((tag) => added.includes(tag))
      ? [added]
      : [added, [...added, ...differing]];
    return {
      fixes: choices.map((each) => ({
        ...possibleFix({ [key]: undefined, ...Object.fromEntries(each) }),
        divisible: true,
      })),
    };
  }),
};
