import { mayDescribeHost } from '../device/ownership.js';
import { eachFault, respell, type Rule } from '../findings/rule.js';

export const valueSpelling: Rule = {
  id: 'value-spelling',
  severity: 'warning',
  title: 'Misspelt value',
  explanation: 'Maps and editors match values letter for letter.',
  messages: {
    message: '{key}={value} is usually written {suggestion}.',
    likely: '{key}={value} probably means {suggestion}.',
  },
  example: { 'surveillance:type': 'camera', 'surveillance:zone': 'trafic' },
  check: eachFault('valueSpelling', (fault, device) =>
    mayDescribeHost(fault.key, device) ? undefined : respell(fault),
  ),
};
