import { possibleFix } from '../findings/fixes.js';
import { eachFormatted, type Rule } from '../findings/rule.js';
import { completedAddress, isAddress } from '../vocabulary/addresses.js';

export const urlFormat: Rule = {
  id: 'url-format',
  severity: 'warning',
  title: 'Not a web address',
  explanation: 'Maps make a link of this value, which needs a whole address with its https://.',
  messages: { message: '{key}={value} is not a whole web address.' },
  example: { 'surveillance:type': 'camera', 'contact:webcam': 'www.example.org/harbour' },
  check: eachFormatted(['url'], ({ key, value }) => {
    if (isAddress(value.trim())) return undefined;
    const address = completedAddress(value.trim());
    if (address) return { fixes: [possibleFix({ [key]: address })] };
    // Words may say where to find it.
    return { fixes: /\p{L}/u.test(value) ? [] : [possibleFix({ [key]: undefined })] };
  }),
};
