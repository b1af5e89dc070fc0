// The edits that keep a device and its host apart. scripts/tagging says whose each tag is.
import {
  deviceAlone,
  isSharedNode,
  splitTags,
  withDevice,
  withoutDevice,
  type Tags,
} from '../../../tagging/index.js';
import type { Action, Entity, Graph, Vec2 } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { hasDevice } from '../page/has-device.js';

export interface DeviceEdit {
  action: Action;
  /** The object that has the device afterwards. */
  deviceId: string;
}

/** Far enough to be clicked apart from the host, and well within what anyone can survey. */
const BESIDE_METRES = 1.5;

export const inTurn =
  (...actions: Action[]): Action =>
  (graph) =>
    actions.reduce((result, action) => action(result), graph);

/** Whether a way or a relation needs this object. */
export const isInUse = (entity: Entity, graph: Graph): boolean =>
  graph.parentWays(entity).length + graph.parentRelations(entity).length > 0;

/** Whether the object must stay when its device goes. */
export const outlivesDevice = (entity: Entity, graph: Graph): boolean =>
  hasDevice(entity) && (isSharedNode(entity.tags) || isInUse(entity, graph));

/** A place close to an object, clear of the ways through it and of the nodes around it. */
function placeBeside({ context, iD }: Editor, entity: Entity): Vec2 {
  const graph = context.graph();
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

/** Adds a node with `tags` beside an object, and on its floor. */
export function addBeside(editor: Editor, entity: Entity, tags: Tags): DeviceEdit {
  const { level } = entity.tags;
  const node = new editor.iD.osmNode({
    loc: placeBeside(editor, entity),
    tags: { ...(level && { level }), ...tags },
  });
  return { action: editor.iD.actionAddEntity(node), deviceId: node.id };
}

/** The host keeps the shared node, with its history and its ways. The device gets a new one. */
export function split(editor: Editor, id: string, device?: Tags): DeviceEdit {
  const entity = editor.context.entity(id);
  const { action, deviceId } = addBeside(editor, entity, device ?? deviceAlone(entity.tags));
  const leaveHost = editor.iD.actionChangeTags(id, splitTags(entity.tags).host);
  return { action: inTurn(leaveHost, action), deviceId };
}

/** Gives an object's device these tags, which are as on a node of its own. A host is untouched. */
export function setDevice(editor: Editor, id: string, device: Tags): DeviceEdit {
  const tags = withDevice(editor.context.entity(id).tags, device);
  // A pole that has taken `man_made` leaves no room for a device in use.
  if (!hasDevice({ tags })) return split(editor, id, device);
  return { action: editor.iD.actionChangeTags(id, tags), deviceId: id };
}

/** Takes a device off the map. A shared node, or one in a way or relation, only loses its tags. */
export function removeDevice({ iD, vocabulary }: Editor, id: string): Action {
  return (graph) => {
    const entity = graph.hasEntity(id);
    if (!entity) return graph;
    if (!outlivesDevice(entity, graph)) return iD.actionDeleteMultiple([id])(graph);
    return iD.actionChangeTags(id, withoutDevice(entity.tags, vocabulary))(graph);
  };
}

/** The new device takes over the object's node, unless a way or relation needs that. */
export function replaceWithDevice(editor: Editor, id: string, deviceId: string): DeviceEdit {
  const { context, iD } = editor;
  if (isInUse(context.entity(id), context.graph())) {
    return { action: iD.actionChangeTags(id, {}), deviceId };
  }
  const retag = iD.actionChangeTags(id, context.entity(deviceId).tags);
  return { action: inTurn(retag, iD.actionDeleteMultiple([deviceId])), deviceId: id };
}
