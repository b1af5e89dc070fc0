import { distance } from 'fastest-levenshtein';
import { memoize } from '../memoize.js';

function plain(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}

/** What is left of `text` without case, accents and spacing. Numbers such as `-1.5` stay whole. */
export const fold: (text: string) => string = memoize((text) =>
  plain(text).replace(/(?<=\D)[\s_.,-]+|[\s_.,-]+(?=\D|$)/g, ''),
);

export function wordsOf(text: string): string[] {
  return plain(text).match(/[\p{L}\p{N}]+/gu) ?? [];
}

export const lettersOf: (text: string) => string = memoize((text) => wordsOf(text).join(''));

function isOneSwap(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2) === b;
}

/** The letters to add, drop or change. Two neighbours that have changed places are one slip. */
export function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && isOneSwap(a, b) ? 1 : edits;
}

/**
 * Whether `typed` is likelier a slip for `word` than another word. Both are folded. Short words
 * have many real neighbours (`wall`, `hall`), and so do first letters (`mount`, `count`).
 */
export function isNearMiss(typed: string, word: string, mostEdits = 2): boolean {
  if (typed === word || word.length < 4 || Math.abs(typed.length - word.length) > 2) return false;
  if (typed.length === word.length) {
    if (isOneSwap(typed, word)) return true;
    if (word.length === 4 || typed[0] !== word[0]) return false;
  }
  return distance(typed, word) <= Math.min(mostEdits, word.length >= 9 ? 2 : 1);
}

/** A form's prompt that was saved as it stood, such as `[Enter operator name]`. */
export const PROMPT = /^(?:\[|<)(?:[Ee]nter|[Ii]nsert|[Yy]our)[ _].+[\]>]$/;

/** Returns whether a value is a prompt, mere punctuation or one of `words`. */
export function placeholderTest(words: readonly string[]): (value: string) => boolean {
  const folded = new Set(words.map(fold));
  return (value) =>
    /^[\s?_.,;`'"*-]*$/.test(value) ||
    PROMPT.test(value) ||
    folded.has(fold(value).replace(/\?+$/, ''));
}
