import { asBearing } from '../findings/as-bearing.js';
import { possibleFix } from '../findings/fixes.js';
import { eachFault, type Rule } from '../findings/rule.js';
import { spreadWords } from '../findings/spread-words.js';
import { KIND_KEY } from '../tags.js';
import { isTellingValue } from '../vocabulary/misplaced-values.js';

const MOST_CHOICES = 5;

export const valueUnknown: Rule = {
  id: 'value-unknown',
  severity: 'warning',
  title: 'Unknown value',
  explanation: 'This key has a fixed list of values, and maps understand no others.',
  messages: {
    message: '{key}={value} is not one of: {options}.',
    number: '{key}={value} is a number, but this key takes words such as: {options}.',
  },
  example: { 'surveillance:type': 'camera', 'camera:type': 'hidden' },
  check: eachFault('unknownValue', ({ key, value: text, readings }, device) => {
    const { values = [], closed } = device.lexicon.lists.get(key) ?? {};
    if (!closed) {
      const params = { options: values.slice(0, MOST_CHOICES).join(', ') };
      return { variant: 'number', params, fixes: asBearing(key, device) };
    }
    const hasLens = Object.keys(device.tags).some((each) => each.startsWith('camera:'));
    const fitting = values.filter(
      (value) => !(key === KIND_KEY && hasLens && device.lexicon.lacksLens(value)),
    );
    const choices = readings.length > 0 || values.length > MOST_CHOICES ? readings : fitting;
    // `weather`, and the second word of `camera dome`, are facts too.
    const others = isTellingValue(text) && spreadWords(key, device);
    return {
      params: { options: device.lexicon.optionsText(key) },
      fixes: choices.map((value) => possibleFix({ ...others, [key]: value })),
    };
  }),
};
