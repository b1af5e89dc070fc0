import { formatDirection } from '../direction/parse.js';
import type { Rule } from '../findings/rule.js';
import { isRepeating } from './direction-repeated.js';

/** `10--50` may end on -50, or be `10-50` with its dash typed twice. */
const TWO_DASHES = /[-‐-—−]\s*[-‐-—−]/;

export const directionNegative: Rule = {
  id: 'direction-negative',
  severity: 'warning',
  title: 'Negative direction',
  explanation:
    'Bearings run clockwise from 0 up to 360. Most maps draw nothing for one below zero.',
  messages: { message: '{key}={value} has a bearing below zero.' },
  example: { 'surveillance:type': 'ALPR', direction: '-30' },
  check: (device) =>
    device.directions
      .filter(({ parsed }) => parsed.status === 'misspelt' && parsed.negative)
      .filter((tag) => !isRepeating(tag))
      .map(({ key, value, parsed }) => ({
        key,
        fixes: [
          { change: { [key]: formatDirection(parsed.sectors) }, safe: !TWO_DASHES.test(value) },
        ],
      })),
};
