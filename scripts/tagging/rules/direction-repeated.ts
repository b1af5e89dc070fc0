import type { DirectionTag } from '../device/device.js';
import { formatDirection } from '../direction/parse.js';
import { distinctSectors, hasRepeats, type Sector } from '../direction/sector.js';
import { possibleFix } from '../findings/fixes.js';
import { NOTHING, type Rule } from '../findings/rule.js';

/** A host may have reason to repeat its own, such as a lamp with two arms. */
export const isRepeating = ({ own, parsed }: DirectionTag): boolean =>
  own && hasRepeats(parsed.sectors);

const isUnaimed = ({ start, width }: Sector): boolean => start === 0 && width === 0;

function readingsOf(sectors: readonly Sector[]): Sector[][] {
  const distinct = distinctSectors(sectors);
  const aimed = distinct.filter((sector) => !isUnaimed(sector));
  return sectors.filter(isUnaimed).length > 1 && aimed.length > 0 ? [aimed, distinct] : [distinct];
}

export const directionRepeated: Rule = {
  id: 'direction-repeated',
  severity: 'warning',
  title: 'Repeated bearing',
  explanation:
    'A list needs each bearing once. One that is repeated is often a default that was never aimed.',
  messages: { message: '{key}={value} has the same bearing more than once.' },
  example: { 'surveillance:type': 'ALPR', direction: '98;0;0;256' },
  check: ({ directions }) =>
    directions.some(isRepeating)
      ? directions.filter(isRepeating).map(({ key, parsed }) => ({
          key,
          fixes: readingsOf(parsed.sectors).map((each) =>
            possibleFix({ [key]: formatDirection(each) }),
          ),
        }))
      : NOTHING,
};
