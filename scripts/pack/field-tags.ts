import type { Field } from './types.js';

/** A tag or, without `value`, a key with any value. */
export interface KeyOrTag {
  key: string;
  value?: string;
}

/** The keys that a field edits and the tags that it offers, as iD's form of that type does. */
export interface FieldTags {
  keys: string[];
  tags: Required<KeyOrTag>[];
}

/** `key=value`, or the key alone. */
export function tagText({ key, value }: KeyOrTag): string {
  return value === undefined ? key : `${key}=${value}`;
}

/** Tells keys and tags apart even where a key holds `=`. */
export function tagId({ key, value }: KeyOrTag): string {
  return value === undefined ? key : `${key}\0${value}`;
}

/** What a multiCombo's keys start with. iD adds the colon where the field leaves it out. */
export function multiComboPrefix({ type, key }: Pick<Field, 'type' | 'key'>): string | undefined {
  return type === 'multiCombo' && key ? key.replace(/:?$/, ':') : undefined;
}

/** Whether iD can edit a field of this type through `keys` alone. Its schema allows that for more. */
export function worksWithoutKey(type: unknown): boolean {
  return /^(?:access|manyCombo|radio|structureRadio|restrictions)$/.test(String(type));
}

export function fieldTags(field: Field): FieldTags {
  const { type, key, keys = [], options = [] } = field;
  const allKeys = [...new Set(key ? [key, ...keys] : keys)];
  const offering = (edited: string[], values: string[]): FieldTags => ({
    keys: edited,
    tags: edited.flatMap((key) => values.map((value) => ({ key, value }))),
  });
  const prefixed = (prefix: string): string[] => options.map((option) => prefix + option);

  switch (type) {
    case 'multiCombo':
    case 'manyCombo':
      // The options are keys, or the ends of keys; the prefix itself is never written.
      return offering(
        key ? prefixed(multiComboPrefix(field) ?? `${key}:`) : union(keys, options),
        [],
      );
    case 'radio':
    case 'structureRadio':
      return key ? offering([key], options) : offering(union(keys, options), []);
    case 'check':
    case 'defaultCheck':
    case 'onewayCheck': {
      const states = field.options ?? (type === 'defaultCheck' ? ['yes'] : ['yes', 'no']);
      // `undefined` stands for the box's empty state.
      return offering(
        allKeys,
        states.filter((state) => state !== 'undefined'),
      );
    }
    case 'address':
      // Its `key` is only the prefix of its keys.
      return offering(keys, []);
    default:
      return offering(allKeys, options);
  }
}

function union(first: string[], second: string[]): string[] {
  return [...new Set([...first, ...second])];
}
