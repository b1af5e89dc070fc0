import { printable } from '../support/printable.js';
import { grouped } from '../support/words.js';

/** What a conversion changed or could not carry over: each sentence with all that it applies to. */
export type Notes = Map<string, Set<string>>;

/** A pack's Markdown files are not read, so this one can stay or go. */
export const NOTES_FILE = 'conversion-notes.md';

export function notesPage(notes: Notes): string {
  // Indented as code, so that an id is never taken for markup.
  const sections = [...notes].map(([sentence, items]) =>
    [`${sentence}:\n`, ...[...items].map((item) => `    ${printable(item)}`)].join('\n'),
  );
  return `${['# What the conversion changed or left out', ...sections].join('\n\n')}\n`;
}

const ITEMS_SHOWN = 3;

/** Each sentence with the first few of its items. */
export function notesInBrief(notes: Notes): string[] {
  return [...notes].map(([sentence, items]) => {
    const shown = [...items].slice(0, ITEMS_SHOWN).map(printable);
    if (items.size > shown.length) shown.push(`and ${grouped(items.size - shown.length)} more`);
    return [`${sentence}:`, ...shown].join('\n  ');
  });
}
