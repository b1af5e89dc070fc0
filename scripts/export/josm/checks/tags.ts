// Checks of single tags. As in the audit, the first check to report a tag is the only one.
import { DIRECTION_KEYS } from '../../../tagging/index.js';
import type { Lexicon } from '../../../tagging/vocabulary/lexicon.js';
import { deprecatedTag } from '../../../tagging/rules/deprecated-tag.js';
import { keySpelling } from '../../../tagging/rules/key-spelling.js';
import { placeholderValue } from '../../../tagging/rules/placeholder-value.js';
import { tagsInValue } from '../../../tagging/rules/tags-in-value.js';
import { valueOutOfRange } from '../../../tagging/rules/value-out-of-range.js';
import { wikidataFormat } from '../../../tagging/rules/wikidata-format.js';
import { photoFormOf } from '../../../tagging/vocabulary/photos.js';
import { ID_KEYS, NAME_KEYS } from '../../../tagging/vocabulary/read-tag.js';
import { mayBeHostsKey } from '../../../tagging/device/host.js';
import {
  holdsNames,
  KEY_AND_SIGN,
  SIGN_BETWEEN_WORDS,
} from '../../../tagging/vocabulary/pasted-tags.js';
import { DEVICE_KEY, DEVICE_VALUE, KIND_KEY } from '../../../tagging/tags.js';
import { classFor, equals, has, holds, mark, matches, quote, report, tag } from '../mapcss.js';
import { exactly, oneSlipFrom, placeholderOf } from '../patterns.js';

/** The class of devices of one kind, in whichever spelling. */
export const kindClass = (kind: string): string => classFor('kind', kind);

/** A device that has `key`, with a value that no check has dealt with yet. */
export const unreported = (key: string): string =>
  `.device${has(key)}!.${classFor('reported', key)}`;

/** A device whose `key` has a real value: no placeholder, and no pasted tags. */
export const meaningful = (key: string): string => `.device${has(key)}!.${classFor('void', key)}`;

/** A device with a key that matches. The tag comes first so that JOSM skips other objects at once. */
export const deviceWithKeyLike = (pattern: string): string =>
  `${equals(DEVICE_KEY, DEVICE_VALUE)}[/${pattern}/]`;

/** JOSM replaces this by the key that `deviceWithKeyLike` found. */
export const MATCHED_KEY = quote('{1.key}');

function voidValueChecks(key: string, lexicon: Lexicon): string[] {
  const { lists, keys, vocabulary } = lexicon;
  const presetValues = vocabulary.presetTags.flatMap(([each, value]) =>
    each === key ? value : [],
  );
  const offered = [...(lists.get(key)?.values ?? []), ...presetValues];
  const sets = classFor('void', key);
  const reported = classFor('reported', key);
  const isName = holdsNames(key, lexicon);
  const otherTag = lists.has(key)
    ? `.*${SIGN_BETWEEN_WORDS}`
    : `(?:.*[ _;,])?${exactly([...keys])} *=`;
  const pasted = `(?!\\w+://\\S*$)${isName ? `.*${KEY_AND_SIGN}` : otherTag}.*`;
  const placeholder =
    placeholderOf(lexicon.facts.placeholders) + (NAME_KEYS.includes(key) ? '|(?i:none)' : '');
  const isDirection = DIRECTION_KEYS.some((each) => each === key);
  return [
    offered.length > 0 ? mark(reported, `.device${matches(key, exactly(offered))}`) : '',
    report(tagsInValue, {
      key,
      when: `${unreported(key)}[${quote(key)}*="="]${matches(key, pasted)}`,
      sets,
    }),
    isDirection
      ? ''
      : report(placeholderValue, { key, when: unreported(key) + matches(key, placeholder), sets }),
    mark(reported, `.${sets}`),
  ];
}

