import * as L from 'leaflet';
import { html } from '../../support/browser/elements.js';
import { LAND_MAX_ZOOM } from '../../support/browser/outlines.js';
import { DotLayer, project } from './dots.js';
import { createLand } from './land.js';
import type { Listed, Match } from './filters.js';

const CREDIT =
  '© <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noopener">OpenStreetMap contributors</a>' +
  ', ODbL · Natural Earth';
/** The first view ignores this share of the dots on each side, such as one on a far island. */
const OUTLIERS = 0.005;
const CLOSE_ZOOM = 19;

export interface MapSettings<Item extends Listed> {
  /** The colours of the dots, each with its label. Earlier ones lie on top. */
  tones: [tone: string, label: string][];
  toneOf(match: Match<Item>): string;
  /** The devices that the report says nothing about, and their label. */
  others: { positions: L.LatLngTuple[]; label: string };
  fitLabel: string;
  /** What the first view includes, however far it is from the rest. */
  inFirstView?: Item[];
  /** Sets up a page's own layer, and gives the function that draws it for the matches. */
  addDetail?(map: L.Map): (matches: Match<Item>[]) => void;
  /** What to bring into view for an object. By default, the map only centres on it. */
  extentOf?(item: Item): L.LatLngTuple[];
}

export interface ReportMap<Item extends Listed> {
  show(matches: Match<Item>[]): void;
  locate(item: Item): void;
  fitShown(): void;
  inView(): (position: L.LatLngTuple) => boolean;
}

export const color = (name: string): string =>
  getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);

/** Two corners of the box around all of `positions` but a share of `outliers` on each side. */
function cornersOf(positions: L.LatLngTuple[], outliers: number): L.LatLngTuple[] {
  if (positions.length === 0) return [];
  const skip = Math.floor(positions.length * outliers);
  const [lats, lons] = [0, 1].map((axis) =>
    Float64Array.from(positions, (at) => at[axis] ?? 0).sort(),
  );
  return [skip, -1 - skip].map((index) => [lats?.at(index) ?? 0, lons?.at(index) ?? 0]);
}

function fit(map: L.Map, positions: L.LatLngTuple[], maxZoom = 17): void {
  if (positions.length > 0)
    map.fitBounds(positions, { padding: [40, 40], maxZoom, animate: false });
}

const positionsOf = (items: Listed[]): L.LatLngTuple[] =>
  items.flatMap(({ position }) => (position ? [position] : []));

function addControl(map: L.Map, position: L.ControlPosition, element: HTMLElement): void {
  L.DomEvent.disableClickPropagation(element);
  Object.assign(new L.Control({ position }), { onAdd: () => element }).addTo(map);
}

function legend(entries: string[][]): HTMLElement {
  return html(
    'div',
    { class: 'legend' },
    ...entries.map(([className, label]) => html('span', { class: className! }, label)),
  );
}

/** `container` must be in the page. */
export function createMap<Item extends Listed>(
  container: HTMLElement,
  items: Item[],
  settings: MapSettings<Item>,
  events: { onPick(matches: Match<Item>[]): void; onMove(): void },
): ReportMap<Item> {
  const { tones, toneOf, others, extentOf } = settings;
  const map = L.map(container, {
    preferCanvas: true,
    fadeAnimation: false,
    zoomSnap: 0.25,
    minZoom: 1,
    maxZoom: 21,
  });
  map.setView([20, 0], 1).attributionControl.setPrefix(false).addAttribution(CREDIT);
  const most = cornersOf([...positionsOf(items), ...others.positions], OUTLIERS);
  fit(map, [...most, ...positionsOf(settings.inFirstView ?? [])]);

  const dots = new DotLayer<Match<Item>>().addTo(map);
  const background = others.positions.map((position) => ({ at: project(position) }));
  const ring = L.marker([0, 0], {
    icon: L.divIcon({ className: 'ring', iconSize: [24, 24] }),
    pane: 'tooltipPane',
    interactive: false,
    keyboard: false,
  });
  let shown: Match<Item>[] = [];
  const paintDetail = settings.addDetail?.(map);
  let land: L.Layer | undefined;

  function paintLand(): void {
    const close = map.getZoom() > LAND_MAX_ZOOM;
    container.classList.toggle('close', close);
    if (close) land?.remove();
    else (land ??= createLand(color)).addTo(map);
  }

  function paintDots(): void {
    const byTone = tones.toReversed().map(([tone]) => ({
      color: color(tone),
      size: 1,
      dots: shown.flatMap((thing) =>
        toneOf(thing) === tone && thing.item.position
          ? { at: project(thing.item.position), thing }
          : [],
      ),
    }));
    dots.show([{ color: color('clean'), size: 0.7, dots: background }, ...byTone]);
    paintDetail?.(shown);
  }

  const fitShown = (): void => fit(map, positionsOf(shown.map(({ item }) => item)));
  addControl(
    map,
    'topright',
    html('button', { class: 'fit', onclick: fitShown }, settings.fitLabel),
  );
  L.control.scale().addTo(map);
  addControl(map, 'bottomright', legend([...tones, ['clean', others.label]]));
  paintLand();
  map.on('zoomend', paintLand).on('moveend', events.onMove);
  map.on('moveend', () => paintDetail?.(shown));
  map.on('click', ({ latlng }) => {
    const picked = dots.thingsAt(latlng, map.getZoom());
    const position = picked[0]?.item.position;
    if (position) ring.setLatLng(position).addTo(map);
    else ring.remove();
    events.onPick(picked);
  });
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => {
    land?.remove();
    land = undefined;
    paintLand();
    paintDots();
  });

  return {
    show(matches) {
      shown = matches;
      paintDots();
    },
    fitShown,
    locate(item) {
      const { position } = item;
      if (!position) return;
      if (extentOf) fit(map, extentOf(item), CLOSE_ZOOM);
      else map.setView(position, Math.max(map.getZoom(), LAND_MAX_ZOOM), { animate: false });
      ring.setLatLng(position).addTo(map);
      container.scrollIntoView({ block: 'nearest' });
    },
    inView() {
      const bounds = map.getBounds();
      return (position) => bounds.contains(position);
    },
  };
}
