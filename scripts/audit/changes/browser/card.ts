// One change: what happened, the tags and bearing before and after, and its findings.
import { elementUrl } from '../../../osm/element.js';
import { type Child, html } from '../../../support/browser/elements.js';
import { counted } from '../../../support/words.js';
import { allTagsView, cardView, comparison, findingView } from '../../browser/card-parts.js';
import { type Link, type LinkOptions, linksFor, placeLinks } from '../../browser/links.js';
import { changedKeys, changesetUrl, historyUrl, inFull } from '../wording.js';
import { sketchOf } from './bearings.js';
import { type Item, type PageAlert, toneOf } from './model.js';

export const changesetLink = (id: number): Link => ({
  label: `Changeset ${id}`,
  hint: 'The changeset and its discussion on openstreetmap.org',
  href: changesetUrl(id),
});

function linksOf(item: Item, options: LinkOptions): Link[] {
  const { changeset, how } = item.change;
  const page = elementUrl(item);
  const editors = how.includes('removed') ? placeLinks(item, options) : linksFor(item, options);
  return [
    ...(page
      ? [{ label: 'History', hint: 'Its versions on openstreetmap.org', href: historyUrl(page) }]
      : []),
    ...editors.filter(({ href }) => href !== page),
    ...(changeset ? [changesetLink(changeset)] : []),
  ];
}

function tagViews(item: Item): [shown: Child, folded: Child] {
  const [before, after] = [item.tags('before'), item.tags('after')];
  if (!before || !after) {
    const tags = before ?? after ?? {};
    return [comparison(Object.keys(tags).sort(), tags), false];
  }
  const keys = changedKeys(before, after);
  const label = `${counted(Object.keys({ ...before, ...after }).length, 'tag')}, before and after`;
  return [keys.length > 0 && comparison(keys, before, after), allTagsView(label, before, after)];
}

export function cardFor(
  item: Item,
  alerts: PageAlert[],
  locate: () => void,
  options: LinkOptions,
): HTMLElement {
  const [tags, allTags] = tagViews(item);
  const settled = item.settled.map(({ rule }) => rule.title);
  return cardView(
    item,
    { links: linksOf(item, options), locate },
    html(
      'div',
      { class: `change ${toneOf(item)}` },
      html(
        'div',
        {},
        html('p', { class: 'what' }, inFull(item.change)),
        ...alerts.map(({ title, message }) =>
          html(
            'p',
            { class: 'alert', title: message },
            html('span', { class: 'badge' }, 'alert'),
            title,
          ),
        ),
        settled.length > 0 &&
          html(
            'p',
            { class: 'safe' },
            html('span', { class: 'badge' }, 'settled'),
            settled.join(', '),
          ),
      ),
      sketchOf(item),
    ),
    tags,
    ...item.findings.map((finding) => findingView(finding, item.tags('after') ?? {})),
    allTags,
  );
}
