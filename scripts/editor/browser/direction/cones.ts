import { middleOf, parseDirection, type Sector } from '../../../tagging/index.js';
import type { Editor } from '../editor.js';
import { isDevice } from '../form.js';
import type { Entity, Graph, Projection } from '../id.js';
import { sectorPath } from './shapes.js';

/** What iD draws a cone for. It knows no `width`. */
interface Viewfield {
  type: string;
  angle: number;
  width?: number;
}

declare module '../id.js' {
  interface ID {
    osmNode: {
      prototype: { directions(this: Entity, graph: Graph, projection: Projection): Viewfield[] };
    };
  }
  interface Hooks {
    shapeViewfield?: (this: SVGPathElement, viewfield: Viewfield) => void;
  }
}

/** As long as iD's own cones, in pixels. */
const RADIUS = 24;

const viewfieldOf = (sector: Sector): Viewfield => ({
  type: 'direction',
  angle: middleOf(sector),
  width: sector.width,
});

/** Makes iD draw a device's ranges, each as wide as it is. */
export function installCones({ iD, hooks }: Editor): void {
  const { prototype } = iD.osmNode;
  const stockDirections = prototype.directions;

  // iD asks this of every node several times a redraw. The parser remembers its results.
  prototype.directions = function (graph, projection) {
    const value = isDevice(this) && (this.tags['camera:direction'] ?? this.tags.direction);
    const sectors = value ? parseDirection(value).sectors : [];
    return sectors.length > 0
      ? sectors.map(viewfieldOf)
      : stockDirections.call(this, graph, projection);
  };

  // iD has just drawn its usual marker on this path, which may have been a range before.
  hooks.shapeViewfield = function ({ width }) {
    if (width) {
      this.removeAttribute('marker-start');
      this.setAttribute('d', sectorPath({ start: -width / 2, width }, RADIUS));
      this.classList.add('viewfield-range');
    } else if (this.classList.contains('viewfield-range')) {
      this.setAttribute('d', 'M0,0H0');
      this.classList.remove('viewfield-range');
    }
  };
}
