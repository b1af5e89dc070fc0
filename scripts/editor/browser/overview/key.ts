import { html } from '../../../support/browser/elements.js';
import { symbolsOf } from '../../symbols.js';
import type { Editor } from '../page/editor.js';
import { symbolIcon, symbolName } from '../page/symbols.js';
import type { Cluster } from './clusters.js';
import type { Sources } from './sources.js';
import { textsOf } from './texts.js';

export const attentionIcon = (): HTMLElement =>
  html('span', { class: 'attention-badge', 'aria-hidden': true }, '!');

/** What some clusters hold, a line for each kind. */
export function countsOf(editor: Editor, clusters: Cluster[]): { icon: Element; text: string }[] {
  const { t, number } = textsOf(editor);
  const line = (icon: Element, what: string, countOf: (cluster: Cluster) => number) => {
    const count = clusters.reduce((sum, cluster) => sum + countOf(cluster), 0);
    return count > 0 ? [{ icon, text: t('overview.count', { what, count: number(count) }) }] : [];
  };
  return [
    ...symbolsOf(editor.vocabulary).flatMap((symbol, index) =>
      line(
        symbolIcon(symbol),
        symbolName(editor, symbol, 'plural'),
        ({ byKind }) => byKind[index]!,
      ),
    ),
    ...line(attentionIcon(), t('overview.attention'), ({ needAttention }) => needAttention),
  ];
}

export interface Key {
  element: HTMLElement;
  show(clusters: Cluster[], withBackdrop: boolean): void;
}

/** The panel in the map's corner: what the markers in view stand for, and where they come from. */
export function createKey(editor: Editor, sources: Sources): Key {
  const counts = html('ul');
  const link = (href: string, text: string): HTMLElement =>
    html('a', { href, target: '_blank', rel: 'noreferrer' }, text);
  const backdropCredit = html(
    'span',
    {},
    ' · Natural Earth · ',
    link('https://www.geonames.org/', 'GeoNames'),
  );
  const credit = html(
    'p',
    { class: 'overview-credit' },
    link('https://www.openstreetmap.org/copyright', '© OpenStreetMap'),
    backdropCredit,
  );
  return {
    element: html('div', { class: 'overview-key', hidden: true }, counts, sources.view(), credit),
    show(clusters, withBackdrop) {
      backdropCredit.hidden = !withBackdrop;
      counts.replaceChildren(
        ...countsOf(editor, clusters).map(({ icon, text }) => html('li', {}, icon, text)),
      );
    },
  };
}
