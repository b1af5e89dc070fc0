import { printable } from './printable.js';

/** A code span, in which no forum reads markup, a link or an @mention. */
export function markdownCode(text: string): string {
  // A span cannot be empty: its two fences would pair with those of the next one.
  if (text === '') return '(empty)';
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  const padding = longest > 0 ? ' ' : '';
  return fence + padding + printable(text) + padding + fence;
}
