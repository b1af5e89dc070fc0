import { fold, isNearMiss } from '../tagging/spelling.js';

const singular = (text: string): string =>
  fold(text.replaceAll(':', '_')).replace(/(?<=\p{L}{3})s$/u, '');

const numbersIn = (text: string): string => text.match(/^-(?=\d)|\d+/g)?.join() ?? '';

/** `same`: they differ in case, accents, separators or a plural. `near`: by what may be a slip. */
export function likeness(first: string, second: string): 'same' | 'near' | undefined {
  // `octane_95` is no slip for `octane_98`.
  if (fold(first) === '' || numbersIn(first) !== numbersIn(second)) return undefined;
  if (singular(first) === singular(second)) return 'same';
  return isNearMiss(fold(first), fold(second), 1) ? 'near' : undefined;
}
