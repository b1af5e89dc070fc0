import { causeOf } from '../../support/errors.js';
import type { Path } from '../source-file.js';
import type { Finding, Rule } from '../rule.js';
import { didYouMean } from '../suggest.js';
import type { Field, SourceField } from '../types.js';
import type { Check } from './check.js';

/** A check that looks at one field at a time, as compiled and as written. */
export function fieldCheck(
  rule: Rule,
  find: (field: Field, written: SourceField) => Iterable<[Path, string]>,
): Check {
  return {
    ...rule,
    *check({ sources, compiled }): Iterable<Finding> {
      for (const { id, file, data, damaged } of Object.values(sources.fields)) {
        const field = compiled.fields[id];
        // Options may be lacking only because they, or what they refer to, could not be read.
        const isIncomplete =
          damaged || (data.stringsCrossReference !== undefined && !field?.options);
        if (!field || isIncomplete) continue;
        for (const [path, message] of find(field, data)) yield { file, path, message };
      }
    },
  };
}

export const isCombo = ({ type }: Field): boolean => /combo$/i.test(type);
const isRadio = ({ type }: Field): boolean => /radio$/i.test(type);
const isNumber = ({ type }: Field): boolean => type === 'number' || type === 'integer';

/** The mapper can choose only from the options. */
export const isClosedList = (field: Field): boolean =>
  isRadio(field) || (isCombo(field) && field.customValues === false);

const emptyList = fieldCheck(
  {
    id: 'empty-list',
    severity: 'error',
    summary: 'A closed list has no options, so nothing can be chosen.',
  },
  function* (field) {
    if (!isClosedList(field) || field.options || field.keys) return;
    const otherwise = isRadio(field) ? 'or make it a "combo"' : 'or allow "customValues"';
    yield [
      [isRadio(field) ? 'type' : 'customValues'],
      `This closed list has no options. Add "strings" with "options", ${otherwise}.`,
    ];
  },
);

const defaultNotOffered = fieldCheck(
  {
    id: 'default-not-offered',
    severity: 'error',
    summary: "A closed list's `default` is not one of its options.",
  },
  function* (field) {
    const { default: value, options } = field;
    if (value === undefined || !options || !isClosedList(field)) return;
    const values = field.type === 'semiCombo' ? value.split(';') : [value];
    for (const stray of values.filter((item) => !options.includes(item))) {
      yield [
        ['default'],
        `"${stray}" is not one of the options. ${didYouMean(stray, options, 'Add it, or choose another default.')}`,
      ];
    }
  },
);

const unknownOption = fieldCheck(
  {
    id: 'unknown-option',
    severity: 'warning',
    summary: 'An icon is given for an option that the field does not have.',
  },
  function* ({ options }, { icons = {}, strings }) {
    if (!options) return;
    for (const option of Object.keys(icons)) {
      if (options.includes(option) || Object.hasOwn(strings?.options ?? {}, option)) continue;
      yield [
        ['icons', option],
        `"${option}" is not one of the options. ${didYouMean(option, options, 'Add it, or remove its icon.')}`,
      ];
    }
  },
);

const impossibleBounds = fieldCheck(
  {
    id: 'impossible-bounds',
    severity: 'error',
    summary: '`minValue` is above `maxValue`, or the default is not a number between them.',
  },
  function* (field) {
    const { minValue = -Infinity, maxValue = Infinity, default: value } = field;
    if (minValue > maxValue)
      yield [
        ['minValue'],
        `No number is at least ${minValue} and at most ${maxValue}. Swap or correct the bounds.`,
      ];
    else if (
      isNumber(field) &&
      value !== undefined &&
      !(Number(value) >= minValue && Number(value) <= maxValue)
    ) {
      yield [
        ['default'],
        `"${value}" is not a number within the field's bounds. Correct the default or the bounds.`,
      ];
    }
  },
);

const invalidPattern = fieldCheck(
  { id: 'invalid-pattern', severity: 'error', summary: 'A `pattern` is not a regular expression.' },
  function* ({ pattern }) {
    try {
      new RegExp(pattern ?? '');
    } catch (error) {
      yield [['pattern'], `${causeOf(error)}. Correct it; in JSON a backslash is written twice.`];
    }
  },
);

const invalidUrlFormat = fieldCheck(
  {
    id: 'invalid-url-format',
    severity: 'error',
    summary: 'A `urlFormat` is not a web address with `{value}` in it.',
  },
  function* ({ urlFormat }) {
    if (urlFormat === undefined) return;
    if (!urlFormat.includes('{value}'))
      yield [
        ['urlFormat'],
        "Every value would link to the same page. Put {value} where the tag's value goes.",
      ];
    if (
      !/^https?:\/\/\S+$/.test(urlFormat) ||
      !URL.canParse(urlFormat.replaceAll('{value}', 'x'))
    ) {
      yield [
        ['urlFormat'],
        'This is not a web address. Start it with https:// and leave out spaces.',
      ];
    }
  },
);

const APPLIES_TO: [(keyof Field)[], (field: Field) => boolean, string][] = [
  [['minValue', 'maxValue', 'increment'], isNumber, 'a number or integer'],
  [['pattern', 'urlFormat'], ({ type }) => type === 'identifier', 'an identifier'],
  [['allowDuplicates'], ({ type }) => type === 'semiCombo', 'a semiCombo'],
  [['customValues', 'autoSuggestions'], isCombo, 'a combo'],
];

const ignoredProperty = fieldCheck(
  {
    id: 'ignored-property',
    severity: 'warning',
    summary:
      "A property has no effect on the field's type, or an identifier lacks what makes its link.",
  },
  function* (field) {
    for (const [properties, applies, kind] of APPLIES_TO) {
      for (const name of properties.filter((property) => property in field && !applies(field))) {
        yield [[name], `iD reads "${name}" only on ${kind} field. Remove it, or change the type.`];
      }
    }
    if (field.type === 'identifier' && !(field.pattern && field.urlFormat)) {
      yield [
        ['type'],
        'iD links an identifier only if it has both "pattern" and "urlFormat". Add them, or make it "text".',
      ];
    }
  },
);

export const FIELD_CHECKS = [
  emptyList,
  defaultNotOffered,
  unknownOption,
  impossibleBounds,
  invalidPattern,
  invalidUrlFormat,
  ignoredProperty,
];
