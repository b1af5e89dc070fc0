import {
  BOTH_ENDS,
  DECIMAL_COMMA,
  MINUS_ONE,
  POSITION,
  readingsOf,
  type UnclearReason,
} from './readings.js';
import { memoize } from '../memoize.js';
import {
  ALL_ROUND,
  COMPASS_POINTS,
  DEGREES_PER_POINT,
  normalizeDegrees,
  roundDegrees,
  type Sector,
} from './sector.js';
import { LONGEST_TEXT } from '../tags.js';

export type ParsedDirection =
  | { readonly status: 'valid'; readonly sectors: readonly Sector[] }
  /** The meaning is certain, but `formatDirection(sectors)` is how to write it. */
  | { readonly status: 'misspelt'; readonly sectors: readonly Sector[]; readonly negative: boolean }
  /** Only the mapper can tell. Each of the `readings` is a valid value that may have been meant. */
  | {
      readonly status: 'unclear';
      readonly sectors: readonly [];
      readonly reason: UnclearReason;
      readonly readings: readonly string[];
    };

/** Accepted on their own, though not in a range: `north-east` may be one bearing or two. */
export const DIRECTION_WORDS: readonly string[] = ['north', 'east', 'south', 'west'];

const MOST_READINGS = 4;

const DEGREES = /^([-+]?)(\d+(?:\.\d+)?|\.\d+)\s*(?:[°º˚]|deg(?:rees?)?)?$/i;
// In `90 -30` the dash may be a minus sign, so a space before it needs one after it too.
const RANGE = /^(-?[^-]*[^-\s])(?:-\s*|\s+-\s+)(\S.*)$/;
/** Three or more whole bearings, as in `90,180,270`. Nobody writes decimals that way. */
export const PLAIN_LIST = '\\s*-?\\d+(?:,\\d{2,3}){2,},?\\s*';
const ONLY_PLAIN_LIST = new RegExp(`^${PLAIN_LIST}$`);
const ONLY_POSITION = new RegExp(`^${POSITION}$`);
const ONLY_BOTH_ENDS = new RegExp(`^${BOTH_ENDS}$`);
const ONLY_MINUS_ONE = new RegExp(`^${MINUS_ONE}$`);

interface Bearing {
  /** From 0 to 360 inclusive, since a range may end on 360. */
  degrees: number;
  text: string;
  negative: boolean;
}

interface Item {
  sector: Sector;
  negative: boolean;
}

function readBearing(text: string): Bearing | undefined {
  const [, sign, digits] = DEGREES.exec(text) ?? [];
  if (digits === undefined) {
    const index = COMPASS_POINTS.findIndex((point) => point === text.toUpperCase());
    const point = COMPASS_POINTS[index];
    if (!point || !/^[a-z]+$/i.test(text)) return undefined;
    return { degrees: index * DEGREES_PER_POINT, text: point, negative: false };
  }
  const size = Number(digits);
  if (sign === '-') {
    const degrees = normalizeDegrees(-size);
    return size < 360 ? { degrees, text: String(degrees), negative: true } : undefined;
  }
  if (size > 360) return undefined;
  return { degrees: size, text: digits.replace(/^\./, '0.'), negative: false };
}

function readSingle(text: string): Item | undefined {
  const abbreviated = /^(?:north|east|south|west)+$/i.test(text)
    ? text.replace(/north|east|south|west/gi, (word) => word.charAt(0))
    : text;
  const bearing = readBearing(abbreviated);
  if (!bearing || bearing.degrees === 360) return undefined;
  const written = DIRECTION_WORDS.includes(text) ? text : bearing.text;
  const sector = { start: normalizeDegrees(bearing.degrees), width: 0, text: written };
  return { sector, negative: bearing.negative };
}

const asWritten = ({ degrees, negative }: Bearing): number =>
  negative && degrees > 0 ? degrees - 360 : degrees;

function readRange(text: string): Item | undefined {
  const [, first = '', second = ''] = RANGE.exec(text) ?? [];
  const from = readBearing(first);
  const to = readBearing(second);
  if (!from || !to) return undefined;
  // `n-e` may be `NE`, so only the exact `N-E` is a range for sure.
  const mayBePoint = COMPASS_POINTS.some((point) => point === from.text + to.text);
  if (mayBePoint && text !== `${from.text}-${to.text}`) return undefined;
  const negative = from.negative || to.negative;
  if (from.degrees === 0 && to.degrees === 360) return { sector: ALL_ROUND, negative };
  const start = normalizeDegrees(from.degrees);
  const width = normalizeDegrees(normalizeDegrees(to.degrees) - start);
  // As numbers, the ends of `-90-300` are more than a full turn apart; as bearings, 30°.
  if (width === 0 || Math.abs(asWritten(to) - asWritten(from)) > 360) return undefined;
  const ends = [from, to].map((end) => (end.degrees === 360 ? '0' : end.text));
  return { sector: { start, width, text: ends.join('-') }, negative };
}