function idChecks(key: string): string[] {
  const sets = classFor('reported', key);
  const suggestion = `concat("Q", get(regexp_match(".*?(\\\\d+) *", ${tag(key)}), 1))`;
  const respelt =
    unreported(key) +
    matches(key, '(?i) *(?:https?://(?:www\\.)?wikidata\\.org/(?:wiki|entity)/)?q[1-9]\\d* *');
  const params = { suggestion };
  return [
    mark(sets, `.device${matches(key, 'Q[1-9]\\d*(?: *; *Q[1-9]\\d*)*')}`),
    mayBeHostsKey(key)
      ? report(wikidataFormat, { key, when: `${respelt}.shared`, params, sets })
      : '',
    report(wikidataFormat, { key, when: respelt, params, fix: { [key]: suggestion }, sets }),
    report(wikidataFormat, { key, variant: 'unreadable', when: unreported(key) }),
  ];
}

/** A pattern for keys is written between slashes, where only the plainest characters are safe. */
function keyChecks({ keys, facts }: Lexicon): string[] {
  const isPlain = (key: string): boolean => /^[a-z][a-z_:]*$/i.test(key);
  const plain = [...keys].filter((key) => isPlain(key) && key === key.toLowerCase());
  return plain.map((key) => {
    const [, prefix = '', last = ''] = /^(.*:)?(.*)$/.exec(key) ?? [];
    // Only its value tells a slip for `panoramax` from a word such as `panorama`.
    const slips = /_/.test(last) || photoFormOf(key, facts) ? [] : [prefix + oneSlipFrom(last)];
    const pattern = [`(?i:${key.replace(/[_:]/g, '[_:. -]?')})`, ...slips].join('|');
    const alike = [...keys, ...facts.establishedKeys].filter(
      (other) => other === key || other.slice(0, 3).toLowerCase() === key.slice(0, 3),
    );
    const known = alike.filter(isPlain).join('|');
    return report(keySpelling, {
      key,
      when: deviceWithKeyLike(`^(?!(?:${known}|.*[0-9])$)(?:${pattern})$`),
      params: { key: MATCHED_KEY, suggestion: quote(key) },
      sets: key === KIND_KEY ? 'typeElsewhere' : undefined,
    });
  });
}

export function tagChecks(lexicon: Lexicon): string[] {
  const { lists, vocabulary, otherDeprecations } = lexicon;
  const keys = new Set([...lists.keys(), ...NAME_KEYS, ...DIRECTION_KEYS]);
  return [
    ...[...keys].flatMap((key) => voidValueChecks(key, lexicon)),
    ...ID_KEYS.flatMap(idChecks),
    ...keyChecks(lexicon),
    ...[...lexicon.synonyms]
      .filter(([key]) => !lexicon.keys.has(key) && !lexicon.facts.establishedKeys.includes(key))
      .map(([key, intended]) =>
        report(keySpelling, {
          key,
          when: `.device!.shared${has(key)}`,
          params: { suggestion: quote(intended) },
        }),
      ),
    ...vocabulary.ranges.map(({ key, min, max }) => {
      const number = `to_double(get(regexp_match("(-?\\\\d+(?:\\\\.\\\\d+)?).*", ${tag(key)}), 1))`;
      const beyond = [
        min === undefined ? [] : `${number} < ${min}`,
        max === undefined ? [] : `${number} > ${max}`,
      ];
      return report(valueOutOfRange, {
        key,
        when: beyond.flat().map((test) => `.device${matches(key, '-?\\d.*')}${holds(test)}`),
        params: { min: quote(String(min ?? '-∞')), max: quote(String(max ?? '∞')) },
      });
    }),
    ...otherDeprecations.flatMap(({ old }) => {
      const conditions = Object.entries(old).map(([key, value]) =>
        value === '*' ? has(key) : equals(key, value),
      );
      const [key] = Object.keys(old);
      return key
        ? report(deprecatedTag, { key, variant: 'other', when: `.device${conditions.join('')}` })
        : [];
    }),
  ];
}
