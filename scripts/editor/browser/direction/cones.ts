import {
  isDevice,
  middleOf,
  ownDirectionKeys,
  readDirection,
  type Sector,
} from '../../../tagging/index.js';
import type { Entity, Viewfield } from '../id/types/index.js';
import { wrap } from '../id/wrap.js';
import type { Editor } from '../page/editor.js';
import { sectorPath } from './shapes.js';

/** As long as iD's own cones, in pixels. */
const RADIUS = 24;

const viewfieldOf = (sector: Sector): Viewfield => ({
  type: 'direction',
  angle: middleOf(sector),
  width: sector.width,
});

/** Makes iD draw a device's ranges, each as wide as it is. */
export function installCones(editor: Editor): void {
  // iD asks this of every node several times a redraw. The parser remembers its results.
  wrap(
    editor,
    'osmNode.directions',
    (stockDirections) =>
      function (this: Entity, graph, projection) {
        const { tags } = this;
        const value = isDevice(tags) && (tags['camera:direction'] ?? tags.direction);
        const cones = value
          ? readDirection(value, tags, editor.vocabulary).sectors.map(viewfieldOf)
          : [];
        if (cones.length > 0 && ownDirectionKeys(tags).length > 0) return cones;
        // What may be a host's direction is drawn as ever, but for its ranges.
        const stock = stockDirections.call(this, graph, projection);
        return cones.length > 0 ? [...stock, ...cones.filter(({ width }) => width)] : stock;
      },
  );

  // Touching a path has the browser lay it out again, so only a change of width does.
  const widths = new WeakMap<Element, number>();
  editor.hooks.shapeViewfield = function ({ width = 0 }) {
    if (width === (widths.get(this) ?? 0)) return;
    widths.set(this, width);
    this.classList.toggle('viewfield-range', width > 0);
    // iD's own cone is a marker on an empty path.
    this.setAttribute('d', width > 0 ? sectorPath({ start: -width / 2, width }, RADIUS) : 'M0,0H0');
  };
}
