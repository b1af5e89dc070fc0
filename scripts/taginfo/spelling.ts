import { distance } from 'fastest-levenshtein';

/** Below this length one letter makes another word: `wall` and `mall`. */
const SHORTEST_TYPO = 7;

/** Drops what mappers vary without meaning anything by it: case, accents, separators, a plural. */
function fold(text: string): string {
  return text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\s_.,:'’-]/g, '')
    .replace(/(?<=\p{L}{3})s$/u, '');
}

const numbersIn = (text: string): string => text.match(/^-(?=\d)|\d+/g)?.join() ?? '';

/** `same`: two ways to write one word. `near`: one letter apart, which may be a slip. */
export function likeness(first: string, second: string): 'same' | 'near' | undefined {
  const [a, b] = [fold(first), fold(second)];
  if (a === '' || Math.abs(a.length - b.length) > 1) return undefined;
  // `octane_95` is no slip for `octane_98`, nor `1.5` for `15`.
  if (numbersIn(first) !== numbersIn(second)) return undefined;
  if (a === b) return 'same';
  return Math.max(a.length, b.length) >= SHORTEST_TYPO && distance(a, b) === 1 ? 'near' : undefined;
}
