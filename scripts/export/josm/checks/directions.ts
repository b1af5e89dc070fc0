import { DIRECTION_WORDS } from '../../../tagging/direction/parse.js';
import {
  MINUS_ONE,
  PLAIN_FULL_TURN,
  POSITION,
  RELATIVE_DIRECTIONS,
} from '../../../tagging/direction/readings.js';
import { SURVEY_DEGREES } from '../../../tagging/direction/sector.js';
import { ALPR, COMPASS_POINTS, DIRECTION_KEYS, parseDirection } from '../../../tagging/index.js';
import { directionConflict } from '../../../tagging/rules/direction-conflict.js';
import { directionMissing } from '../../../tagging/rules/direction-missing.js';
import { directionNegative } from '../../../tagging/rules/direction-negative.js';
import { directionRepeated } from '../../../tagging/rules/direction-repeated.js';
import { directionSpelling } from '../../../tagging/rules/direction-spelling.js';
import { directionUnclear } from '../../../tagging/rules/direction-unclear.js';
import type { Lexicon } from '../../../tagging/vocabulary/lexicon.js';
import {
  DECIMAL_COMMA,
  EMPTY_RANGE,
  FULL_TURN,
  HARMLESS,
  NEGATIVE,
  READABLE,
  VALID,
} from '../direction-patterns.js';
import {
  classFor,
  has,
  holds,
  isMatch,
  lacks,
  mark,
  matches,
  mismatches,
  quote,
  report,
  tag,
  tagText,
  type Expression,
} from '../mapcss.js';
import { exactly, spelledAnyhow } from '../patterns.js';
import { kindClass, unreported } from './tags.js';

function replaced(subject: Expression, pairs: string[][]): Expression {
  return pairs.reduce(
    (inner, [from = '', to = '']) => `replace(${inner}, ${quote(from)}, ${quote(to)})`,
    subject,
  );
}

/** The value in upper case, without spaces, degree signs, commas and empty items. */
function tidied(key: string): Expression {
  const plain = replaced(`upper(${tag(key)})`, [
    [' ', ''],
    ['°', ''],
    [',', ';'],
  ]);
  return `join_list(";", trim_list(split(";", ${plain})))`;
}

/** The same text for the same bearings, in whatever order and whether in degrees or letters. */
function comparable(value: Expression): Expression {
  const names = [...DIRECTION_WORDS, ...COMPASS_POINTS].sort((a, b) => b.length - a.length);
  const degrees = replaced(
    value,
    names.map((name) => [name, String(parseDirection(name).sectors[0]?.start)]),
  );
  return `join_list(";", sort_list(uniq_list(split(";", ${degrees}))))`;
}

/** How each kind of unclear value looks. The first that matches gives the message. */
const REASONS = {
  'minus-one': MINUS_ONE,
  position: POSITION,
  'full-turn': `(?:.*[;,] *)?${FULL_TURN} *(?:[;,].*)?|${EMPTY_RANGE}`,
  'too-large': '[\\d;-]+',
  comma: DECIMAL_COMMA,
  traffic: '(?i)[NESW]/?B|[a-z]+[ _-]?bound',
};

/** A device whose `key` is a full turn, which on a lens that looks one way is north. */
const northClass = (key: string): string => classFor('north', key);

