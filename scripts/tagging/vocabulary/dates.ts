// Dates as OpenStreetMap writes them: 2025, 2025-03 or 2025-03-12.

// prettier-ignore
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** Whether `text` is a year, a month or a day of the calendar. A time may follow a day. */
export function isDate(text: string): boolean {
  const [, year, month = '01', day = '01'] =
    /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:[T ]\d\d:[\d:.Z+-]+)?)?)?$/.exec(text) ?? [];
  const date = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
  return date.getUTCMonth() + 1 === Number(month) && date.getUTCDate() === Number(day);
}

/** The day where it begins first, 14 hours ahead of UTC. */
export const latestDay = (): string =>
  new Date(Date.now() + 14 * 60 * 60 * 1000).toISOString().slice(0, 10);

/** Whether the date has begun, on `today` or else anywhere on Earth by the clock. */
export const hasBegun = (date: string, today = latestDay()): boolean => date.slice(0, 10) <= today;

const written = (year: string, ...rest: (string | undefined)[]): string =>
  [
    year.length === 2 ? `20${year}` : year,
    ...rest.flatMap((part) => (part === undefined ? [] : String(Number(part)).padStart(2, '0'))),
  ].join('-');

function candidatesFor(text: string): string[] {
  const named = MONTHS.findIndex((month) => new RegExp(`\\b${month}`, 'i').test(text));
  const numbers: string[] =
    /^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1) ?? text.match(/\d+/g) ?? [];
  const [first = '', second, third, ...more] = numbers;
  if (named >= 0) {
    const year = numbers.find((each) => each.length === 4) ?? '';
    return third
      ? []
      : [
          written(
            year,
            String(named + 1),
            numbers.find((each) => each !== year),
          ),
        ];
  }
  if (more.length > 0) return [];
  if (first.length === 4) {
    const usual = written(first, second, third);
    return isDate(usual) || !third ? [usual] : [written(first, third, second)];
  }
  if (!third) return second?.length === 4 ? [written(second, first)] : [];
  return [written(third, second, first), written(third, first, second)];
}

/** The dates that a text in another form may mean: `12/3/25` is in March, or in December. */
export function dateReadings(text: string): string[] {
  return [...new Set(candidatesFor(text))].filter(isDate);
}
