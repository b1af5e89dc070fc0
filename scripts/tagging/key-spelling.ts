import { HOST_KEYS } from './host.js';
import type { Lexicon } from './lexicon.js';
import { optionFor } from './settle.js';
import { fold, isNearMiss, wordsOf } from './spelling.js';

function differsInOnePart(typed: string, key: string): boolean {
  const [a, b] = [typed.split(':').map(fold), key.split(':').map(fold)];
  const unequal = a.flatMap((part, index) => (part === b[index] ? [] : [[part, b[index] ?? '']]));
  const [part = '', other = ''] = unequal[0] ?? [];
  return a.length === b.length && unequal.length === 1 && isNearMiss(part, other);
}

/** The known key that an unknown one is probably a slip for. */
export function intendedKey(typed: string, lexicon: Lexicon): string | undefined {
  // `name_1` and `ref2` are how editors number a second value.
  if (HOST_KEYS.includes(typed) || /\d$/.test(typed)) return undefined;
  const keys = [...lexicon.keys];
  const letters = wordsOf(typed).join('');
  return (
    keys.find((key) => wordsOf(key).join('') === letters) ??
    keys.find((key) => differsInOnePart(typed, key))
  );
}

/** The known key that has the same last word and offers the value, as for `ALPR:mount=pole`. */
export function keyWithOtherPrefix(
  typed: string,
  value: string,
  lexicon: Lexicon,
): string | undefined {
  const words = wordsOf(typed);
  const last = words.pop();
  const prefixes = ['surveillance', 'camera', ...lexicon.kinds.map(fold)];
  if (!words.every((word) => prefixes.includes(word))) return undefined;
  return [...lexicon.lists.keys()].find(
    (key) => key.endsWith(`:${last}`) && optionFor(key, value, lexicon) !== undefined,
  );
}
