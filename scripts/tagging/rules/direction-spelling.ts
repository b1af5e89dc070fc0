import { formatDirection, parseDirection } from '../direction/parse.js';
import { safeFix } from '../findings/fixes.js';
import type { Rule } from '../findings/rule.js';
import { isRepeating } from './direction-repeated.js';

/** Whoever reads `180-0` reads `180-360` too. */
const onlyEndsOn360 = (value: string): boolean =>
  parseDirection(value.replace(/(?<!^0|;0)-360(?=;|$)/g, '-0')).status === 'valid';

export const directionSpelling: Rule = {
  id: 'direction-spelling',
  severity: 'warning',
  title: 'Direction in an unusual spelling',
  explanation:
    'Maps expect plain degrees or upper-case compass points, with a semicolon and no space between several.',
  messages: { message: '{key}={value} is usually written {suggestion}.' },
  example: { 'surveillance:type': 'ALPR', direction: '70°, nw' },
  check: (device) =>
    device.directions
      .filter(
        ({ value, parsed }) =>
          parsed.status === 'misspelt' && !parsed.negative && !onlyEndsOn360(value),
      )
      .filter((tag) => !isRepeating(tag))
      .map(({ key, parsed }) => {
        const suggestion = formatDirection(parsed.sectors);
        return { key, params: { suggestion }, fixes: [safeFix({ [key]: suggestion })] };
      }),
};
