import { isArea } from '../device/membership.js';
import { NOTHING, type Rule } from '../findings/rule.js';
import { DEVICE_KEY } from '../tags.js';

export const deviceOnWay: Rule = {
  id: 'device-on-way',
  severity: 'warning',
  title: 'Device on a way or an area',
  explanation:
    'A device stands in one spot, and most maps read only nodes. Move its tags to a node of its own, and leave the road or the area as it was.',
  messages: { message: 'A device’s tags are on a way or an area. They belong on a node.' },
  example: { 'surveillance:type': 'camera', highway: 'residential' },
  exampleOptions: { objectType: 'way' },
  // No change of tags mends it. The editor has a fix that adds the node.
  check: ({ objectType, tags }) =>
    objectType === 'way' || (objectType === 'relation' && isArea(tags))
      ? [{ key: DEVICE_KEY, fixes: [] }]
      : NOTHING,
};
