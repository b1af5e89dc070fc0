import { formatDirection } from '../direction/parse.js';
import { MINUS_ONE } from '../direction/readings.js';
import type { Rule } from '../findings/rule.js';
import { isRepeating } from './direction-repeated.js';

const HAS_SECOND_READING = [
  // `10--50` may end on -50, or be `10-50` with its dash typed twice.
  /[-‐-—−]\s*[-‐-—−]/,
  // `-84.3879824` may be a longitude, and `35.1;-101.9` a position.
  /\.\d{4}|^[^;]*\.\d+\s*;[^;]*\.\d+\s*$/,
  // In a list too, `-1` may mean unknown.
  new RegExp(`(?:^|[;,])${MINUS_ONE}(?:$|[;,])`, 'i'),
];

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
          {
            change: { [key]: formatDirection(parsed.sectors) },
            safe: !HAS_SECOND_READING.some((sign) => sign.test(value)),
          },
        ],
      })),
};
