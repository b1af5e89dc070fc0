import { formatDirection } from '../direction/parse.js';
import { possibleFix } from '../findings/fixes.js';
import { NOTHING, type Rule } from '../findings/rule.js';
import { ALPR } from '../tags.js';

export const directionMissing: Rule = {
  id: 'direction-missing',
  severity: 'info',
  title: 'Plate reader without a direction',
  explanation: 'Maps and routers use the direction to tell which road a plate reader watches.',
  messages: {
    message: 'This plate reader has no direction.',
    shared:
      'This node is also something else, so direction={direction} may not be the plate reader’s. Its own bearing goes in {key}.',
  },
  example: { 'surveillance:type': 'ALPR' },
  check: ({ kind, directions, shared, objectType = 'node' }) => {
    if (kind !== ALPR || directions[0]?.own) return NOTHING;
    const key = shared ? 'camera:direction' : 'direction';
    const [hosts] = directions;
    if (!hosts) return [{ key, fixes: [] }];
    const bearing = formatDirection(hosts.parsed.sectors);
    // A road faces nowhere.
    if (objectType !== 'node') return bearing ? NOTHING : [{ key, fixes: [] }];
    // It may be the reader's alone, or both may face that way.
    const fixes = bearing
      ? [possibleFix({ [key]: bearing, direction: undefined }), possibleFix({ [key]: bearing })]
      : [];
    return [
      { key, variant: 'shared', params: { direction: hosts.value }, alsoAbout: [hosts.key], fixes },
    ];
  },
};