function checksFor(key: string, { facts }: Lexicon): string[] {
  const readable = classFor('readable', key);
  const misspelt = `.${readable}${mismatches(key, HARMLESS)}`;
  const done = classFor('reported', key);
  // On a shared node `direction` may be the host's: it gets no fix, and any text is allowed.
  const own = key === 'direction' ? '!.shared' : '';
  const unclear = `${unreported(key)}!.${readable}`;
  const relative = `(?i)${exactly(RELATIVE_DIRECTIONS)}`;
  return [
    mark(
      readable,
      `.device${matches(key, READABLE)}${mismatches(key, DECIMAL_COMMA)}${mismatches(key, EMPTY_RANGE)}`,
    ),
    report(directionRepeated, {
      key,
      when: `.${readable}${own}${holds(`count(split(";", ${comparable(tidied(key))})) < count(split(";", ${tidied(key)}))`)}`,
      sets: done,
    }),
    mark(
      northClass(key),
      ...Object.entries(facts.oneWayTags).map(
        ([other, values]) =>
          `.device${matches(key, PLAIN_FULL_TURN)}${matches(other, spelledAnyhow(values))}`,
      ),
    ),
    mark(done, `.${northClass(key)}`),
    report(directionNegative, {
      key,
      when: misspelt + own + matches(key, '-[1-9]\\d*'),
      fix: { [key]: `to_int(replace(concat(360 + ${tag(key)}), ".0", ""))` },
      sets: done,
    }),
    report(directionNegative, {
      key,
      when: `${misspelt}!.${done}${matches(key, NEGATIVE)}`,
      sets: done,
    }),
    report(directionSpelling, {
      key,
      when: `${misspelt}!.${done}${own}${holds(isMatch(VALID, tidied(key)))}`,
      params: { suggestion: tidied(key) },
      fix: { [key]: tidied(key) },
      sets: done,
    }),
    report(directionSpelling, {
      key,
      when: `${misspelt}!.${done}`,
      params: { suggestion: quote('like 90, NE or 338-23') },
    }),
    ...Object.entries(REASONS).map(([variant, pattern]) =>
      report(directionUnclear, { key, variant, when: unclear + matches(key, pattern), sets: done }),
    ),
    report(directionUnclear, {
      key,
      variant: 'relative',
      when: `${unclear}!.shared${matches(key, relative)}`,
    }),
    report(directionUnclear, { key, when: unclear + own + mismatches(key, relative) }),
  ];
}

export function directionChecks(lexicon: Lexicon): string[] {
  // As text, `080` and `80.0` would differ from `80`.
  const padded = '(?:.*[;-])?(?:0\\d.*|\\d+\\.\\d*0(?:[;-].*)?)';
  const isValid = (key: string): string => matches(key, VALID) + mismatches(key, padded);
  const isNorth = (key: string): string => `.${northClass(key)}`;
  const [first = '', second = ''] = DIRECTION_KEYS;
  // As a number, 360 compares like 0.
  const bothValid = [
    isValid(first) + isValid(second),
    isNorth(first) + isValid(second),
    isValid(first) + isNorth(second),
  ];
  const [one = '', other = ''] = DIRECTION_KEYS.map((key) => comparable(tag(key)));
  const areSingle = DIRECTION_KEYS.map((key) => mismatches(key, '.*[;-].*')).join('');
  const isClockwiseOf = (a: Expression, b: Expression): string =>
    holds(`to_double(${a}) > to_double(${b}) + ${SURVEY_DEGREES}`) +
    holds(`to_double(${a}) < to_double(${b}) + ${360 - SURVEY_DEGREES}`);
  const differ = [
    areSingle + isClockwiseOf(one, other),
    areSingle + isClockwiseOf(other, one),
    // MapCSS has no loop to compare lists by angle, so only their lengths tell.
    DIRECTION_KEYS.map((key) => mismatches(key, '.*-.*')).join('') +
      holds(`count(split(";", ${one})) != count(split(";", ${other}))`),
  ];
  const unaimed = `.${kindClass(ALPR)}${lacks('camera:direction')}`;
  return [
    ...DIRECTION_KEYS.flatMap((key) => checksFor(key, lexicon)),
    report(directionConflict, {
      key: 'direction',
      when: bothValid.flatMap((valid) => differ.map((each) => `.device!.shared${valid}${each}`)),
      params: { other: tagText('camera:direction') },
    }),
    report(directionMissing, { key: 'direction', when: unaimed + lacks('direction') }),
    report(directionMissing, {
      key: 'camera:direction',
      variant: 'shared',
      when: `${unaimed}.shared${has('direction')}`,
      params: { direction: tag('direction') },
    }),
  ];
}
