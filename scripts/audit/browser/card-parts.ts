// What the cards of both reports are made of.
import { elementId } from '../../osm/element.js';
import { type Child, html } from '../../support/browser/elements.js';
import { applyFix } from '../../tagging/findings/fixes.js';
import { type Tags, valueOf } from '../../tagging/tags.js';
import type { PageFix } from '../page-data.js';
import type { Link, Linked } from './links.js';
import type { ShownFinding } from './tables.js';

/** A table of `keys` before and after a change. */
export function comparison(keys: string[], before: Tags, after?: Tags): HTMLElement {
  const rows = keys.map((key) => {
    const [old, next] = [valueOf(before, key), after && valueOf(after, key)];
    const cell = (value: string | undefined, mark: 'del' | 'ins'): HTMLElement =>
      value === undefined
        ? html('td', { class: 'absent' }, 'not set')
        : html('td', {}, after && old !== next ? html(mark, {}, value) : value);
    return html(
      'tr',
      {},
      html('th', { scope: 'row' }, key),
      cell(old, 'del'),
      after && cell(next, 'ins'),
    );
  });
  const headings = after ? ['Key', 'Before', 'After'] : ['Key', 'Value'];
  const head = html('tr', {}, ...headings.map((heading) => html('th', { scope: 'col' }, heading)));
  return html('table', {}, html('thead', {}, head), html('tbody', {}, ...rows));
}

function fixView(fix: PageFix, tags: Tags): HTMLElement {
  const table = comparison([...fix.remove, ...Object.keys(fix.set)], tags, applyFix(tags, fix));
  table.title = fix.title;
  table.querySelector('th')?.replaceChildren(fix.safe ? 'Safe fix' : 'Possible fix');
  return html('div', { class: fix.safe ? 'fix safe' : 'fix' }, table);
}

export function findingView({ rule, message, fixes }: ShownFinding, tags: Tags): HTMLElement {
  const { severity } = rule;
  const badge = html('span', { class: 'badge' }, severity);
  return html(
    'section',
    { class: `finding ${severity}` },
    html(
      'details',
      { class: 'rule' },
      html('summary', { title: 'Why it matters' }, badge, rule.title),
      html('p', {}, `${rule.explanation} `, html('code', {}, rule.id)),
    ),
    html('p', { class: 'message' }, message),
    ...fixes.map((fix) => fixView(fix, tags)),
  );
}

/** The table is built only when someone opens it. */
export function allTagsView(label: string, before: Tags, after?: Tags): HTMLElement {
  const details = html('details', { class: 'all-tags' }, html('summary', {}, label));
  const build = (): void =>
    details.append(comparison(Object.keys({ ...before, ...after }).sort(), before, after));
  details.addEventListener('toggle', build, { once: true });
  return details;
}

/** An address of an app opens no page, so a new tab would stay empty. */
export const linkView = ({ label, hint, href }: Link): HTMLElement =>
  html(
    'a',
    { href, title: hint, target: href.startsWith('http') ? '_blank' : '', rel: 'noopener' },
    label,
  );

export function cardView(
  object: Linked & { vendor: string; operator: string },
  { links, locate }: { links: Link[]; locate(): void },
  ...content: Child[]
): HTMLElement {
  const { id, guessedType, position, vendor, operator } = object;
  const about = [
    vendor,
    operator,
    id < 0 && 'no OpenStreetMap id',
    guessedType && 'its type is a guess',
  ].filter(Boolean);
  return html(
    'article',
    { class: 'card' },
    html(
      'div',
      { class: 'card-head' },
      html('h3', {}, elementId(object)),
      html(
        'div',
        { class: 'actions' },
        position !== null &&
          html('button', { title: 'Show it on the map', onclick: locate }, 'Map'),
        ...links.map(linkView),
      ),
    ),
    about.length > 0 && html('p', { class: 'about' }, about.join(' · ')),
    ...content,
  );
}
