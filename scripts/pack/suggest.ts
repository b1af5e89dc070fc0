import { slipsBetween } from '../tagging/vocabulary/spelling.js';

const LONGEST_WORD = 200;

/** The candidate that `word` is most likely a slip for. */
export function closest(
  word: string,
  candidates: Iterable<string>,
  mostEdits = word.length < 4 ? 1 : word.length < 12 ? 2 : 3,
): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = mostEdits + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const candidateDistance = slipsBetween(wanted, candidate.toLowerCase());
    if (candidateDistance < bestDistance) [best, bestDistance] = [candidate, candidateDistance];
  }
  return best;
}

/** A sentence that says what to do: the likely spelling if there is one, else `advice`. */
export function didYouMean(word: string, candidates: Iterable<string>, advice: string): string {
  const likely = closest(word, candidates);
  return likely === undefined ? advice : `Did you mean ${likely}?`;
}

const MOST_NAMED = 12;

/** A list for a message, cut short if it is long. */
export function someOf(items: string[]): string {
  const rest = items.length - MOST_NAMED;
  return items.slice(0, MOST_NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
