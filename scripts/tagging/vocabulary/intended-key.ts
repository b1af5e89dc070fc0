import type { Lexicon } from './lexicon.js';
import { isStrayNumber, likelyValues } from './likely-values.js';
import { memoize } from '../memoize.js';
import { optionFor } from './pack-spelling.js';
import { asPhotos, photoFormOf } from './photos.js';
import { fold, isNearMiss, lettersOf, wordsOf } from './spelling.js';

const partsOfKey = memoize((key) => key.split(':').map(fold));

function differsInOnePart(typed: string, key: string): boolean {
  const a = partsOfKey(typed);
  const b = partsOfKey(key);
  if (a.length !== b.length) return false;
  const at = a.findIndex((part, index) => part !== b[index]);
  const isOnlyOne = at === a.findLastIndex((part, index) => part !== b[index]);
  return isOnlyOne && isNearMiss(a[at] ?? '', b[at] ?? '');
}

/** The known key that an unknown one is probably a slip for, or a synonym of. */
export function intendedKey(typed: string, lexicon: Lexicon): string | undefined {
  // `name_1` and `ref2` are how editors number a second value.
  if (/\d$/.test(typed)) return undefined;
  const keys = [...lexicon.keys];
  return (
    lexicon.synonyms.get(typed) ??
    keys.find((key) => lettersOf(key) === lettersOf(typed)) ??
    keys.find((key) => differsInOnePart(typed, key))
  );
}

/** Whether `value` is at all like the values of `key`. */
function couldHold(key: string, value: string, lexicon: Lexicon): boolean {
  const form = photoFormOf(key, lexicon.facts);
  if (form) return asPhotos(form, value) !== undefined;
  const format = lexicon.formats.get(key);
  if (format === 'url') return value.includes('.');
  if (format) return /\d/.test(value) || likelyValues(key, value, lexicon).length > 0;
  return lexicon.lists.get(key)?.closed === true || !isStrayNumber(key, value, lexicon);
}

/** A key that only resembles another needs its value to bear that out: `panoramic=no` is no photo. */
export function isMeantFor(key: string, typed: string, value: string, lexicon: Lexicon): boolean {
  const isSure = lexicon.synonyms.has(typed) || lettersOf(key) === lettersOf(typed);
  return isSure || couldHold(key, value, lexicon);
}

/** The known keys that end in the same word as a key such as `ALPR:mount`. */
function keysEndingLike(typed: string, lexicon: Lexicon): string[] {
  const words = wordsOf(typed);
  const last = words.pop();
  const prefixes = ['surveillance', 'camera', ...lexicon.kinds.map(fold)];
  if (!words.every((word) => prefixes.includes(word))) return [];
  return [...lexicon.lists.keys()].filter((key) => key.endsWith(`:${last}`));
}

export const mayHaveOtherPrefix = (typed: string, lexicon: Lexicon): boolean =>
  keysEndingLike(typed, lexicon).length > 0;

/** The one of those that offers the value. */
export function keyWithOtherPrefix(
  typed: string,
  value: string,
  lexicon: Lexicon,
): string | undefined {
  return keysEndingLike(typed, lexicon).find((key) => optionFor(key, value, lexicon) !== undefined);
}
