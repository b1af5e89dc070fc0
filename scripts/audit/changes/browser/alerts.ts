// The alerts above the list of changes.
import { fill, html } from '../../../support/browser/elements.js';
import { counted } from '../../../support/words.js';
import { linkView } from '../../browser/card-parts.js';
import type { Match } from '../../browser/filters.js';
import { ALERT_CAVEAT, historyUrlOf } from '../wording.js';
import { changesetLink } from './card.js';
import type { Item, PageAlert } from './model.js';

const CHANGESETS_SHOWN = 5;

/** The list below has only this run's changes. */
function earlierView(ids: string[]): HTMLElement {
  const links = ids.map((id) =>
    linkView({ label: id, hint: 'Its versions on openstreetmap.org', href: historyUrlOf(id) }),
  );
  return html(
    'details',
    {},
    html('summary', {}, `${counted(ids.length, 'change')} of earlier runs`),
    html('div', { class: 'actions' }, ...links),
  );
}

export function createAlerts(
  alerts: PageAlert[],
  onShow: (index: number) => void,
): { element: HTMLElement; show(matches: Match<Item>[]): void } {
  const element = html('div', { class: 'alerts' });
  const views = alerts.map(({ title, message, ids, earlierIds = [], changesets }, index) =>
    html(
      'article',
      { class: 'card alert' },
      html(
        'div',
        { class: 'card-head' },
        html('h3', {}, `${index + 1}. ${title}`),
        html(
          'div',
          { class: 'actions' },
          html('button', { onclick: () => onShow(index) }, `Show ${counted(ids.length, 'change')}`),
          ...changesets.slice(0, CHANGESETS_SHOWN).map(changesetLink).map(linkView),
        ),
      ),
      html('p', {}, message),
      earlierIds.length > 0 && earlierView(earlierIds),
    ),
  );
  return {
    element,
    show(matches) {
      const matching = new Set(matches.flatMap(({ item }) => item.alerts));
      const shown = views.filter((_, index) => matching.has(index));
      fill(element, shown.length > 0 && html('p', { class: 'about' }, ALERT_CAVEAT), ...shown);
    },
  };
}
