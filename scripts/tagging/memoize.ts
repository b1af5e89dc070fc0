import { LONGEST_TEXT } from './tags.js';

/** Bounds the memory that a file full of distinct values can take. */
export const MOST_ENTRIES = 50_000;

/** Remembers `compute`'s results. Mapped devices repeat few values many times. */
export function memoize<Result>(compute: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    // No real tag is that long, and thousands of such texts would fill the memory.
    if (text.length > LONGEST_TEXT) return compute(text);
    const found = known.get(text);
    if (found !== undefined || known.has(text)) return found as Result;
    if (known.size >= MOST_ENTRIES) known.clear();
    const result = compute(text);
    known.set(text, result);
    return result;
  };
}
