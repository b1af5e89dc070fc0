// What a field says about the form of its values: bounds, patterns and links.
import { causeOf } from '../../support/errors.js';
import { fieldCheck, isNumber } from './fields.js';

const impossibleBounds = fieldCheck(
  {
    id: 'impossible-bounds',
    severity: 'error',
    summary: '`minValue` is above `maxValue`, or the default is not a number between them.',
    alsoIfDamaged: true,
  },
  function* (field) {
    const { minValue = -Infinity, maxValue = Infinity, default: value } = field;
    if (minValue > maxValue) {
      yield [
        ['minValue'],
        `No number is at least ${minValue} and at most ${maxValue}. Swap or correct the bounds.`,
      ];
      return;
    }
    if (!isNumber(field) || value === undefined) return;
    const number = Number(value);
    if (!(number >= minValue && number <= maxValue)) {
      yield [
        ['default'],
        `"${value}" is not a number within the field's bounds. Correct the default or the bounds.`,
      ];
    } else if (field.type === 'integer' && !Number.isInteger(number)) {
      yield [
        ['default'],
        `"${value}" is not a whole number. Round it, or make the field a "number".`,
      ];
    }
  },
);

const invalidPattern = fieldCheck(
  {
    id: 'invalid-pattern',
    severity: 'error',
    summary: 'A `pattern` is not a regular expression.',
    alsoIfDamaged: true,
  },
  function* ({ pattern = '' }) {
    if (/^\/(?:\^.*|.*\$)\/[a-z]*$/.test(pattern)) {
      yield [['pattern'], 'With the slashes around it, this matches nothing. Remove them.'];
    }
    try {
      new RegExp(pattern);
    } catch (error) {
      yield [['pattern'], `${causeOf(error)}. Correct it; in JSON a backslash is written twice.`];
    }
  },
);

function faultOfUrlFormat(format: string): string | undefined {
  if (!format.includes('{value}')) {
    return "Every value would link to the same page. Put {value} where the tag's value goes.";
  }
  const link = format.replace('{value}', 'x');
  const [unfilled] = /\{\w+\}/.exec(link) ?? [];
  if (unfilled)
    return `iD fills in only the first {value}, and would leave ${unfilled} in the link. Remove it.`;
  if (!/^https?:\/\/\S+$/.test(link) || !URL.canParse(link)) {
    return 'This is not a web address. Start it with https:// and leave out spaces.';
  }
  return /^https?:\/\/.+\//.test(link)
    ? undefined
    : "iD's form fails on an address with no / after the host name. Add one.";
}

const invalidUrlFormat = fieldCheck(
  {
    id: 'invalid-url-format',
    severity: 'error',
    summary: 'A `urlFormat` is not a web address with a path and one `{value}` in it.',
    alsoIfDamaged: true,
  },
  function* ({ urlFormat }) {
    const fault = urlFormat !== undefined && faultOfUrlFormat(urlFormat);
    if (fault) yield [['urlFormat'], fault];
  },
);

export const FIELD_FORMAT_CHECKS = [impossibleBounds, invalidPattern, invalidUrlFormat];
