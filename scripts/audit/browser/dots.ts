// Tens of thousands of dots, painted on tiles. A Leaflet marker for each would be far too slow.
import * as L from 'leaflet';
import { html } from '../../support/browser/elements.js';

const TILE_SIZE = 512;
const CLICK_REACH = 10;

export interface DotSet<Thing> {
  color: string;
  /** Relative to the usual size. */
  size: number;
  /** A dot without a thing cannot be clicked. */
  dots: { at: L.Point; thing?: Thing }[];
}

/** Where a position lies on the map at zoom 0. */
export const project = (position: L.LatLngTuple): L.Point =>
  L.CRS.EPSG3857.latLngToPoint(L.latLng(position), 0);

export class DotLayer<Thing> extends L.GridLayer {
  #sets: DotSet<Thing>[] = [];

  constructor() {
    super({
      tileSize: TILE_SIZE,
      pane: 'markerPane',
      noWrap: true,
      updateWhenZooming: false,
      maxZoom: 22,
    });
  }

  /** Later sets are painted over earlier ones. */
  show(sets: DotSet<Thing>[]): void {
    this.#sets = sets;
    this.redraw();
  }

  /** The things within reach of a click, nearest first. */
  thingsAt({ lat, lng }: L.LatLng, zoom: number): Thing[] {
    const click = project([lat, lng]);
    return this.#sets
      .flatMap(({ dots }) =>
        dots.filter(({ at }) => at.distanceTo(click) * 2 ** zoom < CLICK_REACH),
      )
      .sort((a, b) => a.at.distanceTo(click) - b.at.distanceTo(click))
      .flatMap(({ thing }) => thing ?? []);
  }

  protected override createTile({ x, y, z }: L.Coords): HTMLElement {
    const tile = html('canvas');
    tile.width = tile.height = TILE_SIZE * devicePixelRatio;
    const context = tile.getContext('2d');
    if (!context) return tile;
    context.scale(devicePixelRatio, devicePixelRatio);
    const scale = 2 ** z;
    for (const { color, size, dots } of this.#sets) {
      // Many dots are small from far out, and grow as zooming in makes room for them.
      const radius = size * Math.min(5.5, Math.max(1.2 + 22 / Math.sqrt(dots.length), z / 2.5));
      // From far out most dots fall on a pixel that already has one.
      const taken = new Set<number>();
      context.fillStyle = color;
      for (const { at } of dots) {
        const left = at.x * scale - x * TILE_SIZE;
        const top = at.y * scale - y * TILE_SIZE;
        if (Math.min(left, top) < -radius || Math.max(left, top) > TILE_SIZE + radius) continue;
        const pixel = Math.round(left) * 2 * TILE_SIZE + Math.round(top);
        if (taken.has(pixel)) continue;
        taken.add(pixel);
        context.beginPath();
        context.arc(left, top, radius, 0, 2 * Math.PI);
        context.fill();
      }
    }
    return tile;
  }
}
