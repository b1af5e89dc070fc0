import { mayBeHostsKey } from '../../../tagging/device/host.js';
import { DEVICE_ONLY_KEY } from '../../../tagging/device/ownership.js';
import type { Lexicon } from '../../../tagging/vocabulary/lexicon.js';
import { DENIALS } from '../../../tagging/vocabulary/listed-values.js';
import { everydayWords } from '../../../tagging/vocabulary/likely-values.js';
import {
  isTellingValue,
  neighboursOf,
  rivalKeys,
} from '../../../tagging/vocabulary/misplaced-values.js';
import { deprecatedTag } from '../../../tagging/rules/deprecated-tag.js';
import { surveillanceDenied } from '../../../tagging/rules/surveillance-denied.js';
import { typeSpelling } from '../../../tagging/rules/type-spelling.js';
import { valueDiscouraged } from '../../../tagging/rules/value-discouraged.js';
import { valueInWrongKey, WATCHED_KEYS } from '../../../tagging/rules/value-in-wrong-key.js';
import { valueSeparator } from '../../../tagging/rules/value-separator.js';
import { valueSpelling } from '../../../tagging/rules/value-spelling.js';
import { valueUnknown } from '../../../tagging/rules/value-unknown.js';
import { settle } from '../../../tagging/vocabulary/pack-spelling.js';
import { KIND_KEY, MAKER_KEYS, MODEL_KEY } from '../../../tagging/tags.js';
import type { ValueList } from '../../../tagging/vocabulary/vocabulary.js';
import { classFor, equals, holds, mark, matches, quote, report, tag } from '../mapcss.js';
import { exactly, isNear, literal, spelledAnyhow } from '../patterns.js';
import { unreported } from './tags.js';

/** One of a key's values, with the deprecated values that lead to it. */
export function spellingsOf(key: string, value: string, lexicon: Lexicon): string[] {
  const olds = [...(lexicon.replacements.get(key)?.keys() ?? [])];
  return [value, ...olds.filter((old) => settle(key, old, lexicon) === value)];
}

const valueLists = ({ lists }: Lexicon): ValueList[] =>
  [...lists.values()].filter(({ key }) => !MAKER_KEYS.includes(key));

/** Values that can only mean one thing, and so get a fix. */
export function certainValueChecks(lexicon: Lexicon): string[] {
  const respell = (
    rule: typeof valueSpelling,
    key: string,
    condition: string,
    value: string,
  ): string[] => {
    const check = { key, params: { suggestion: quote(value) }, sets: classFor('reported', key) };
    const when = unreported(key) + condition;
    const fix = { [key]: quote(value) };
    return [
      mayBeHostsKey(key) ? report(rule, { ...check, when: `${when}.shared` }) : '',
      report(key === KIND_KEY ? typeSpelling : rule, { ...check, when, fix }),
    ];
  };
  return [
    ...[...lexicon.replacements].flatMap(([key, olds]) =>
      [...olds.keys()].flatMap((old) => {
        const value = settle(key, old, lexicon);
        return value === old ? [] : respell(deprecatedTag, key, equals(key, old), value);
      }),
    ),
    ...valueLists(lexicon).flatMap(({ key }) =>
      lexicon
        .accepted(key)
        .flatMap((value) =>
          respell(
            valueSpelling,
            key,
            matches(
              key,
              `(?!${literal(value)}$)${spelledAnyhow(spellingsOf(key, value, lexicon))}`,
            ),
            value,
          ),
        ),
    ),
  ];
}

