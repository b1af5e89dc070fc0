// A device's position and bearings as a drawing: dashed for before, filled for after.
import * as L from 'leaflet';
import { svg } from '../../../support/browser/elements.js';
import type { Match } from '../../browser/filters.js';
import { color } from '../../browser/map.js';
import type { LatLon } from '../../page-data.js';
import type { PageSide } from '../page-data.js';
import { type Item, toneOf } from './model.js';

const RADIUS = 26;
/** A single bearing is drawn this many degrees wide. */
const NARROWEST = 30;
const SKETCH_SIZE = 104;
/** From further out, the cones of a town would cover one another. */
const CONES_FROM_ZOOM = 13;
const MOST_DRAWN = 300;

function cone([start, width]: PageSide['sectors'][number]): SVGElement {
  if (width >= 360) return svg('circle', { class: 'cone', r: RADIUS });
  const drawn = Math.max(width, NARROWEST);
  const edge = (side: number): string => {
    const angle = ((start + width / 2 + (side * drawn) / 2) * Math.PI) / 180;
    return `${(RADIUS * Math.sin(angle)).toFixed(1)} ${(-RADIUS * Math.cos(angle)).toFixed(1)}`;
  };
  const arc = `A${RADIUS} ${RADIUS} 0 ${Number(drawn > 180)} 1 ${edge(1)}`;
  return svg('path', { class: 'cone', d: `M0 0L${edge(-1)}${arc}Z` });
}

function glyph({ sectors }: PageSide, age: 'was' | 'is', { x, y } = L.point(0, 0)): SVGElement {
  const point = svg('circle', { class: 'point', r: age === 'was' ? 6 : 4 });
  return svg('g', { class: age, transform: `translate(${x} ${y})` }, ...sectors.map(cone), point);
}

const canvas = (size: number, item: Item, ...content: Element[]): SVGElement =>
  svg(
    'svg',
    {
      class: `bearings ${toneOf(item)}`,
      width: size,
      height: size,
      viewBox: [-size / 2, -size / 2, size, size].join(' '),
    },
    ...content,
  );

export const extentOf = ({ was, is }: Item): LatLon[] =>
  [was, is].flatMap((side) => (side?.position ? [side.position] : []));

/** For a card. North is up, and a move is drawn at one length whatever its metres. */
export function sketchOf(item: Item): SVGElement {
  const { was, is, change } = item;
  const [from, to] = extentOf(item).map((position) => L.CRS.EPSG3857.project(L.latLng(position)));
  const isApart =
    change.metres !== undefined || (change.replaces ?? change.replacedBy) !== undefined;
  const length = from && to && isApart ? from.distanceTo(to) : 0;
  const reach = SKETCH_SIZE / 2 - RADIUS - 2;
  const end =
    from && to && length
      ? L.point(to.x - from.x, from.y - to.y).multiplyBy(reach / length)
      : L.point(0, 0);
  const sketch = canvas(
    SKETCH_SIZE,
    item,
    svg('path', { class: 'move', d: `M${-end.x} ${-end.y}L${end.x} ${end.y}` }),
  );
  if (was) sketch.append(glyph(was, 'was', end.multiplyBy(-1)));
  if (is) sketch.append(glyph(is, 'is', end));
  sketch.setAttribute('role', 'img');
  sketch.setAttribute(
    'aria-label',
    'Position and bearing: dashed before, filled after; north is up',
  );
  return sketch;
}

/** Draws each move as a line, and from close up the old and the new bearings. */
export function addBearings(map: L.Map): (matches: Match<Item>[]) => void {
  const layer = L.layerGroup().addTo(map);
  const size = 2 * RADIUS + 4;
  function mark(item: Item, age: 'was' | 'is'): void {
    const side = item[age];
    if (!side?.position) return;
    const html = canvas(size, item, glyph(side, age));
    const icon = L.divIcon({
      className: '',
      html: html as Element as HTMLElement,
      iconSize: [size, size],
    });
    L.marker(side.position, { icon, interactive: false, keyboard: false }).addTo(layer);
  }
  return (matches) => {
    layer.clearLayers();
    const view = map.getBounds().pad(0.1);
    const inView = matches
      .map(({ item }) => item)
      .filter((item) => extentOf(item).some((position) => view.contains(position)));
    const moves = inView.map(extentOf).filter(([from, to]) => to && String(from) !== String(to));
    L.polyline(moves, { color: color('moved'), weight: 2, interactive: false }).addTo(layer);
    if (map.getZoom() < CONES_FROM_ZOOM || inView.length > MOST_DRAWN) return;
    for (const item of inView) for (const age of ['was', 'is'] as const) mark(item, age);
  };
}
