// The frame of both reports: totals, filters, a list and a map that follow one another.
import 'leaflet/dist/leaflet.css';
import { html } from '../../support/browser/elements.js';
import './layout.css';
import './facets.css';
import './card.css';
import './map.css';
import './phone.css';
import { grouped } from '../../support/words.js';
import { createPanel, type Facet } from './facets.js';
import { applyFilters, type Listed, type Match } from './filters.js';
import { createList } from './list.js';
import { createMap, type MapSettings } from './map.js';

/** As in phone.css. */
const PHONE = '(max-width: 700px), (max-height: 450px)';

export interface PageSettings<Item extends Listed> {
  /** What the page lists, such as "findings". */
  noun: string;
  totals: [count: number, label: string, tone?: string][];
  items: Item[];
  facets: Facet[];
  map: MapSettings<Item>;
  card(match: Match<Item>, locate: () => void, chosen: Map<string, Set<string>>): HTMLElement;
  /** Puts the matches in the list's order. */
  compare(a: Match<Item>, b: Match<Item>): number;
  status(matches: Match<Item>[]): string;
  whenEmpty: string;
  /** Stands above the list, and is told of each new set of matches. */
  lead?: { element: HTMLElement; show(matches: Match<Item>[]): void };
}

export interface Page {
  /** Clears every filter but this one, and brings what is left into view. */
  showOnly(facet: string, value: string): void;
}

function totalsView(totals: PageSettings<Listed>['totals']): HTMLElement {
  const views = totals.map(([count, label, className = '']) =>
    html('div', { class: className }, html('dt', {}, label), html('dd', {}, grouped(count))),
  );
  return html('dl', { class: 'totals' }, ...views);
}

/** Folded on a phone, where they would push the list off the screen. */
function foldable(summary: HTMLElement, panels: HTMLElement[]): HTMLElement {
  const details = html('details', {}, summary, html('div', { class: 'facets' }, ...panels));
  const phone = matchMedia(PHONE);
  const fold = (): void => void (details.open = !phone.matches);
  phone.addEventListener('change', fold);
  fold();
  return details;
}

export function startPage<Item extends Listed>(settings: PageSettings<Item>): Page {
  const { noun, items, lead } = settings;
  const panels = settings.facets.map((facet) => {
    const values = new Set<string>();
    return { name: facet.name, values, ...createPanel(facet, values, update) };
  });
  const chosen = new Map(panels.map(({ name, values }) => [name, values]));

  const label = 'Search tags, ids and messages';
  const search = html('input', {
    type: 'search',
    placeholder: label,
    'aria-label': label,
    oninput: update,
  });
  const onlyInView = html('input', { type: 'checkbox', onchange: update });
  const clear = html('button', { class: 'more', onclick: () => clearFilters() }, 'Clear filters');
  const status = html('p', { role: 'status' });
  const filtersLabel = html('summary');
  const list = createList<Match<Item>>(
    (match) => settings.card(match, () => map.locate(match.item), chosen),
    lead?.element,
  );
  const mapElement = html('section', { class: 'map', 'aria-label': `Map of the ${noun}` });
  const toolbar = html(
    'div',
    { class: 'toolbar' },
    search,
    html('div', {}, status, clear, html('label', {}, onlyInView, 'Only in map view')),
  );

  document.querySelector('header')?.append(totalsView(settings.totals));
  document.body.append(
    html(
      'main',
      {},
      html(
        'aside',
        { 'aria-label': `Counts of the ${noun}, and filters` },
        foldable(
          filtersLabel,
          panels.map(({ element }) => element),
        ),
      ),
      html(
        'section',
        { class: 'results', 'aria-label': `List of the ${noun}` },
        toolbar,
        list.element,
      ),
      mapElement,
    ),
  );
  const map = createMap(mapElement, items, settings.map, {
    onPick: list.pin,
    onMove: () => onlyInView.checked && update(),
  });

  function update(): void {
    const inView = onlyInView.checked ? map.inView() : undefined;
    const { matches, counts } = applyFilters(items, { chosen, search: search.value, inView });
    matches.sort(settings.compare);
    const choices = panels.reduce((sum, { values }) => sum + values.size, 0);
    status.textContent = settings.status(matches);
    filtersLabel.textContent = choices > 0 ? `Filters (${choices} on)` : 'Filters';
    clear.hidden = !(search.value || onlyInView.checked || choices > 0);
    for (const { name, show } of panels) show(counts.get(name) ?? new Map());
    lead?.show(matches);
    list.show(matches, items.length > 0 ? 'Nothing matches these filters.' : settings.whenEmpty);
    map.show(matches);
  }

  function clearFilters(kept?: { facet: string; value: string }): void {
    for (const { values } of panels) values.clear();
    if (kept) chosen.get(kept.facet)?.add(kept.value);
    search.value = '';
    onlyInView.checked = false;
    update();
  }

  update();
  return {
    showOnly(facet, value) {
      clearFilters({ facet, value });
      map.fitShown();
      mapElement.scrollIntoView({ block: 'nearest' });
    },
  };
}
