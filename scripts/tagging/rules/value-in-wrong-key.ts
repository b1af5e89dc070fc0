import { mayDescribeHost } from '../device/ownership.js';
import { keyFor, moveValue } from '../findings/move-value.js';
import { eachFault, type Rule } from '../findings/rule.js';
import { KIND_KEY, MODEL_KEY } from '../tags.js';

/** These say what is watched, which may well be a falcon or a raven. */
export const WATCHED_KEYS = ['surveillance', 'surveillance:zone'];

export const valueInWrongKey: Rule = {
  id: 'value-in-wrong-key',
  severity: 'warning',
  title: 'Value in the wrong key',
  explanation: 'This value is known, but under another key, and maps look for it only there.',
  messages: {
    message: '{key}={value} probably belongs in {suggestion}.',
    item: 'In {key}={value}, {item} probably belongs in {suggestion}.',
  },
  example: { 'surveillance:type': 'camera', 'camera:mount': 'dome' },
  check: eachFault('misplacedValue', ({ key, intended, moved, remaining }, device) => {
    if (mayDescribeHost(key, device)) return undefined;
    const [{ vendor, kind: named } = {}] = device.lexicon.mentionsIn(moved).phrases;
    const isOwnModel = vendor !== undefined && vendor.name === device.maker;
    if (intended === MODEL_KEY && WATCHED_KEYS.includes(key) && !isOwnModel) return undefined;
    // `surveillance:type=webcam` also says that this is a camera.
    const kind = key === KIND_KEY ? named : undefined;
    return {
      variant: remaining ? 'item' : 'message',
      params: { suggestion: keyFor(intended, device) ?? intended, item: moved },
      fixes: moveValue({ from: key, to: intended, moved, remaining: remaining || kind }, device),
    };
  }),
};
