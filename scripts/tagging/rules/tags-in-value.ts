import { possibleFix } from '../findings/fixes.js';
import { eachFault, type Rule } from '../findings/rule.js';
import { DEVICE_KEY, valueOf } from '../tags.js';

export const tagsInValue: Rule = {
  id: 'tags-in-value',
  severity: 'error',
  title: 'Tags pasted into a value',
  explanation:
    'Each tag needs a key and a value of its own. Pasted into one field, none of them can be read.',
  messages: { message: 'The value of {key} holds other tags: {value}' },
  example: { surveillance: 'surveillance:type=camera camera:mount=pole' },
  check: eachFault('pasted', ({ key, tags: pasted }, { tags, settled }) => {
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
      fixes: choices.map((each) => possibleFix({ [key]: undefined, ...Object.fromEntries(each) })),
    };
  }),
};
