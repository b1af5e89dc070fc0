import { normalizeDegrees, oppositePoint } from './sector.js';

/** Why a direction cannot be read. */
export type UnclearReason =
  /** `360` or `90-90`: one bearing, or all round. */
  | 'full-turn'
  /** `370` or `90180270`. */
  | 'too-large'
  /** `73,1`: a list, or a decimal comma. */
  | 'comma'
  /** `NB`: the way the traffic moves. */
  | 'traffic'
  /** `forward`: it needs a way to be relative to. */
  | 'relative'
  /** `-1`: 359, or a program's way to say unknown. */
  | 'minus-one'
  /** `34.6455, 50.8938`: a latitude and a longitude. */
  | 'position'
  | 'text';

export const RELATIVE_DIRECTIONS: readonly string[] = ['forward', 'backward', 'both'];

/** A comma that may be a decimal one: it has a whole number after it, and one or nothing before. */
export const DECIMAL_COMMA = /(^\s*|(?<![\d.])\d+),(\d+)(?![\d.])/g;

const COMMA_OR_SPACE = '(?:\\s*,\\s*|\\s+)';

const twoNumbers = (first: string, second: string, between = COMMA_OR_SPACE): string =>
  `-?${first}°?${between}-?${second}°?`;

/** A latitude and a longitude in either order, each with at least so many decimals. */
function coordinates(decimals: number, between?: string): string {
  const latitude = `[1-8]?\\d\\.\\d{${decimals},}`;
  const longitude = `(?:1[0-7]\\d|\\d\\d?)\\.\\d{${decimals},}`;
  return `(?:${twoNumbers(latitude, longitude, between)}|${twoNumbers(longitude, latitude, between)})`;
}

/**
 * Nobody measures two bearings to a ten-thousandth of a degree, and few to a hundredth. With a
 * minus sign, less is enough.
 */
export const POSITION = `\\s*(?:${[
  twoNumbers('\\d{1,3}\\.\\d{4,}', '\\d{1,3}\\.\\d{4,}'),
  coordinates(2),
  `(?=.*-)${coordinates(1)}`,
  `(?=.*-)${coordinates(2, '\\s*;\\s*')}`,
].join('|')})\\s*`;

const whole = (digits: string): string => `0*${digits}(?:\\.0+)?`;
const withUnit = (digits: string): string => `${whole(digits)}(?: *(?:[°º˚]|deg(?:rees?)?))?`;

export const PLAIN_FULL_TURN = whole('360');
const [START, END] = [withUnit('0'), withUnit('360')];
/** `0;360` is north twice, or `0-360` with the wrong sign. */
export const BOTH_ENDS = `[\\s;]*(?:${START}\\s*[;,][\\s;]*${END}|${END}\\s*[;,][\\s;]*${START})[\\s;,]*`;
export const MINUS_ONE = `[\\s;,]*[-‐-—−]${withUnit('1')}[\\s;,]*`;

/** The DeFlock app writes no more bearings than this. */
const LONGEST_LIST = 8;

/** The ways to cut `digits` into distinct bearings, as `90180` into 90 and 180. */
function cutsOf(digits: string, before: string[] = []): string[][] {
  if (digits === '') return [before];
  if (before.length === LONGEST_LIST) return [];
  const heads = digits.startsWith('0') ? ['0'] : [digits.slice(0, 3), digits.slice(0, 2)];
  return [...new Set(heads)]
    .filter((head) => head === '0' || (Number(head) >= 10 && Number(head) < 360))
    .filter((head) => !before.includes(head))
    .flatMap((head) => cutsOf(digits.slice(head.length), [...before, head]));
}

function readingsOfNumber(number: string): string[] {
  const degrees = Number(number);
  const wrapped = Math.abs(degrees) < 1000 ? [String(normalizeDegrees(degrees))] : [];
  const cuts = /^\d+$/.test(number) ? cutsOf(number) : [];
  const fewest = Math.min(...cuts.map((cut) => cut.length));
  return [...wrapped, ...cuts.filter((cut) => cut.length === fewest).map((cut) => cut.join(';'))];
}

function readingsOfText(item: string): string[] {
  const short = item.replace(/north|east|south|west/gi, (word) => word.charAt(0));
  const parts = short.split(/\s+(?:and|&|\+)\s+|[\s/|&+_]+/i);
  const inLetters = /^[NESW\s_-]+$/i.test(short) ? [short.replace(/[\s_-]/g, '')] : [];
  const wrapped = short.replace(/\d+(?:\.\d+)?/g, (n) => String(normalizeDegrees(Number(n))));
  return [
    ...inLetters,
    // `WS` for `SW`.
    /^[EW][NS]$/i.test(short) ? short.charAt(1) + short.charAt(0) : '',
    // `n-e` may also be a range.
    ...(inLetters.length > 0 ? [short.toUpperCase().replace(/\s*-\s*/, '-')] : []),
    parts.join(';'),
    short.replace(/\s+to\s+|\s*\.\.+\s*|\s+-/i, '-'),
    ...(/^\d{1,3}(?:\.\d+)?-\d{1,3}(?:\.\d+)?$/.test(short) ? [wrapped] : []),
    // A bearing with something pasted after it.
    /^\d{1,3}(?=[a-z]{2})/i.exec(item)?.[0] ?? '',
  ];
}

/** What one unreadable list item may mean, likeliest first. The parser drops invalid readings. */
export function readingsOf(item: string): { reason: UnclearReason; readings: string[] } {
  const bare = item.replace(/\s*[°º˚]/g, '');
  if (/^-?\d+(?:\.\d+)?$/.test(bare)) {
    return Number(bare) === 360
      ? { reason: 'full-turn', readings: ['0', '0-360'] }
      : { reason: 'too-large', readings: readingsOfNumber(bare) };
  }
  const [, end] = /^(\w+(?:\.\d+)?)\s*-\s*\1$/.exec(bare.replace(/\b360\b/g, '0')) ?? [];
  if (end !== undefined) return { reason: 'full-turn', readings: [end, '0-360'] };
  if (bare.includes(',')) {
    const readings = [bare.replaceAll(',', ';'), bare.replace(DECIMAL_COMMA, '$1.$2')];
    return { reason: 'comma', readings: /,\d(?!\d)/.test(bare) ? readings.reverse() : readings };
  }
  const [, letter, word] =
    /^(?:([NESW])\/?B|(north|east|south|west)[\s_-]?bound)$/i.exec(bare) ?? [];
  const heading = (letter ?? word)?.charAt(0).toUpperCase();
  if (heading) return { reason: 'traffic', readings: [heading, oppositePoint(heading)] };
  if (RELATIVE_DIRECTIONS.includes(bare.toLowerCase())) return { reason: 'relative', readings: [] };
  if (/^(?:all|all[\s_-]?a?round|omni\w*)$/i.test(bare)) {
    return { reason: 'text', readings: ['0-360'] };
  }
  return { reason: 'text', readings: readingsOfText(bare) };
}