function listChecks({ key, values }: ValueList, lexicon: Lexicon): string[] {
  const sets = classFor('reported', key);
  const option = exactly(values);
  const known = exactly(lexicon.accepted(key));
  const parted = ['|', '/', ','].reduce(
    (inner, char) => `replace(${inner}, "${char}", ";")`,
    tag(key),
  );
  const suggestion = `join_list(";", trim_list(split(";", replace(${parted}, ";_", ";"))))`;
  const separated = (pattern: string): Parameters<typeof report>[1] => ({
    key,
    when: unreported(key) + matches(key, pattern),
    params: { suggestion },
    sets,
  });
  const word = `(?:${known}|[^;,|/ _]+)`;
  const sign = '[ _]*[;,|/][ _]*';
  return [
    report(valueSeparator, {
      ...separated(`(?:${option}(?: ?[;,][ _]?|$))+|${known};`),
      fix: { [key]: suggestion },
    }),
    report(valueSeparator, {
      ...separated(
        `(?=.*[,|].)(?:${word}${sign})*${known}(?:${sign}${word})*|${known}(?:/${known})+`,
      ),
      variant: 'likely',
    }),
  ];
}

/** A model's name in this key, and this key's values in a neighbour that has no list. */
function strayChecks(key: string, lexicon: Lexicon): string[] {
  const misplaced = (from: string, to: string): string =>
    report(valueInWrongKey, {
      key: from,
      when:
        unreported(from) +
        (lexicon.lists.has(from) || DEVICE_ONLY_KEY.test(from) ? '' : '!.shared') +
        matches(from, spelledAnyhow(lexicon.accepted(to).filter(isTellingValue))),
      params: { suggestion: quote(to) },
      sets: classFor('reported', from),
    });
  return [
    ...(WATCHED_KEYS.includes(key) || !lexicon.lists.has(MODEL_KEY)
      ? []
      : [misplaced(key, MODEL_KEY)]),
    ...neighboursOf(key, lexicon).flatMap((other) =>
      lexicon.lists.has(other) ? [] : misplaced(other, key),
    ),
  ];
}

/** Values that someone must look at. */
export function doubtfulValueChecks(lexicon: Lexicon): string[] {
  const lists = valueLists(lexicon).filter(({ names }) => !names);
  const denial = report(surveillanceDenied, {
    key: 'surveillance',
    when:
      unreported('surveillance') +
      matches('surveillance', `(?i)(?:.*; *)?${exactly(DENIALS)}(?: *;.*)?`),
    sets: classFor('reported', 'surveillance'),
  });
  const ofLists = lists.flatMap((list) => {
    const { key, values, closed } = list;
    const sets = classFor('reported', key);
    const options = quote(values.join(', '));
    const likely = (condition: string, value: string): string =>
      report(key === KIND_KEY ? typeSpelling : valueSpelling, {
        key,
        variant: 'likely',
        when: unreported(key) + condition,
        params: { suggestion: quote(value) },
        sets,
      });
    const others = rivalKeys(key, lexicon).flatMap((other) =>
      lists.filter((each) => each.key === other),
    );
    const known = exactly(lexicon.accepted(key));
    return [
      ...lexicon.facts.discouragedValues
        .filter((each) => each.key === key && !values.includes(each.value))
        .map(({ value, why }) =>
          report(valueDiscouraged, {
            key,
            variant: why,
            when: `.device${equals(key, value)}`,
            params: { options },
          }),
        ),
      mark(sets, `.device${matches(key, `${known}(?:;${known})*`)}`),
      ...(key === KIND_KEY ? [] : listChecks(list, lexicon)),
      ...everydayWords(key, lexicon).map(([value, words]) =>
        likely(matches(key, `${spelledAnyhow(words)}s?`), value),
      ),
      ...values.map((value) => likely(holds(isNear(key, value)), value)),
      ...values.map((value) =>
        likely(matches(key, `\\P{L}*${spelledAnyhow([value])}\\P{L}*`), value),
      ),
      ...others.map((other) =>
        report(valueInWrongKey, {
          key,
          when:
            unreported(key) +
            matches(
              key,
              spelledAnyhow(
                closed
                  ? lexicon.accepted(other.key).filter(isTellingValue)
                  : other.values.filter(isTellingValue),
              ),
            ),
          params: { suggestion: quote(other.key) },
          sets,
        }),
      ),
      ...strayChecks(key, lexicon),
      closed ? report(valueUnknown, { key, when: unreported(key), params: { options } }) : '',
    ];
  });
  return [denial, ...ofLists];
}
