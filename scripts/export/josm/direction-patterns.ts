// The grammar of a direction as regular expressions, which is all that MapCSS has. They are valid
// in JavaScript too, so that a property test can hold them to the parser.
import { DIRECTION_WORDS, PLAIN_LIST } from '../../tagging/direction/parse.js';
import {
  BOTH_ENDS,
  MINUS_ONE,
  PLAIN_FULL_TURN,
  POSITION,
} from '../../tagging/direction/readings.js';
import { COMPASS_POINTS } from '../../tagging/index.js';
import { anyOf } from './patterns.js';

const anyCase = (text: string): string =>
  text.replace(/[a-z]/gi, (letter) => `[${letter.toUpperCase()}${letter.toLowerCase()}]`);

const WHOLE_DEGREES = '0*(?:\\d|[1-9]\\d|[12]\\d\\d|3[0-5]\\d)';
const DEGREES = `${WHOLE_DEGREES}(?:\\.\\d+)?`;
const BEARING = anyOf([DEGREES, ...COMPASS_POINTS]);

/** A range that ends where it starts, as in `90-90`. */
export const EMPTY_RANGE = '(?:.*[;,] *)?(?:([^;, ]+) *- *\\1|360 *- *0) *(?:[;,].*)?';

const ITEM = anyOf([`${BEARING}(?:-${BEARING})?`, '0-360', ...DIRECTION_WORDS]);
export const VALID = `${ITEM}(?:;${ITEM})*`;

const HARMLESS_ITEM = anyOf([ITEM, `${BEARING}-360`]);
/** Valid, or with a range that ends on 360. */
export const HARMLESS = `${HARMLESS_ITEM}(?:;${HARMLESS_ITEM})*`;

const UNIT = `(?: *(?:[°º˚]|${anyCase('deg')}(?:${anyCase('ree')}[Ss]?)?))?`;
const LOOSE_BEARING = anyOf([
  `[-+−]?(?:${DEGREES}|\\.\\d+)${UNIT}`,
  ...COMPASS_POINTS.map(anyCase),
]);
export const FULL_TURN = `\\+?${PLAIN_FULL_TURN}${UNIT}`;
const RANGE_END = anyOf([LOOSE_BEARING, FULL_TURN]);
const LONG_POINTS = COMPASS_POINTS.map((point) =>
  [...point]
    .map((letter) =>
      anyCase(DIRECTION_WORDS.find((word) => word[0] === letter.toLowerCase()) ?? ''),
    )
    .join(''),
);
const DASH = '(?:[-–] *| +[-–] +)';
const HALVES = COMPASS_POINTS.filter((point) => point.length > 1).map(
  (point) => [point.charAt(0), point.slice(1)] as const,
);
const hyphenated = (spell: (half: string) => string, dash: string): string =>
  `${anyOf(HALVES.map((halves) => halves.map(spell).join(dash)))} *(?:[;,]|$)`;
/** `n-e` may be `NE`, so only the exact `N-E` is a range for sure. */
const NO_POINT = `(?!(?!${hyphenated(String, '[-–]')})${hyphenated(anyCase, DASH)})`;
const LOOSE_ITEM = anyOf([`${NO_POINT}${RANGE_END}${DASH}${RANGE_END}`, RANGE_END, ...LONG_POINTS]);

const NEVER_CERTAIN = anyOf([`[;, ]*(?:${FULL_TURN}[;, ]*)+`, BOTH_ENDS, MINUS_ONE, POSITION]);

/** Valid, or with a meaning that is certain. */
export const READABLE = `(?!${NEVER_CERTAIN}$)[;, ]*(?:${LOOSE_ITEM} *(?:[;,][;, ]*|$))+`;

const ITEM_END = '(?:;|, )';

/** An item with a comma that may be a decimal comma. */
export const DECIMAL_COMMA =
  `(?:.*${ITEM_END})?(?!${PLAIN_LIST}(?:${ITEM_END}|$))` +
  `(?: *|(?:(?!${ITEM_END}).)*(?<![\\d.])\\d+),\\d+(?![\\d.]).*`;

export const NEGATIVE = '(?:.*[;,–-])? *(?<![0-9A-Za-z°º˚] {0,9})[-−]\\.?\\d.*';
