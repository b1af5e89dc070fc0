// Land, borders and town names from the page's own files, for a map that shows no imagery.
import {
  LAND_MAX_ZOOM,
  landShapes,
  stateLines,
  type Line,
} from '../../../support/browser/outlines.js';
import { fetchJson } from '../page/fetch-json.js';
import { radiusOf, zoomOf, type Cluster, type View } from './clusters.js';
import { mercatorX, mercatorY } from './geometry.js';

type Point = readonly [x: number, y: number];
type Box = readonly [left: number, top: number, right: number, bottom: number];

interface Shape {
  rings: Point[][];
  box: Box;
}

export interface Backdrop {
  paint(
    pen: CanvasRenderingContext2D,
    view: View,
    clusters: Cluster[],
    style: CSSStyleDeclaration,
  ): void;
}

/** One name for so many square pixels, at most. */
const AREA_A_NAME = 22_000;
/** Of the towns in view, this many of the largest are tried for each name that is wanted. */
const TRIES_A_NAME = 2;

const overlap = (a: Box, b: Box): boolean =>
  a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

function shapeOf(lines: Line[]): Shape {
  const rings = lines.map((line) =>
    line.map(([lat, lon]): Point => [mercatorX(lon), mercatorY(lat)]),
  );
  const [xs, ys] = [rings[0]!.map(([x]) => x), rings[0]!.map(([, y]) => y)];
  return { rings, box: [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)] };
}

/** Leaves out what is out of view, and steps too small to see: drawing them is most of the cost. */
function pathOf({ rings }: Shape, { x, y, k, width, height }: View): Path2D {
  const path = new Path2D();
  const clamp = (value: number, size: number): number => Math.min(2 * size, Math.max(-size, value));
  for (const ring of rings) {
    let [lastX, lastY] = [NaN, NaN];
    ring.forEach((point, index) => {
      const [left, top] = [clamp(x + k * point[0], width), clamp(y + k * point[1], height)];
      if (Math.abs(left - lastX) + Math.abs(top - lastY) < 2 && index < ring.length - 1) return;
      if (index === 0) path.moveTo(left, top);
      else path.lineTo(left, top);
      lastX = left;
      lastY = top;
    });
  }
  return path;
}

export async function loadBackdrop(): Promise<Backdrop> {
  const file = await fetchJson<{ towns: [name: string, lon: number, lat: number][] }>('towns.json');
  const towns = file.towns.map(([name, lon, lat]) => ({
    name,
    x: mercatorX(lon),
    y: mercatorY(lat),
  }));
  const land = landShapes().map(shapeOf);
  const states = stateLines().map((line) => shapeOf([line]));

  function paintLand(
    pen: CanvasRenderingContext2D,
    view: View,
    color: (name: string) => string,
  ): void {
    const { x, y, k, width, height } = view;
    const isClose = zoomOf(view) > LAND_MAX_ZOOM;
    pen.fillStyle = color(isClose ? 'land' : 'sea');
    pen.fillRect(0, 0, width, height);
    if (isClose) return;
    const inView: Box = [-x / k, -y / k, (width - x) / k, (height - y) / k];
    const isSeen = ({ box }: Shape): boolean =>
      overlap(box, inView) && (box[2] - box[0] + box[3] - box[1]) * k > 2;
    Object.assign(pen, { fillStyle: color('land'), strokeStyle: color('border'), lineWidth: 1 });
    for (const path of land.filter(isSeen).map((shape) => pathOf(shape, view))) {
      pen.fill(path, 'evenodd');
      pen.stroke(path);
    }
    pen.lineWidth = 0.6;
    for (const shape of states.filter(isSeen)) pen.stroke(pathOf(shape, view));
  }

  function paintNames(pen: CanvasRenderingContext2D, view: View, clusters: Cluster[]): void {
    const taken = clusters.map((cluster): Box => {
      const reach = radiusOf(cluster);
      return [cluster.x - reach, cluster.y - reach, cluster.x + reach, cluster.y + reach];
    });
    let wanted = Math.ceil((view.width * view.height) / AREA_A_NAME);
    let tries = wanted * TRIES_A_NAME;
    for (const town of towns) {
      const [x, y] = [view.x + view.k * town.x, view.y + view.k * town.y];
      if (x < 0 || y < 0 || x > view.width || y > view.height) continue;
      if (wanted === 0 || tries-- === 0) return;
      const half = pen.measureText(town.name).width / 2 + 3;
      // Devices crowd where towns are, so a name may have to go below or above their marker.
      const box = [0, 14, -14, 27, -27]
        .map((shift): Box => [x - half, y + shift - 7, x + half, y + shift + 7])
        .find((place) => !taken.some((other) => overlap(place, other)));
      if (!box) continue;
      taken.push([box[0] - 8, box[1] - 8, box[2] + 8, box[3] + 8]);
      pen.fillText(town.name, x, box[1] + 7);
      wanted--;
    }
  }

  return {
    paint(pen, view, clusters, style) {
      const color = (name: string): string => style.getPropertyValue(`--overview-${name}`);
      paintLand(pen, view, color);
      Object.assign(pen, { fillStyle: color('name'), font: `12px ${style.fontFamily}` });
      paintNames(pen, view, clusters);
    },
  };
}
