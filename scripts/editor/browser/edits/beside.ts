import type { Entity, Graph, Vec2 } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';

/** Far enough to be clicked apart from the host, and well within what anyone can survey. */
export const BESIDE_METRES = 1.5;

/** A line's middle vertex, since the middle of its box may lie far from it. */
function anchorOf(entity: Entity, graph: Graph): Entity {
  const { nodes = [] } = entity;
  const middle = entity.geometry(graph) === 'line' && nodes[Math.floor(nodes.length / 2)];
  return (middle && graph.hasEntity(middle)) || entity;
}

/** A place close to an object, clear of the ways through it and of the nodes around it. */
export function placeBeside({ context, iD }: Editor, object: Entity): Vec2 {
  const graph = context.graph();
  const entity = anchorOf(object, graph);
  const [lon, lat] = entity.extent(graph).center();
  const east = iD.geoMetersToLon(BESIDE_METRES, lat);
  const north = iD.geoMetersToLat(BESIDE_METRES);
  const around = iD.geoExtent([lon, lat]).padByMeters(2 * BESIDE_METRES);
  const neighbours = [
    ...context.history().intersects(around),
    ...graph
      .parentWays(entity)
      .flatMap(({ nodes = [] }) =>
        nodes
          .filter((_id, index) => [nodes[index - 1], nodes[index + 1]].includes(entity.id))
          .map((id) => graph.entity(id)),
      ),
  ];
  const taken = neighbours.flatMap(({ id, loc }) =>
    loc && id !== entity.id ? Math.atan2((loc[1] - lat) / north, (loc[0] - lon) / east) : [],
  );
  const crowding = (angle: number): number =>
    Math.max(-1, ...taken.map((other) => Math.cos(angle - other)));
  const [angle = 0] = Array.from({ length: 8 }, (_, eighth) => (eighth * Math.PI) / 4).sort(
    (a, b) => crowding(a) - crowding(b),
  );
  return [lon + east * Math.cos(angle), lat + north * Math.sin(angle)];
}
