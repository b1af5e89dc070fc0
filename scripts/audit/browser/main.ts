// The script of the HTML report.
import 'leaflet/dist/leaflet.css';
import './layout.css';
import './facets.css';
import './card.css';
import './map.css';
import type { AuditSummary } from '../audit.js';
import { PAGE_DATA_ID, type PageData } from '../page-data.js';
import { counted, grouped } from '../../support/words.js';
import { h } from './dom.js';
import { createFacets } from './facets.js';
import { createList } from './list.js';
import { createMap } from './map.js';
import { applyFilters, byFacet, FACETS, type Filters, itemsOf } from './model.js';

function totals({
  objects,
  objectsWithFindings,
  findingsWithSafeFix,
  bySeverity,
}: AuditSummary): HTMLElement {
  const total = (count: number, label: string, className = ''): HTMLElement =>
    h('div', { className }, h('dt', {}, label), h('dd', {}, grouped(count)));
  return h(
    'dl',
    { className: 'totals' },
    total(objects, 'Devices'),
    total(objectsWithFindings, 'With findings'),
    total(bySeverity.error, 'Errors', 'error'),
    total(bySeverity.warning, 'Warnings', 'warning'),
    total(bySeverity.info, 'Info', 'info'),
    total(findingsWithSafeFix, 'Safe fixes', 'safe'),
  );
}

const data: PageData = JSON.parse(document.getElementById(PAGE_DATA_ID)?.textContent ?? '');
const items = itemsOf(data);
const filters: Filters = { chosen: byFacet(() => new Set()), search: '' };

const search = h('input', {
  type: 'search',
  placeholder: 'Search tags, ids and messages',
  ariaLabel: 'Search tags, ids and messages',
  oninput: update,
});
const onlyInView = h('input', { type: 'checkbox', onchange: update });
const clear = h('button', { className: 'more', onclick: clearFilters }, 'Clear filters');
const status = h('p', { role: 'status' });
const facets = createFacets(data.rules, filters, update);
const list = createList({ editorUrl: data.editorUrl, onLocate: (item) => map.locate(item) });
const mapElement = h('section', { className: 'map', ariaLabel: 'Map of the findings' });

document.querySelector('header')?.append(totals(data.summary));
document.body.append(
  h(
    'main',
    {},
    h('aside', { ariaLabel: 'Findings counted, and filters' }, facets.element),
    h(
      'section',
      { className: 'results', ariaLabel: 'Findings' },
      h(
        'div',
        { className: 'toolbar' },
        search,
        h('div', {}, status, clear, h('label', {}, onlyInView, 'Only in map view')),
      ),
      list.element,
    ),
    mapElement,
  ),
);

const map = createMap(mapElement, items, data.others, {
  onPick: list.pin,
  onMove: () => onlyInView.checked && update(),
});
update();

function update(): void {
  filters.search = search.value;
  filters.inView = onlyInView.checked ? map.inView() : undefined;
  const { matches, counts } = applyFilters(items, filters);
  const findings = matches.reduce((sum, { rows }) => sum + rows.length, 0);
  status.textContent = `${counted(findings, 'finding')} on ${counted(matches.length, 'object')}`;
  clear.hidden = !(
    search.value ||
    onlyInView.checked ||
    FACETS.some((facet) => filters.chosen[facet].size)
  );
  facets.show(counts);
  list.show(
    matches,
    items.length > 0 ? 'Nothing matches these filters.' : 'The audit found nothing to fix.',
  );
  map.show(matches);
}

function clearFilters(): void {
  for (const facet of FACETS) filters.chosen[facet].clear();
  search.value = '';
  onlyInView.checked = false;
  update();
}
