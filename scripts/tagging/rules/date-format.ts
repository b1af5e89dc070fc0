import { possibleFix, safeFix } from '../findings/fixes.js';
import { eachFormatted, type Rule } from '../findings/rule.js';
import { dateReadings, hasBegun, isDate } from '../vocabulary/dates.js';

/** What the wiki allows for `start_date`, such as `~2020`, `before 2019`, `2010s` and `2019..2021`. */
function isRoughDate(text: string): boolean {
  const bare = text.replace(/^(?:~|(?:before|after|early|mid|late) )/, '');
  return /^(?:\d{3}0s|C\d\d)$/.test(bare) || bare.split('..').every(isDate);
}

/**
 * A whole date with the year first, which has one reading. `2025-3-1` may have lost a digit, and
 * `2011/12` may be two years.
 */
const UNAMBIGUOUS = /^\d{4}[-/.](?:[1-9][-/.](?:\d\d|[4-9])|(?:0[1-9]|1[0-2])[-/.]\d\d)$/;

/** The sure part of a date that ends in one digit where it may have had two. */
function beforeLastDigit(text: string): string[] {
  const [, year, month] = /^(\d{4})(?:[-/.](\d\d?)[-/.]|-)\d$/.exec(text) ?? [];
  if (year === undefined || UNAMBIGUOUS.test(text)) return [];
  return [month ? `${year}-${month.padStart(2, '0')}` : year];
}

export const dateFormat: Rule = {
  id: 'date-format',
  severity: 'warning',
  title: 'Malformed date',
  explanation:
    'Dates are written year first, as in 2025-03-12, since countries differ in the order of day and month.',
  messages: { message: '{key}={value} is not a date in the form YYYY-MM-DD.' },
  example: { 'surveillance:type': 'camera', check_date: '12/3/25' },
  check: eachFormatted(['date', 'roughDate'], ({ key, value, format }, { today }) => {
    const isValid = format === 'date' ? isDate : isRoughDate;
    const items = value.split(';').map((item) => item.trim());
    if (items.every(isValid)) return undefined;
    const text = value.trim();
    const rough = [
      text.replace(/^(\d{4}) ?- ?(\d{4})$/, '$1..$2'),
      text.replace(/^(.+)\?$/, '~$1'),
    ].filter(isValid);
    if (rough.length > 0) return { fixes: rough.map((each) => possibleFix({ [key]: each })) };
    const candidates = [beforeLastDigit(text), items.length > 1 ? [] : dateReadings(text)];
    const readings = candidates.flat().filter((date) => isDate(date) && hasBegun(date, today));
    const fix = UNAMBIGUOUS.test(text) ? safeFix : possibleFix;
    return { fixes: readings.map((date) => fix({ [key]: date })) };
  }),
};