function readItem(text: string): Item | undefined {
  return readSingle(text) ?? readRange(text);
}

const mayHaveDecimalComma = (item: string): boolean =>
  item.search(DECIMAL_COMMA) !== -1 && !ONLY_PLAIN_LIST.test(item);

/** A comma parts items, unless it could be a decimal comma. */
function splitItems(value: string): string[] {
  return value
    .replace(/[‐-—−]/g, '-')
    .split(/;|,\s/)
    .flatMap((item) => (mayHaveDecimalComma(item) ? item : item.split(',')))
    .map((item) => item.trim())
    .filter((item) => item !== '');
}

const isFullTurn = (text: string): boolean => readBearing(text)?.degrees === 360;

/** Among other bearings 360 is north, since nobody lists them beside all round. */
function withNorth(texts: string[]): string[] {
  if (texts.every(isFullTurn)) return texts;
  if (texts.includes('0')) return texts.filter((text) => !isFullTurn(text));
  return texts.map((text) => (isFullTurn(text) ? '0' : text));
}

function readAll(texts: string[]): Item[] | undefined {
  const items = texts.map(readItem);
  return items.length > 0 && items.every((item) => item !== undefined) ? items : undefined;
}

function spell(items: Item[]): string {
  return items.map(({ sector }) => sector.text).join(';');
}

/** Every way to replace the unreadable items by their readings, likeliest first. */
function unclear(texts: string[]): ParsedDirection {
  let reason: UnclearReason | undefined;
  let lists: string[][] = [[]];
  for (const text of texts) {
    let choices = [text];
    if (!readItem(text)) {
      const found = readingsOf(text);
      reason ??= found.reason;
      choices = found.readings
        .filter((reading) => readAll(splitItems(reading)))
        // Nobody lists other bearings beside all round.
        .filter((reading) => texts.length === 1 || reading !== ALL_ROUND.text);
    }
    lists = lists
      .flatMap((list) => choices.map((choice) => [...list, ...splitItems(choice)]))
      .slice(0, MOST_READINGS);
  }
  const readings = new Set(lists.map((list) => spell(readAll(list) ?? [])).filter(Boolean));
  return { status: 'unclear', sectors: [], reason: reason ?? 'text', readings: [...readings] };
}

/** Reads a value of `direction` or `camera:direction`. Results are shared: do not change them. */
export const parseDirection: (value: string) => ParsedDirection = memoize((value) => {
  // The limit also keeps the patterns above quick.
  if (value.length > LONGEST_TEXT) return unclear([]);
  if (ONLY_POSITION.test(value)) {
    const asList = /\.\d{4}/.test(value) ? undefined : readAll(splitItems(value));
    return {
      status: 'unclear',
      sectors: [],
      reason: 'position',
      readings: asList ? [spell(asList)] : [],
    };
  }
  if (ONLY_BOTH_ENDS.test(value))
    return { status: 'unclear', sectors: [], reason: 'full-turn', readings: ['0-360', '0'] };
  if (ONLY_MINUS_ONE.test(value))
    return { status: 'unclear', sectors: [], reason: 'minus-one', readings: ['359'] };
  const texts = withNorth(splitItems(value));
  const items = readAll(texts);
  if (!items) return unclear(texts);
  const sectors = items.map((item) => item.sector);
  const spelling = spell(items);
  if (spelling === value) return { status: 'valid', sectors };
  if (spelling.length > LONGEST_TEXT) return unclear([]);
  return { status: 'misspelt', sectors, negative: items.some((item) => item.negative) };
});

function formatSector(sector: Sector): string {
  const start = normalizeDegrees(sector.start);
  const width = roundDegrees(sector.width);
  const written = sector.text === undefined ? undefined : readItem(sector.text)?.sector;
  if (written?.text && written.start === start && written.width === width) return written.text;
  if (width >= 360) return '0-360';
  return width > 0 ? `${start}-${normalizeDegrees(start + width)}` : String(start);
}

/** The tag value for `sectors`: valid, or empty if there are none. */
export function formatDirection(sectors: readonly Sector[]): string {
  return sectors.map(formatSector).join(';');
}

/** Whether two directions cover the same bearings, in whatever order and spelling. */
export function sameSectors(a: readonly Sector[], b: readonly Sector[]): boolean {
  const within = (some: readonly Sector[], others: readonly Sector[]): boolean =>
    some.every(({ start, width }) => others.some((o) => o.start === start && o.width === width));
  return within(a, b) && within(b, a);
}
