// One object of the audit: its findings, what each fix would change, and links to editors.
import { html } from '../../support/browser/elements.js';
import { counted } from '../../support/words.js';
import { applyFix } from '../../tagging/findings/fixes.js';
import { allTagsView, cardView, findingView } from './card-parts.js';
import type { Match } from './filters.js';
import { type LinkOptions, linksFor } from './links.js';
import type { Item } from './model.js';

export function cardFor(
  { item, rows }: Match<Item>,
  locate: () => void,
  options: LinkOptions,
): HTMLElement {
  const tags = item.tags();
  const safe = item.rows.flatMap(({ fixes }) => fixes.filter((fix) => fix.safe));
  const fixed = safe.length > 0 ? safe.reduce(applyFix, tags) : undefined;
  const label = `${counted(Object.keys(tags).length, 'tag')}${fixed ? ', before and after the safe fixes' : ''}`;
  const others = item.rows.length - rows.length;
  return cardView(
    item,
    { links: linksFor(item, options), locate },
    ...rows.map((row) => findingView(row, tags)),
    others > 0 &&
      html('p', { class: 'about' }, `The filters hide ${counted(others, 'other finding')}.`),
    allTagsView(label, tags, fixed),
  );
}
